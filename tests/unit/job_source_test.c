#include "job/limits.h"
#include "job/source.h"
#include "support/check.h"
#include "support/files.h"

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
    for (const char **encoding = WORDS("UTF-8", "UTF-16LE", "UTF-16BE"); *encoding; encoding++)
        assert_text(decode_as(*encoding, clean), clean);
    assert_text(decode_as("UTF-8", ""), "");
}

Test(job_source, never_garbles_another_encoding) {
    cr_assert_null(decode_as("WINDOWS-1252", "-- @table t\r\nUPDATE t SET v = 'café'"));
    assert_text(test_scope.error.message, "f.sql:2: this line is not valid UTF-8, and may be Windows-1252 or "
                                          "Latin-1; save the file in the UTF-8 encoding");
    cr_assert_null(decode_as("UTF-32LE", clean));
    assert_contains(REFUSAL("SELECT 1;\n\nSELECT\0 2"), "f.sql:3: this line holds a zero byte");
    assert_contains(REFUSAL("\xFF\xFE\n\0\x00\xD8x\0"), "f.sql:2: this line is not valid UTF-16");
    assert_contains(REFUSAL("\xFF\xFEx\0y"), "not valid UTF-16");
    assert_contains(REFUSAL("\0\0\xFE\xFF\0\x11\0\0"), "not valid UTF-32");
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
