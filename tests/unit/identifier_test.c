#include "sql/identifier.h"
#include "support/check.h"

static size_t length_kept(int digits, const char *ending) {
    return strlen(identifier_truncate(scope_format(&test_scope, "%0*d%s", digits, 0, ending)));
}

Test(identifier, a_long_name_is_cut_between_characters) {
    cr_assert_eq(length_kept(63, ""), 63);
    cr_assert_eq(length_kept(64, ""), 63);
    cr_assert_eq(length_kept(61, "éé"), 63);
    cr_assert_eq(length_kept(62, "é"), 62);
    cr_assert_eq(length_kept(60, "🐘"), 60);
}

Test(identifier, unicode_escapes) {
    assert_text(identifier_unescape(&test_scope, "caf\\00E9 é\"", '\\'), "café é\"");
    assert_text(identifier_unescape(&test_scope, "\\+01F418\\D83D\\DC18", '\\'), "🐘🐘");
    assert_text(identifier_unescape(&test_scope, "!0061!!0061\\0061", '!'), "a!0061\\0061");
    assert_text(identifier_unescape(&test_scope, "\\00g1", '\\'), "\\00g1");
    assert_text(identifier_unescape(&test_scope, "\\D83D", '\\'), "\\D83D");
}
