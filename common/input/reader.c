#include "input/reader.h"

#include <inttypes.h>
#include <string.h>

enum {
    LONGEST_NUMBER_OR_TIME = 1000
};

// A cell under each convention.
struct readings {
    struct text texts[CONVENTION_COUNT];
    bool valid[CONVENTION_COUNT];
};

struct reader_column {
    const char *name;
    enum cell_kind kind;
    enum convention convention;
    int64_t shown_at; // the first line that shows the convention; 0 while none has
    struct readings readings;
};

static bool is_number(enum cell_kind kind) {
    return kind == CELL_INTEGER || kind == CELL_NUMBER;
}

static bool has_conventions(enum cell_kind kind) {
    return kind != CELL_TEXT && kind != CELL_BOOLEAN;
}

static void read_each_way(const char *cell, enum cell_kind kind, struct readings *out) {
    bool (*read)(const char *, enum cell_kind, enum convention, struct text *) = cell_read_time;
    if (is_number(kind))
        read = cell_read_number;
    bool fits = strlen(cell) <= LONGEST_NUMBER_OR_TIME;
    for (enum convention convention = 0; convention < CONVENTION_COUNT; convention++) {
        out->texts[convention].length = 0;
        out->valid[convention] = fits && read(cell, kind, convention, &out->texts[convention]);
    }
}

static void learn(struct reader_column *column, const struct readings *readings, int64_t line) {
    if (column->shown_at || readings->valid[0] == readings->valid[1])
        return;
    column->convention = (enum convention)readings->valid[1];
    column->shown_at = line;
}

// Reads ahead to the end. That is done once, and only if a value calls for it.
static bool survey(struct reader *reader) {
    struct scope *scope = reader->scope;
    struct readings readings = {.texts = {{.scope = scope}, {.scope = scope}}};
    struct sheet sheet;
    reader->surveyed = true;
    if (!sheet_open(scope, reader->sheet.csv.decoder.file, reader->sheet.names, &sheet))
        return false;
    while (sheet_next(&sheet)) {
        if (sheet.ended)
            return true;
        for (size_t i = 0; i < sheet.names.count; i++) {
            struct reader_column *column = &reader->columns[i];
            if (column->shown_at || !has_conventions(column->kind))
                continue;
            read_each_way(sheet.cells[i], column->kind, &readings);
            learn(column, &readings, sheet.csv.line);
        }
    }
    return false;
}

// A file's numbers are written by one program, so other columns may tell. Else commas between the cells
// speak for a decimal point, but a comma may be either, and no integer is written as 1.000.
static bool infer_decimal_mark(const struct reader *reader, enum cell_kind kind, const char *cell,
                               enum convention *out) {
    bool shown[CONVENTION_COUNT] = {false};
    for (size_t i = 0; i < reader->sheet.names.count; i++)
        if (is_number(reader->columns[i].kind) && reader->columns[i].shown_at)
            shown[reader->columns[i].convention] = true;
    *out = CONVENTION_POINT;
    if (shown[CONVENTION_COMMA]) {
        *out = CONVENTION_COMMA;
        return !shown[CONVENTION_POINT];
    }
    bool has_comma = strchr(cell, ',') != NULL;
    return shown[CONVENTION_POINT] ||
           (reader->sheet.csv.separator == ',' && has_comma == (kind == CELL_INTEGER));
}

static bool refuse(const struct reader *reader, const struct reader_column *column, const char *cell,
                   const char *complaint) {
    const struct csv *csv = &reader->sheet.csv;
    return input_fail(reader->scope, csv->decoder.file, csv->line, "%s in column %s %s",
                      input_show(reader->scope, cell), column->name, complaint);
}

static bool settle(struct reader *reader, const struct reader_column *column, const char *cell,
                   const struct readings *readings, enum convention *out) {
    if (!column->shown_at && !reader->surveyed && !survey(reader))
        return false;
    *out = column->convention;
    if (column->shown_at || (is_number(column->kind) && infer_decimal_mark(reader, column->kind, cell, out)))
        return true;
    const char *advice = "write dates as YYYY-MM-DD";
    if (is_number(column->kind))
        advice = "leave out marks between thousands, and add a 0 to three decimals";
    return refuse(reader, column, cell,
                  scope_format(reader->scope, "is ambiguous: it reads as %s or as %s; %s",
                               readings->texts[0].bytes, readings->texts[1].bytes, advice));
}

static const char *explain_invalid(enum cell_kind kind) {
    if (is_number(kind))
        return "is not a number; write it like -1234.5, or leave the cell empty";
    if (kind == CELL_LOCAL_TIME)
        return "is not a date like 2024-01-31 or 2024-01-31 13:45, with a full year and no time zone";
    return "is not a time like 2024-01-31 13:45+01:00, with a full year";
}

static bool read_by_convention(struct reader *reader, size_t index, const char *cell) {
    struct reader_column *column = &reader->columns[index];
    struct readings *readings = &column->readings;
    read_each_way(cell, column->kind, readings);
    if (!readings->valid[0] && !readings->valid[1])
        return refuse(reader, column, cell, explain_invalid(column->kind));
    learn(column, readings, reader->sheet.csv.line);
    enum convention convention = column->convention;
    if (!readings->valid[convention])
        return refuse(reader, column, cell,
                      scope_format(reader->scope, "is written in another way than line %" PRId64 " is",
                                   column->shown_at));
    bool two_ways =
        readings->valid[!convention] && !text_equal(readings->texts[0].bytes, readings->texts[1].bytes);
    if (two_ways && !settle(reader, column, cell, readings, &convention))
        return false;
    reader->values[index] = readings->texts[convention].bytes;
    return true;
}

bool reader_next(struct reader *reader) {
    struct sheet *sheet = &reader->sheet;
    if (!sheet_next(sheet))
        return false;
    for (size_t i = 0; i < sheet->names.count && !sheet->ended; i++) {
        const char *cell = sheet->cells[i];
        enum cell_kind kind = reader->columns[i].kind;
        if (!*cell)
            reader->values[i] = NULL;
        else if (kind == CELL_TEXT)
            reader->values[i] = cell;
        else if (kind == CELL_BOOLEAN)
            reader->values[i] = cell_read_boolean(cell);
        else if (!read_by_convention(reader, i, cell))
            return false;
    }
    return true;
}

bool reader_open(struct scope *scope, const struct input_file *file, struct strings names,
                 const enum cell_kind *kinds, struct reader *out) {
    *out = (struct reader){.scope = scope,
                           .values = scope_alloc(scope, names.count * sizeof *out->values),
                           .columns = scope_alloc(scope, names.count * sizeof *out->columns)};
    for (size_t i = 0; i < names.count; i++)
        out->columns[i] = (struct reader_column){
            .name = names.items[i], .kind = kinds[i], .readings.texts = {{.scope = scope}, {.scope = scope}}};
    return sheet_open(scope, file, names, &out->sheet);
}
