#include "cli/unquote.h"

#include "util/text.h"

#include <string.h>

static const char *const blanks[] = {" ", "\t", "\r", "\n", "\u00A0", "\u200B", "\uFEFF", NULL};
static const char *const quotes[] = {"\"", "'", "`", "\u201C", "\u201D", "\u2018", "\u2019", NULL};

static bool drop_first(char **text, const char *const *marks) {
    for (; *marks; marks++) {
        if (text_starts_with(*text, *marks)) {
            *text += strlen(*marks);
            return true;
        }
    }
    return false;
}

// Where the one of `marks` begins that `text` ends with, or NULL.
static char *find_last(char *text, size_t length, const char *const *marks) {
    for (; *marks; marks++)
        if (length >= strlen(*marks) && text_equal(text + length - strlen(*marks), *marks))
            return text + length - strlen(*marks);
    return NULL;
}

static char *trim(char *text) {
    while (drop_first(&text, blanks))
        continue;
    for (char *end = text + strlen(text); (end = find_last(text, (size_t)(end - text), blanks));)
        *end = '\0';
    return text;
}

// It opens nothing, closes nothing, and cannot be the end of a password.
static bool is_stray(const char *text, const char *last_quote) {
    return strstr(text, last_quote) == last_quote && !strcasestr(text, "password=");
}

const char *unquote_value(struct scope *scope, const char *value) {
    char *text = trim(scope_copy(scope, value));
    bool opened = drop_first(&text, quotes);
    char *last_quote = find_last(text, strlen(text), quotes);
    if (last_quote && (opened || is_stray(text, last_quote)))
        *last_quote = '\0';
    return trim(text);
}
