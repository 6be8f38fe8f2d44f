#include "util/json.h"

#include <stdlib.h>
#include <string.h>

json_t *json_parse(struct scope *scope, const char *text) {
    return text ? scope_json(scope, json_loads(text, JSON_DECODE_ANY, NULL)) : NULL;
}

const char *json_print(struct scope *scope, const json_t *value) {
    char *text = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    scope_defer(scope, free, text);
    return text;
}

json_t *json_from_text(const char *string) {
    json_t *value = string ? json_string(string) : json_null();
    if (value || !string)
        return value;
    struct scope scope = {0};
    value = json_string(text_valid_utf8(&scope, string, strlen(string)));
    scope_free(&scope);
    return value;
}

json_t *json_from_strings(struct strings strings) {
    json_t *array = json_array();
    for (size_t i = 0; i < strings.count; i++)
        json_array_append_new(array, json_from_text(strings.items[i]));
    return array;
}

const char *json_get_text(const json_t *object, const char *field) {
    return json_string_value(json_object_get(object, field));
}

int64_t json_get_integer(const json_t *object, const char *field) {
    return json_integer_value(json_object_get(object, field));
}

double json_get_number(const json_t *object, const char *field) {
    return json_number_value(json_object_get(object, field));
}

bool json_get_flag(const json_t *object, const char *field) {
    return json_is_true(json_object_get(object, field));
}

struct strings json_to_strings(struct scope *scope, const json_t *array) {
    struct strings strings = {0};
    for (size_t i = 0; i < json_array_size(array); i++)
        strings_add(scope, &strings, json_string_value(json_array_get(array, i)));
    return strings;
}
