#include "support/check.h"

Test(text, grows_past_any_first_buffer) {
    struct text text = {.scope = &test_scope};
    for (int i = 0; i < 10000; i++) {
        text_separate(&text, ",");
        text_format(&text, "%04d", i);
    }
    cr_assert_eq(occurrences(text_string(&text), ","), 9999);
    assert_contains(text_string(&text), "9998,9999");
}

Test(text, adds_integers_as_printf_does) {
    const int64_t values[] = {0, 7, -7, 10, -100, INT64_MAX, INT64_MIN};
    struct scope scope = {0};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        struct text text = {.scope = &scope};
        text_add_integer(&text, values[i]);
        cr_assert_str_eq(text_string(&text), scope_format(&scope, "%lld", (long long)values[i]));
    }
    scope_free(&scope);
}

Test(text, replaces_bytes_that_are_not_utf8) {
    assert_text(text_valid_utf8(&test_scope, "caf\xe9 é", 7), "caf\xef\xbf\xbd é");
}

Test(text, keeps_control_characters_from_a_terminal) {
    const char *printable = text_printable(&test_scope, "a\x1b[2J\nb");
    assert_lacks(printable, "\x1b");
    assert_lacks(printable, "\n");
    assert_contains(printable, "[2J");
}
