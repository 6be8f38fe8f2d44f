#include "input/csv.h"

#include "input/limits.h"
#include "sql/lexer.h"

#include <string.h>

// Beside the bytes of a text.
enum {
    END = -1,
    FAULT = -2, // the scope holds the error
};

#define csv_fail(csv, ...) input_fail((csv)->decoder.scope, (csv)->decoder.file, __VA_ARGS__)

static int read_byte(struct csv *csv) {
    struct decoder *decoder = &csv->decoder;
    if (csv->at == decoder->block.length) {
        csv->at = 0;
        if (!decoder_next(decoder, csv->next_line))
            return FAULT;
        if (!decoder->block.length)
            return END;
    }
    return (unsigned char)decoder->block.bytes[csv->at++];
}

// Each kind of line end reads as "\n".
static void advance(struct csv *csv) {
    csv->next_line += csv->next == '\n';
    csv->next = read_byte(csv);
    csv->passed_lone_return = csv->after_return && csv->next != '\n';
    if (csv->after_return && csv->next == '\n')
        csv->next = read_byte(csv);
    csv->after_return = csv->next == '\r';
    if (csv->after_return)
        csv->next = '\n';
}

bool csv_rewind(struct csv *csv, char separator) {
    decoder_rewind(&csv->decoder);
    csv->at = 0;
    csv->separator = separator;
    csv->after_return = csv->rows_end_in_return = false;
    csv->next = END;
    csv->next_line = 1;
    advance(csv);
    return csv->next != FAULT;
}

bool csv_open(struct scope *scope, const struct input_file *file, struct csv *out) {
    *out = (struct csv){.cells = scope_alloc(scope, INPUT_MOST_CELLS * sizeof *out->cells),
                        .bytes = scope_alloc(scope, INPUT_MOST_ROW_BYTES + INPUT_MOST_CELLS)};
    return decoder_open(scope, file, &out->decoder);
}

// Each cell before this one has taken a byte more, for its terminator.
static bool keep(struct csv *csv) {
    if (csv->next == '\0')
        return csv_fail(csv, csv->next_line, "%s",
                        encoding_complaint(csv->decoder.scope, &csv->decoder.encoding));
    if (csv->length - csv->count == INPUT_MOST_ROW_BYTES)
        return csv_fail(csv, csv->line, "this row is over the limit of 1 MiB; is a quote left open?");
    csv->bytes[csv->length++] = (char)csv->next;
    advance(csv);
    return true;
}

static bool at_end_of_cell(const struct csv *csv) {
    return csv->next < 0 || csv->next == '\n' || csv->next == csv->separator;
}

static void skip_blanks(struct csv *csv) {
    while (!at_end_of_cell(csv) && (csv->next == ' ' || csv->next == '\t'))
        advance(csv);
}

static bool read_quoted(struct csv *csv) {
    int64_t opened = csv->next_line;
    advance(csv);
    for (;;) {
        if (csv->next == END)
            return csv_fail(csv, opened, "a quote opens here, and is never closed");
        if (csv->next == '"') {
            advance(csv);
            if (csv->next != '"')
                break;
        }
        if (csv->next == FAULT || !keep(csv))
            return false;
        if (csv->passed_lone_return && !csv->rows_end_in_return)
            csv->bytes[csv->length - 1] = '\r'; // it is data, and no line end
    }
    skip_blanks(csv);
    return at_end_of_cell(csv) || csv->lenient ||
           csv_fail(csv, opened, "text follows a closing quote; inside quotes, write a quote as \"\"");
}

static char *trim(char *cell) {
    while (lexer_space(cell))
        cell += lexer_space(cell);
    char *end = cell;
    for (char *at = cell; *at;) {
        size_t space = lexer_space(at);
        at += space;
        if (!space)
            end = ++at;
    }
    *end = '\0';
    return cell;
}

static bool read_cell(struct csv *csv) {
    if (csv->count == INPUT_MOST_CELLS)
        return csv_fail(csv, csv->line, "this row is over the limit of 16,384 columns");
    char *cell = csv->bytes + csv->length;
    skip_blanks(csv);
    bool quoted = csv->next == '"';
    if (quoted && !read_quoted(csv))
        return false;
    while (!at_end_of_cell(csv))
        if (!keep(csv))
            return false;
    csv->bytes[csv->length++] = '\0';
    if (!quoted)
        cell = trim(cell);
    csv->cells[csv->count++] = cell;
    return csv->next != FAULT;
}

static bool read_row(struct csv *csv) {
    csv->count = csv->length = 0;
    csv->line = csv->next_line;
    for (bool more = csv->next != END; more;) {
        if (!read_cell(csv))
            return false;
        more = csv->next == csv->separator;
        if (csv->next != END)
            advance(csv);
    }
    csv->rows_end_in_return = csv->passed_lone_return;
    return csv->next != FAULT;
}

static bool is_blank(const struct csv *csv) {
    for (size_t i = 0; i < csv->count; i++)
        if (csv->cells[i][strspn(csv->cells[i], " ")])
            return false;
    return true;
}

bool csv_next(struct csv *csv) {
    do {
        if (!read_row(csv))
            return false;
    } while (csv->count && is_blank(csv));
    return true;
}
