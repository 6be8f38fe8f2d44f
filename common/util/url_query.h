// The parameters after a URL's `?`. Errors are ERROR_USAGE, and never quote a value, which may be a password.
#pragma once

#include "util/text.h"

enum {
    URL_MOST_BYTES = 16 * 1024
};

struct url_parameter {
    const char *name, *value; // decoded
};

struct url_query {
    struct url_parameter *items;
    size_t count;
};

// Replaces each %XX in place.
bool url_decode(struct scope *scope, char *text);
// `text` is what follows the `?`, or NULL.
bool url_query_parse(struct scope *scope, const char *text, struct url_query *out);

// Frameworks spell one name in several ways, so letter case, `_` and `-` do not count.
bool url_names_match(const char *one, const char *other);
// The one of `names` that matches, or NULL.
const char *url_name_among(const char *name, struct strings names);
// The last value given, or NULL.
const char *url_query_value(struct url_query query, const char *name);

// Whether the value is one of the words for yes, or for no.
bool url_value_is_yes(const char *value);
bool url_value_is_no(const char *value);
// Sets the error for a parameter that is not among `known`, and gives false.
bool url_refuse_unknown(struct scope *scope, struct url_parameter parameter, struct strings known);
