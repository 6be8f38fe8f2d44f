#include "input/sheet.h"

#include <inttypes.h>
#include <strings.h>

#define sheet_fail(sheet, ...) input_fail((sheet)->csv.decoder.scope, (sheet)->csv.decoder.file, __VA_ARGS__)

bool sheet_open(struct scope *scope, const struct input_file *file, struct strings names, struct sheet *out) {
    *out = (struct sheet){.names = names, .cells = scope_alloc(scope, names.count * sizeof *out->cells)};
    return csv_open(scope, file, &out->csv) && header_find(&out->csv, names, &out->header);
}

static size_t filled_width(const char *const *cells, size_t count) {
    while (count && !*cells[count - 1])
        count--;
    return count;
}

// A separator too many or too few moves values into their neighbours' columns. Empty cells at the end are
// harmless only if every row has them.
static bool check_width(const struct sheet *sheet) {
    const struct csv *csv = &sheet->csv;
    struct strings header = sheet->header.cells;
    const char *advice = NULL;
    if (csv->count < filled_width(header.items, header.count))
        advice = "is the row cut short?";
    else if (csv->count > header.count &&
             (csv->count != sheet->first_width || filled_width(csv->cells, csv->count) > header.count))
        advice = "put a value that holds the separator in double quotes";
    return !advice || sheet_fail(sheet, csv->line, "the header has %zu column(s) and this row has %zu; %s",
                                 header.count, csv->count, advice);
}

static bool repeats_header(const struct sheet *sheet) {
    for (size_t i = 0; i < sheet->names.count; i++)
        if (!text_equal(sheet->cells[i], sheet->header.cells.items[sheet->header.places[i]]))
            return false;
    return true;
}

static bool looks_like_totals(const struct csv *csv) {
    static const char *const labels[] = {"total", "totals", "total:", "grand total", "sum", "summe"};
    size_t first = 0;
    while (!*csv->cells[first])
        first++;
    for (size_t i = 0; i < COUNT_OF(labels) && csv->count > 1; i++)
        if (strcasecmp(csv->cells[first], labels[i]) == 0)
            return true;
    return false;
}

static bool check_end(const struct sheet *sheet) {
    if (sheet->totals_line)
        return sheet_fail(sheet, sheet->totals_line,
                          "the last row looks like a row of totals; remove it, or move it up if it is data");
    return sheet->rows || sheet_fail(sheet, sheet->header.line, "there is no row under the header");
}

bool sheet_next(struct sheet *sheet) {
    struct csv *csv = &sheet->csv;
    if (!csv_next(csv))
        return false;
    sheet->ended = !csv->count;
    if (sheet->ended)
        return check_end(sheet);
    if (!sheet->rows++)
        sheet->first_width = csv->count;
    if (!check_width(sheet))
        return false;
    for (size_t i = 0; i < sheet->names.count; i++)
        sheet->cells[i] = csv->cells[sheet->header.places[i]];
    sheet->totals_line = 0;
    if (sheet->rows > 1 && looks_like_totals(csv))
        sheet->totals_line = csv->line;
    return !repeats_header(sheet) ||
           sheet_fail(sheet, csv->line, "this row repeats the header of line %" PRId64 "; remove one",
                      sheet->header.line);
}
