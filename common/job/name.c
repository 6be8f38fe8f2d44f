#include "job/name.h"

#include "job/limits.h"
#include "sql/lexer.h"

#include <ctype.h>
#include <string.h>

bool name_check(struct scope *scope, const char *what, const char *name) {
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.");
    if (length && length <= JOB_MOST_NAME_BYTES && !name[length] && *name != '.')
        return true;
    return fail_at(
        scope, NULL, 0,
        "\"%s\" cannot be the name of a %s; use up to %d of A-Z, a-z, 0-9, \"_\", \"-\" and \".\", "
        "and no dot at the start",
        name, what, JOB_MOST_NAME_BYTES);
}

bool name_split(struct scope *scope, const char *value, struct strings *out) {
    *out = (struct strings){0};
    for (const char *at = value;; at++) {
        size_t length = *at == '"' ? lexer_quoted_length(at) : 0;
        bool quoted = length && (!at[length] || at[length] == '.');
        if (!quoted)
            length = strcspn(at, ".");
        const char *part = quoted ? lexer_unquote(scope, at, length) : scope_copy_bytes(scope, at, length);
        if (!*part)
            return fail_at(scope, NULL, 0, "\"%s\" is not a name; write it like orders or sales.orders",
                           value);
        strings_add(scope, out, part);
        at += length;
        if (!*at)
            return true;
    }
}

const char *name_quote(struct scope *scope, const char *value) {
    struct strings parts;
    if (!name_split(scope, value, &parts))
        return NULL;
    struct text quoted = {.scope = scope};
    for (size_t i = 0; i < parts.count; i++) {
        text_separate(&quoted, ".");
        text_add(&quoted, "\"");
        for (const char *at = parts.items[i]; *at; at++) {
            text_add_bytes(&quoted, at, 1);
            if (*at == '"')
                text_add(&quoted, "\"");
        }
        text_add(&quoted, "\"");
    }
    return text_string(&quoted);
}

static char fold(char letter) {
    return (char)(letter == '_' ? '-' : tolower((unsigned char)letter));
}

bool name_matches(const char *typed, const char *word) {
    for (; *word && fold(*typed) == *word; word++)
        typed++;
    return !*typed && !*word;
}
