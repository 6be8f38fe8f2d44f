#include "pg/rows.h"

#include "util/json.h"

#include <stdlib.h>

const char *rows_text(const struct rows *rows, size_t row, const char *column) {
    for (size_t i = 0; row < rows->count && i < rows->width; i++)
        if (text_equal(rows->fields[i].name, column))
            return rows->items[row][i];
    return NULL;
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
