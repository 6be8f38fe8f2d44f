// Reads a database URL, as any framework spells it, into libpq's keywords. It does no I/O.
#pragma once

#include "util/text.h"

struct pg_url {
    struct strings keywords, values; // side by side; a NULL value leaves the keyword unset
    const char *search_path;         // as SET takes it, or NULL
};

// Also takes libpq's "host=... dbname=...". `default_sslmode` is PGSSLMODE, or NULL: a URL that only says
// "use TLS" does not go below it. Errors are ERROR_USAGE, and quote no part of the text that may be a
// password.
bool pg_url_parse(struct scope *scope, const char *text, const char *default_sslmode, struct pg_url *out);

void pg_url_set(struct scope *scope, struct pg_url *url, const char *keyword, const char *value);
// NULL if the URL does not set it.
const char *pg_url_get(const struct pg_url *url, const char *keyword);
