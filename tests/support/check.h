// Assertions on text, waits with a deadline, and strings that need no freeing.
// Assertions and waits are macros, so that a failure names the test's own line.
#pragma once

#include "util/clock.h"
#include "util/text.h"

#include <criterion/criterion.h>
#include <string.h>

// Lives until the test ends, and holds every string that the harness returns. For the test's thread only.
extern struct scope test_scope;

#define formatted(...) ((const char *)scope_format(&test_scope, __VA_ARGS__))
// Its arguments as an array that ends with NULL.
#define WORDS(...) ((const char *[]){__VA_ARGS__, NULL})

#define assert_text(actual, expected)                                                                        \
    do {                                                                                                     \
        const char *actual_ = (actual), *expected_ = (expected);                                             \
        cr_assert(text_equal(actual_, expected_), "%s\n  is: %s\n  expected: %s", #actual, shown(actual_),   \
                  shown(expected_));                                                                         \
    } while (0)

#define assert_contains(text, part) ASSERT_PART(text, part, true)
#define assert_lacks(text, part) ASSERT_PART(text, part, false)
#define ASSERT_PART(text, part, wanted)                                                                      \
    do {                                                                                                     \
        const char *text_ = (text), *part_ = (part);                                                         \
        cr_assert(text_ != NULL && contains(text_, part_) == (wanted), "%s \"%s\" in:\n%s",                  \
                  (wanted) ? "expected" : "did not expect", part_, shown(text_));                            \
    } while (0)

// Long, because it must hold on a loaded machine and is only ever reached by a test that fails. The
// variable TEST_AWAIT_MS overrules it.
enum {
    AWAIT_MS = 60 * 1000
};

// Asks again and again until `condition` holds. The rest is a printf message that says what was awaited.
#define await_that(condition, ...)                                                                           \
    for (struct patience patience_ = {.since_ms = clock_ms()}; !(condition);)                                \
        if (!patience_lasts(&patience_))                                                                     \
    cr_assert_fail("gave up waiting for %s", formatted(__VA_ARGS__))

// Waits until the expression `actual` gives the text `expected`.
#define await_text(actual, expected)                                                                         \
    do {                                                                                                     \
        const char *latest_, *expected_ = (expected);                                                        \
        await_that(text_equal(latest_ = (actual), expected_), "%s\n  to be: %s\n  it is: %s", #actual,       \
                   shown(expected_), shown(latest_));                                                        \
    } while (0)

// Waits until the expression `actual` gives a text that contains `part`.
#define await_contains(actual, part)                                                                         \
    do {                                                                                                     \
        const char *latest_, *part_ = (part);                                                                \
        await_that(contains(latest_ = (actual), part_), "%s\n  to contain: %s\n  it is: %s", #actual, part_, \
                   shown(latest_));                                                                          \
    } while (0)

// False if `text` is NULL.
bool contains(const char *text, const char *part);
size_t occurrences(const char *text, const char *part);
// Fails the test unless `text` is a whole number.
int64_t number_in(const char *text);
// The number in an environment variable, or `fallback` if it is not set.
int64_t variable_number(const char *name, int64_t fallback);
// "NULL" for NULL.
const char *shown(const char *text);

struct patience {
    int64_t since_ms;
};
// Sleeps, for longer as the wait goes on. False once AWAIT_MS have passed.
bool patience_lasts(const struct patience *patience);
