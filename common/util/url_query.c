#include "util/url_query.h"

#include "util/suggest.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NAME_BYTES = 64
};

bool url_decode(struct scope *scope, char *text) {
    char *out = text;
    for (const char *at = text; *at; at++, out++) {
        *out = *at;
        if (*at != '%')
            continue;
        if (!isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2]))
            return scope_fail(scope, ERROR_USAGE,
                              "a %% is not followed by two hex digits; write a %% itself as %%25");
        *out = (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
        if (!*out)
            return scope_fail(scope, ERROR_USAGE, "it holds %%00, which cannot be sent");
        at += 2;
    }
    *out = '\0';
    return true;
}

static bool looks_like_a_name(const char *name) {
    for (const char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("_-.[]", *at))
            return false;
    return *name && strlen(name) <= LONGEST_NAME_BYTES;
}

bool url_query_parse(struct scope *scope, const char *text, struct url_query *out) {
    *out = (struct url_query){0};
    char *rest = scope_copy(scope, text);
    while (rest) {
        char *value = strsep(&rest, "&");
        if (!*value)
            continue;
        char *name = strsep(&value, "=");
        if (!url_decode(scope, name))
            return false;
        if (!value || !looks_like_a_name(name))
            return scope_fail(scope, ERROR_USAGE,
                              "parameter %zu is not NAME=VALUE; write a & in a value as %%26",
                              out->count + 1);
        if (!url_decode(scope, value))
            return false;
        *SCOPE_PUSH(scope, out->items, out->count) = (struct url_parameter){name, value};
    }
    return true;
}

bool url_names_match(const char *one, const char *other) {
    for (;; one++, other++) {
        one += strspn(one, "_-");
        other += strspn(other, "_-");
        if (tolower((unsigned char)*one) != tolower((unsigned char)*other))
            return false;
        if (!*one)
            return true;
    }
}

const char *url_name_among(const char *name, struct strings names) {
    for (size_t i = 0; i < names.count; i++)
        if (url_names_match(name, names.items[i]))
            return names.items[i];
    return NULL;
}

const char *url_query_value(struct url_query query, const char *name) {
    for (size_t i = query.count; i-- > 0;)
        if (url_names_match(query.items[i].name, name))
            return query.items[i].value;
    return NULL;
}

bool url_value_is_yes(const char *value) {
    static const char *words[] = {"true", "1", "yes", "on"};
    return value && url_name_among(value, (struct strings){words, COUNT_OF(words)});
}

bool url_value_is_no(const char *value) {
    static const char *words[] = {"false", "0", "no", "off"};
    return value && url_name_among(value, (struct strings){words, COUNT_OF(words)});
}

bool url_refuse_unknown(struct scope *scope, struct url_parameter parameter, struct strings known) {
    const char *hint = suggest_nearest(scope, parameter.name, known);
    if (!*hint)
        hint = "; leave it out";
    return scope_fail(scope, ERROR_USAGE, "the parameter \"%s\" is unknown%s", parameter.name, hint);
}
