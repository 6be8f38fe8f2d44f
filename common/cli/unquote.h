// Drops what copying, editors and `docker --env-file` leave around a value.
#pragma once

#include "util/scope.h"

// The value without the white space and quotes at its ends. A quote that closes one within it stays.
const char *unquote_value(struct scope *scope, const char *value);
