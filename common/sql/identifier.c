#include "sql/identifier.h"

#include "util/json.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NAME = 63,
    FIRST_BEYOND_16_BITS = 0x10000,
};

char *identifier_truncate(char *name) {
    if (strlen(name) <= LONGEST_NAME)
        return name;
    size_t end = LONGEST_NAME;
    while (end > 0 && (name[end] & 0xC0) == 0x80)
        end--;
    name[end] = '\0';
    return name;
}

static void add_code_point(struct text *json, unsigned long point) {
    if (point < FIRST_BEYOND_16_BITS) {
        text_format(json, "\\u%04lx", point);
        return;
    }
    point -= FIRST_BEYOND_16_BITS;
    text_format(json, "\\u%04lx\\u%04lx", 0xD800 + (point >> 10), 0xDC00 + (point & 0x3FF));
}

// JSON has the same escapes, surrogate pairs included, so its parser does the decoding.
char *identifier_unescape(struct scope *scope, const char *escaped, char escape) {
    struct text json = {.scope = scope};
    for (const char *at = escaped; *at; at++) {
        bool is_long = *at == escape && at[1] == '+';
        const char *digits = at + 1 + is_long;
        size_t width = is_long ? 6 : 4;
        if (*at == escape && strspn(digits, "0123456789abcdefABCDEF") >= width) {
            add_code_point(&json, strtoul(scope_copy_bytes(scope, digits, width), NULL, 16));
            at = digits + width - 1;
        } else if ((unsigned char)*at < 0x80) {
            add_code_point(&json, (unsigned char)*at);
            at += *at == escape && at[1] == escape;
        } else {
            text_add_bytes(&json, at, 1);
        }
    }
    const json_t *decoded = json_parse(scope, scope_format(scope, "[\"%s\"]", text_string(&json)));
    return scope_copy(scope, decoded ? json_string_value(json_array_get(decoded, 0)) : escaped);
}
