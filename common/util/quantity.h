// Durations, counts and booleans in the spellings that people use. Errors are ERROR_USAGE and quote the text.
#pragma once

#include "util/scope.h"

#include <stdint.h>

bool quantity_duration_ms(struct scope *scope, const char *text, int64_t *out);
bool quantity_count(struct scope *scope, const char *text, int64_t *out);
bool quantity_bytes(struct scope *scope, const char *text, int64_t *out); // 1 kB is 1,024, as in PostgreSQL
bool quantity_boolean(struct scope *scope, const char *text, bool *out);

// "250ms", "4.2s", "3m 05s", "2h 10m", "3d 4h"
const char *quantity_print_duration(struct scope *scope, int64_t duration_ms);
// "1,234,567"
const char *quantity_print_count(struct scope *scope, int64_t count);
// "512 B", "3.4 MB"
const char *quantity_print_bytes(struct scope *scope, int64_t bytes);
