#include "util/record.h"

static json_t *text_to_json(const void *place) {
    const char *text = *(const char *const *)place;
    return text ? json_from_text(text) : NULL;
}

static void text_from_json(struct scope *scope, json_t *value, void *place) {
    (void)scope;
    *(const char **)place = json_string_value(value);
}

static json_t *flag_to_json(const void *place) {
    return *(const bool *)place ? json_true() : NULL;
}

static void flag_from_json(struct scope *scope, json_t *value, void *place) {
    (void)scope;
    *(bool *)place = json_is_true(value);
}

static json_t *integer_to_json(const void *place) {
    return *(const int64_t *)place ? json_integer(*(const int64_t *)place) : NULL;
}

static void integer_from_json(struct scope *scope, json_t *value, void *place) {
    (void)scope;
    *(int64_t *)place = json_integer_value(value);
}

static json_t *number_to_json(const void *place) {
    return *(const double *)place != 0 ? json_real(*(const double *)place) : NULL;
}

static void number_from_json(struct scope *scope, json_t *value, void *place) {
    (void)scope;
    *(double *)place = json_number_value(value);
}

static json_t *strings_to_json(const void *place) {
    const struct strings *strings = place;
    return strings->count ? json_from_strings(*strings) : NULL;
}

static void strings_from_json(struct scope *scope, json_t *value, void *place) {
    *(struct strings *)place = json_to_strings(scope, value);
}

static json_t *share_json(const void *place) {
    return json_incref(*(json_t *const *)place);
}

static void borrow_json(struct scope *scope, json_t *value, void *place) {
    (void)scope;
    *(json_t **)place = value;
}

const struct member_type member_text = {text_to_json, text_from_json};
const struct member_type member_flag = {flag_to_json, flag_from_json};
const struct member_type member_integer = {integer_to_json, integer_from_json};
const struct member_type member_number = {number_to_json, number_from_json};
const struct member_type member_strings = {strings_to_json, strings_from_json};
const struct member_type member_json = {share_json, borrow_json};

json_t *record_to_json(struct scope *scope, const struct member *members, const void *record) {
    json_t *stored = scope_json(scope, json_object());
    for (const struct member *member = members; member->name; member++) {
        json_t *value = member->type->to_json((const char *)record + member->offset);
        if (value)
            json_object_set_new(stored, member->name, value);
    }
    return stored;
}

void record_from_json(struct scope *scope, const struct member *members, const json_t *stored, void *record) {
    for (const struct member *member = members; member->name; member++)
        member->type->from_json(scope, json_object_get(stored, member->name),
                                (char *)record + member->offset);
}
