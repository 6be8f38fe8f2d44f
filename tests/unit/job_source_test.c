#include "job/limits.h"
#include "job/source.h"
#include "support/check.h"
#include "support/files.h"
#include "util/encoding.h"

#include <iconv.h>

static const char clean[] = "-- @table t\nUPDATE t SET v = 'café € 😀'\nWHERE :batch;\n";

static const char *decode_as(const char *encoding, const char *text) {
    char bytes[512];
    char *in = scope_copy(&test_scope, text);
    char *out = bytes;
    size_t in_left = strlen(text);
    size_t out_left = sizeof bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    cr_assert_eq(iconv(converter, &in, &in_left, &out, &out_left), 0, "%s", encoding);
    iconv_close(converter);
    return source_decode(&test_scope, "f.sql", bytes, (size_t)(out - bytes));
}

static const char *refusal(const char *bytes, size_t length) {
    cr_assert_null(source_decode(&test_scope, "f.sql", bytes, length));
    cr_assert_eq(test_scope.error.kind, ERROR_USAGE);
    return test_scope.error.message;
}
#define REFUSAL(literal) refusal(literal, sizeof(literal) - 1)

Test(job_source, reads_each_unicode_encoding_and_line_end) {
    const char *marked = "\uFEFF-- @table t\r\nUPDATE t SET v = 'café € 😀'\rWHERE :batch;\r\n";
    for (const char **encoding = WORDS("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"); *encoding;
         encoding++)
        assert_text(decode_as(*encoding, marked), clean);
    assert_text(decode_as("UTF-8", ""), "");
}

Test(job_source, reads_the_named_encoding_and_still_utf8) {
    const char *polish = "UPDATE t SET town = 'Wrocław'";
    for (const char **encoding = WORDS("WINDOWS-1250", "iso-8859-2", "UTF-16LE", "UTF-32BE"); *encoding;
         encoding++) {
        cr_assert(encoding_setup(&test_scope, *encoding));
        assert_text(decode_as(*encoding, polish), polish);
        assert_text(decode_as("UTF-8", polish), polish);
        assert_text(decode_as("UTF-16", polish), polish);
    }
    for (const char **name = WORDS("polish", "UTF-8//IGNORE"); *name; name++) {
        cr_assert_not(encoding_setup(&test_scope, *name));
        assert_contains(test_scope.error.message, "knows no encoding");
    }
}

Test(job_source, guesses_no_encoding) {
    cr_assert_null(decode_as("WINDOWS-1252", "-- @table t\r\nUPDATE t SET v = 'café'"));
    assert_contains(test_scope.error.message, "f.sql:2: this line is not UTF-8 text");
    assert_contains(test_scope.error.message, "--encoding");
    cr_assert_null(decode_as("UTF-16LE", "SELECT 1"));
    assert_contains(REFUSAL("SELECT 1;\r\rSELECT\0 2"), "f.sql:3: this line is not UTF-8 text");
    assert_contains(REFUSAL("\nx\xF4\x90\x80\x80"), "f.sql:2: this line is not UTF-8 text");
    assert_contains(REFUSAL("\xFF\xFE\n\0\x00\xD8x\0"), "f.sql:2: this line is not UTF-16LE text");
    assert_contains(REFUSAL("\xFF\xFEx\0y"), "not UTF-16LE text");
    assert_contains(REFUSAL("\0\0\xFE\xFF\0\x11\0\0"), "not UTF-32BE text");
}

Test(job_source, a_carriage_return_in_quotes_is_data) {
    const char *const cases[][2] = {
        {"-- it's\rSELECT '\r', E'\\'\r', $$\r$$, \"\r\"\r",
         "-- it's\nSELECT '\r', E'\\'\r', $$\r$$, \"\r\"\n"},
        {"SELECT '\r\n'", "SELECT '\r\n'"},
        {"SELECT '\r\n';\n", "SELECT '\r\n';\n"},
        {"SELECT 'a\r\nb\rc';\r\n", "SELECT 'a\nb\rc';\n"},
        {"\\timing\rSELECT '\r' /* '\r */", "\\timing\nSELECT '\r' /* '\n */"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_text(decode_as("UTF-8", cases[i][0]), cases[i][1]);
}

Test(job_source, reads_a_file_up_to_the_limit) {
    char *spaces = memset(scope_alloc(&test_scope, JOB_MOST_FILE_BYTES + 1), ' ', JOB_MOST_FILE_BYTES + 1);
    const char *path = formatted("%s/big.sql", test_folder());
    cr_assert_not_null(source_read(&test_scope, write_bytes(path, spaces, JOB_MOST_FILE_BYTES)));
    cr_assert_null(source_read(&test_scope, write_bytes(path, spaces, JOB_MOST_FILE_BYTES + 1)));
    assert_contains(test_scope.error.message, "big.sql: the file is over the limit of 1 MiB");
    cr_assert_null(source_read(&test_scope, test_folder()));
    assert_contains(test_scope.error.message, "Is a directory");
}
