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

Test(text, replaces_bytes_that_are_not_utf8) {
    assert_text(text_valid_utf8(&test_scope, "caf\xe9 é", 7), "caf\xef\xbf\xbd é");
}

Test(text, keeps_control_characters_from_a_terminal) {
    const char *printable = text_printable(&test_scope, "a\x1b[2J\nb");
    assert_lacks(printable, "\x1b");
    assert_lacks(printable, "\n");
    assert_contains(printable, "[2J");
}
