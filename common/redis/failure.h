// Errors of a connection, which pass from scope to scope on their way to the caller.
#pragma once

#include "util/scope.h"

// Sets the scope's error to a copy of `error`.
void failure_copy(struct scope *scope, const struct error *error);

// A refusal is an outage that waiting will not end: a wrong password, or a certificate that is not trusted.
// It has the SQLSTATE of a login that PostgreSQL refused, so that one test serves both.
bool failure_is_refusal(const struct error *error);
// Like scope_fail.
bool failure_refuse(struct scope *scope, const char *format, ...) PRINTF_LIKE(2);
