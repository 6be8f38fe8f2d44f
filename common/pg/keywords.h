// What a database URL comes to: libpq's keywords.
#pragma once

#include "util/text.h"

struct pg_url {
    struct strings keywords, values; // side by side; a NULL value leaves the keyword unset
    const char *search_path;         // as SET takes it, or NULL
};

void pg_url_set(struct scope *scope, struct pg_url *url, const char *keyword, const char *value);
// NULL if the URL does not set it.
const char *pg_url_get(const struct pg_url *url, const char *keyword);
