#include "support/check.h"

#include <stdlib.h>

enum {
    SHORTEST_NAP_MS = 3,
    LONGEST_NAP_MS = 200,
};

struct scope test_scope;

bool contains(const char *text, const char *part) {
    return text && strstr(text, part);
}

size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + strlen(part), part))
        count++;
    return count;
}

int64_t number_in(const char *text) {
    char *end;
    int64_t number = strtoll(shown(text), &end, 10);
    cr_assert(end != text && *end == '\0', "expected a whole number, not \"%s\"", shown(text));
    return number;
}

const char *shown(const char *text) {
    return text ? text : "NULL";
}

bool patience_lasts(const struct patience *patience) {
    int64_t waited_ms = clock_ms() - patience->since_ms;
    int64_t nap_ms = SHORTEST_NAP_MS + waited_ms / 8;
    clock_sleep_ms(nap_ms < LONGEST_NAP_MS ? nap_ms : LONGEST_NAP_MS);
    return waited_ms < variable_number("TEST_AWAIT_MS", AWAIT_MS);
}

int64_t variable_number(const char *name, int64_t fallback) {
    return getenv(name) ? number_in(getenv(name)) : fallback;
}
