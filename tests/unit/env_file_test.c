#include "cli/env_file.h"
#include "cli/unquote.h"
#include "support/check.h"
#include "util/json.h"

#include <stdlib.h>

// The value of A, or the error.
static const char *value_in_bytes(const char *bytes, size_t length) {
    json_t *variables = scope_json(&test_scope, json_object());
    if (!env_file_parse(&test_scope, ".env", bytes, length, variables))
        return test_scope.error.message;
    return json_get_text(variables, "A");
}

static const char *value_in(const char *text) {
    return value_in_bytes(text, strlen(text));
}

static const char *repeated(const char *format, int count) {
    struct text text = {.scope = &test_scope};
    for (int i = 0; i < count; i++)
        text_format(&text, "%s%d=1\n", format, i);
    return text_string(&text);
}

Test(env_file, reads_values_as_dotenv_does) {
    static const char *const cases[][2] = {
        {"A=1", "1"},
        {"\xEF\xBB\xBF# note\r\n\r\n  export A = two words  \r\nB\r\n", "two words"},
        {"A=first\nA=last", "last"},
        {"A: yaml", "yaml"},
        {"A= # nothing", ""},
        {"A=#p#ss # note", "#p#ss"},
        {"A=\"a # \\\"b\\\"\\n\\\\c\\d\" # note", "a # \"b\"\n\\c\\d"},
        {"B=1\nA='$B \\n\n\"'", "$B \\n\n\""},
        {"KEY=\"one\nA=inside\"\nA=it's", "it's"},
        {"B=b\nA=${B}-$B-\\$B-${C:-c}-${B:-c}", "b-b-$B-c-b"},
        {"A=pa$word-${C}-$(date)-${B", "pa$word-${C}-$(date)-${B"},
        {"B=\nA=a${B}-${B:-b}", "a-b"},
        {"OUTER=file\nA=$OUTER", "environment"},
    };
    setenv("OUTER", "environment", 1);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_text(value_in(cases[i][0]), cases[i][1]);
    static const char utf16[] = "\xFF\xFE"
                                "A\0=\0\xE9\0";
    assert_text(value_in_bytes(utf16, sizeof utf16 - 1), "é");
}

Test(env_file, names_a_bad_line_without_quoting_it) {
    const char *const cases[][2] = {
        {"A=1\npostgres://u:secret@h", ".env:2: write NAME=VALUE"},
        {"\n\nA=\"secret\nB=1", ".env:3: the value's quote is never closed"},
        {"A='it's secret'", ".env:1: something follows"},
        {repeated("V", 2001), ".env:2001: there are more variables than the limit"},
        {repeated("SOME_LONG_NAME", 9000), "over the limit of 128 KiB"},
        {formatted("A=%01000d\nA=$A$A$A$A$A$A\nA=$A$A$A$A$A$A\nA=$A$A$A$A$A$A", 0),
         ".env:4: with ${NAME} filled in"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(value_in(cases[i][0]), cases[i][1]);
        assert_lacks(value_in(cases[i][0]), "secret");
    }
}

Test(env_file, stray_quotes_and_white_space_are_dropped_from_a_value) {
    static const char *const cases[][2] = {
        {" \"redis://h\"\r\n", "redis://h"},
        {"\u201C redis://h\u201D\u00A0", "redis://h"},
        {"'redis://h", "redis://h"},
        {"redis://h?db=1\"", "redis://h?db=1"},
        {"redis://h?password=a'", "redis://h?password=a'"},
        {"host=h dbname='a b'", "host=h dbname='a b'"},
        {"\"", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_text(unquote_value(&test_scope, cases[i][0]), cases[i][1]);
}
