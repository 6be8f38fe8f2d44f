// Short forms of the jansson calls that we make most.
#pragma once

#include "util/text.h"

#include <stdint.h>

// Borrowed from the scope. NULL for NULL or for text that is not JSON.
json_t *json_parse(struct scope *scope, const char *text);
// Compact. NULL for NULL.
const char *json_print(struct scope *scope, const json_t *value);

// New references. Invalid UTF-8 is replaced, and NULL becomes null.
json_t *json_from_text(const char *string);
json_t *json_from_strings(struct strings strings);

// Borrowed from the JSON value. A missing field reads as NULL, 0, false or no strings.
const char *json_get_text(const json_t *object, const char *field);
int64_t json_get_integer(const json_t *object, const char *field);
double json_get_number(const json_t *object, const char *field);
bool json_get_flag(const json_t *object, const char *field);
struct strings json_to_strings(struct scope *scope, const json_t *array);
