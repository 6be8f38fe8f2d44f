// Reads a database URL, as any framework spells it, into libpq's keywords. It does no I/O.
#pragma once

#include "pg/keywords.h"

// Also takes libpq's "host=... dbname=...". `default_sslmode` is PGSSLMODE, or NULL: a URL that only says
// "use TLS" does not go below it. Errors are ERROR_USAGE, and quote no part of the text that may be a
// password.
bool pg_url_parse(struct scope *scope, const char *text, const char *default_sslmode, struct pg_url *out);
