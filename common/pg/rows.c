#include "pg/rows.h"

#include "util/json.h"
#include "util/log.h"

#include <stdlib.h>

// The width if there is no such column.
static size_t column_number(const struct rows *rows, const char *column) {
    size_t number = 0;
    while (number < rows->width && !text_equal(rows->fields[number].name, column))
        number++;
    return number;
}

bool rows_have(const struct rows *rows, const char *column) {
    return column_number(rows, column) < rows->width;
}

const char *rows_text(const struct rows *rows, size_t row, const char *column) {
    size_t number = column_number(rows, column);
    if (number == rows->width) {
        log_line(LOG_ERROR, "internal error: a result has no column \"%s\"", column);
        abort();
    }
    if (row >= rows->count)
        return NULL;
    return rows->items[row][number];
}

int64_t rows_integer(const struct rows *rows, size_t row, const char *column) {
    const char *text = rows_text(rows, row, column);
    return text ? strtoll(text, NULL, 10) : 0;
}

double rows_number(const struct rows *rows, size_t row, const char *column) {
    const char *text = rows_text(rows, row, column);
    return text ? strtod(text, NULL) : 0;
}

bool rows_flag(const struct rows *rows, size_t row, const char *column) {
    return text_equal(rows_text(rows, row, column), "t");
}

json_t *rows_json(struct scope *scope, const struct rows *rows, size_t row, const char *column) {
    return json_parse(scope, rows_text(rows, row, column));
}

const char *rows_first(const struct rows *rows) {
    return rows->count && rows->width ? rows->items[0][0] : NULL;
}

struct strings rows_column(struct scope *scope, const struct rows *rows, size_t column) {
    struct strings values = {0};
    for (size_t row = 0; row < rows->count; row++)
        strings_add(scope, &values, rows->items[row][column]);
    return values;
}

json_t *rows_object(const struct rows *rows, size_t row) {
    json_t *object = json_object();
    for (size_t i = 0; i < rows->width; i++)
        json_object_set_new(object, rows->fields[i].name, json_from_text(rows->items[row][i]));
    return object;
}

const json_t *rows_plan(struct scope *scope, const struct rows *rows) {
    return json_object_get(json_array_get(json_parse(scope, rows_first(rows)), 0), "Plan");
}
