#include "input/limits.h"
#include "input/reader.h"
#include "support/check.h"
#include "support/child.h"
#include "support/files.h"

// The values of the columns a and b, as "a|b" with a semicolon after each row; or the error.
static const char *read_path(const char *path, enum cell_kind kind) {
    struct scope scope = {0};
    struct text rows = {.scope = &test_scope};
    struct input_file file;
    struct reader reader;
    if (input_file_open(&scope, path, &file) &&
        reader_open(&scope, &file, (struct strings){WORDS("item_name", "größe"), 2},
                    (enum cell_kind[]){CELL_TEXT, kind}, &reader))
        while (reader_next(&reader) && !reader.sheet.ended)
            text_format(&rows, "%s|%s;", shown(reader.values[0]), shown(reader.values[1]));
    const char *result = formatted("%s", scope.error.kind ? scope.error.message : text_string(&rows));
    scope_free(&scope);
    return result;
}

static const char *file_of(const char *text) {
    return write_file(formatted("%s/input.csv", test_folder()), text);
}

static const char *read_text(const char *text) {
    return read_path(file_of(text), CELL_NUMBER);
}

// The cells, which have "|" between, are the second column of a file with this separator.
static const char *read_column(const char *cells, enum cell_kind kind, char separator) {
    struct text text = {.scope = &test_scope};
    text_format(&text, "item_name%cgröße\n", separator);
    for (const char *at = cells; *at; at += *at == '|') {
        int length = (int)strcspn(at, "|");
        text_format(&text, "x%c\"%.*s\"\n", separator, length, at);
        at += length;
    }
    return read_path(file_of(text_string(&text)), kind);
}

#define CLEAN "item_name,größe\nZoë,1.5\n\"a, \"\"b\"\"\nc\",\n"
#define CLEAN_ROWS "Zoë|1.5;a, \"b\"\nc|NULL;"

Test(input_reader, reads_a_saved_file_like_a_clean_one) {
    const char *const files[] = {
        CLEAN,
        ("\uFEFF" CLEAN),
        "item_name,größe\r\nZoë,1.5\r\n\"a, \"\"b\"\"\r\nc\",\r\n",
        "item_name,größe\rZoë,1.5\r\"a, \"\"b\"\"\rc\",",
        "item_name;größe\nZoë;1,5\n\"a, \"\"b\"\"\nc\";\n",
        "item_name\tgröße\nZoë\t1.5\n\"a, \"\"b\"\"\nc\"\t\n",
        "sep=^\nitem_name^größe\nZoë^1.5\n\"a, \"\"b\"\"\nc\"^\n",
        "\"Item Name\", \"GRÖßE\" \n Zoë\u00A0, \"1.5\"\n \"a, \"\"b\"\"\nc\", \"\"\n",
        "\"Q1\" sizes; final\n,\nSaved,today\n\nitemName,Größe\n\nZoë,1.5\n , \n\"a, \"\"b\"\"\nc\",\n,\n\n",
        ",größe,note,item_name,\n0,1.5,5\" disk,Zoë,\n1,,,\"a, \"\"b\"\"\nc\",\n",
        "item_name,größe\nZoë,1.5,\n\"a, \"\"b\"\"\nc\",,\n",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        cr_assert_str_eq(read_text(files[i]), CLEAN_ROWS, "%s\ngives %s", files[i], read_text(files[i]));
}

Test(input_reader, keeps_a_lone_carriage_return_in_quotes) {
    assert_text(read_text("item_name,größe\r\n\"a\rb\r\",1\r\n"), "a\rb\r|1;");
}

Test(input_reader, reads_each_encoding_across_its_blocks) {
    struct text text = {.scope = &test_scope};
    struct text rows = {.scope = &test_scope};
    text_add(&text, "item_name,größe\r\n");
    for (int i = 0; i < 9000; i++) {
        text_format(&text, "é😀%d,%d\r\n", i, i);
        text_format(&rows, "é😀%d|%d;", i, i);
    }
    const char *source = file_of(text_string(&text));
    const char *path = formatted("%s/encoded.csv", test_folder());
    for (const char **encoding =
             WORDS("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "GB18030", "UTF-7");
         *encoding; encoding++) {
        cr_assert(encoding_setup(&test_scope, *encoding));
        assert_exit(child_run("iconv", "-f", "UTF-8", "-t", *encoding, "-o", path, source), 0);
        cr_assert(text_equal(read_path(path, CELL_INTEGER), text_string(&rows)), "%s", *encoding);
    }
}

Test(input_reader, reads_values_as_their_column_is_written) {
    const struct {
        enum cell_kind kind;
        char separator;
        const char *cells, *expected;
    } cases[] = {
        {CELL_NUMBER, ',', "1.234|.5|+1e3|\u22127", "x|1.234;x|.5;x|1e3;x|-7;"},
        {CELL_NUMBER, ',', "1.234", "x|1.234;"},
        {CELL_NUMBER, ',', "1,234|1,234,567.5", "x|1234;x|1234567.5;"},
        {CELL_NUMBER, ',', "1,234|2,5", "x|1.234;x|2.5;"},
        {CELL_NUMBER, ';', "1.234|0,125|1\u00A0234,5|1'000", "x|1234;x|0.125;x|1234.5;x|1000;"},
        {CELL_NUMBER, ',', "7|1,234", "line 3: \"1,234\" in column größe is ambiguous"},
        {CELL_NUMBER, ';', "1.234", "it reads as 1.234 or as 1234"},
        {CELL_NUMBER, ',', "1.5|2,5",
         "line 3: \"2,5\" in column größe is written in another way than line 2"},
        {CELL_NUMBER, ',', "12,34.5", "is not a number"},
        {CELL_NUMBER, ',', "NaN", "is not a number"},
        {CELL_NUMBER, ',', "(5)", "is not a number"},
        {CELL_NUMBER, ',', "5 kg", "is not a number"},
        {CELL_INTEGER, ',', "12.0|1,234|007", "x|12;x|1234;x|007;"},
        {CELL_INTEGER, ',', "1.000", "it reads as 1 or as 1000"},
        {CELL_BOOLEAN, ',', "WAHR|Faux|Yes", "x|true;x|false;x|Yes;"},
        {CELL_LOCAL_TIME, ',', "01/02/2024|25.12.2024", "x|2024-02-01;x|2024-12-25;"},
        {CELL_LOCAL_TIME, ',', "1/2/2024 1:45 PM|12/25/2024", "x|2024-01-02 1:45 PM;x|2024-12-25;"},
        {CELL_LOCAL_TIME, ',', "3/3/2024|2024/1/2|2 Jan 2024", "x|2024-03-03;x|2024-01-02;x|2 Jan 2024;"},
        {CELL_LOCAL_TIME, ',', "2024-12-25|01/02/2024", "it reads as 2024-02-01 or as 2024-01-02"},
        {CELL_LOCAL_TIME, ',', "25/12/2024|12/25/2024", "is written in another way"},
        {CELL_LOCAL_TIME, ',', "25/12/24", "is not a date"},
        {CELL_LOCAL_TIME, ',', "02-Jan-24", "is not a date"},
        {CELL_LOCAL_TIME, ',', "45316", "is not a date"},
        {CELL_LOCAL_TIME, ',', "today", "is not a date"},
        {CELL_LOCAL_TIME, ',', "2024-01-02 10:00+02", "no time zone"},
        {CELL_ZONED_TIME, ',', "2024-01-02T10:00+02", "x|2024-01-02T10:00+02;"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(read_column(cases[i].cells, cases[i].kind, cases[i].separator), cases[i].expected);
}

Test(input_reader, names_the_line_and_the_cause) {
    const char *const cases[][2] = {
        {"", "the file is empty"},
        {"\n\n", "the file has no header"},
        {"PK\3\4", "save it as CSV"},
        {"item_name,größe\n", "line 1: there is no row under the header"},
        {"Sizes\nitem_name;weight\na;1\n", "line 2: no column is headed \"größe\" in \"item_name, weight\""},
        {"item_name,größe,Größe\na,1,2\n", "line 1: two columns are headed \"größe\""},
        {CLEAN "a,1,5\n", "line 5: the header has 2 column(s) and this row has 3"},
        {CLEAN "a,1,\n", "line 5: the header has 2 column(s) and this row has 3"},
        {CLEAN "a", "line 5: the header has 2 column(s) and this row has 1"},
        {CLEAN "\"a,1\nb,2\n", "line 5: a quote opens here"},
        {CLEAN "\"a\"b,1\n", "line 5: text follows a closing quote"},
        {CLEAN CLEAN, "line 5: this row repeats the header of line 1"},
        {CLEAN "Total,1.5\n", "line 5: the last row looks like a row of totals"},
        {CLEAN "Zo\xEB,1\n", "line 5: this line is not UTF-8 text"},
        {"item_name,x\n\xD0\xF3\xF0\xEE,1\n", "line 2: this line is not UTF-8 text"},
        {"item_name,x\nZo\xEB,1\n", "--encoding"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(read_text(cases[i][0]), cases[i][1]);
    const char zero[] = CLEAN "a\0,1\n";
    assert_contains(read_path(write_bytes(file_of(""), zero, sizeof zero - 1), CELL_TEXT),
                    "line 5: this line is not UTF-8 text");
    assert_contains(read_path(test_folder(), CELL_TEXT), "it must be a regular file");
}

static const char *repeated(char character, size_t count) {
    return memset(scope_alloc(&test_scope, count + 1), character, count);
}

Test(input_reader, keeps_to_its_limits) {
    assert_contains(read_text(formatted(CLEAN "%s,1\n", repeated('x', INPUT_MOST_ROW_BYTES - 1))), "x|1;");
    assert_contains(read_text(formatted(CLEAN "%s,1\n", repeated('x', INPUT_MOST_ROW_BYTES))),
                    "line 5: this row is over the limit of 1 MiB");
    assert_contains(read_text(formatted(CLEAN "x%s\n", repeated(',', INPUT_MOST_CELLS))), "16,384 columns");
    assert_text(read_text(formatted("%s" CLEAN, repeated('\n', INPUT_MOST_TITLE_LINES))), CLEAN_ROWS);
    assert_contains(read_text(formatted("%s" CLEAN, repeated('\n', INPUT_MOST_TITLE_LINES + 1))),
                    "no header");
    const char *huge = file_of(CLEAN);
    assert_exit(child_run("truncate", "-s", "17G", huge), 0);
    assert_contains(read_path(huge, CELL_TEXT), "over the limit of 16 GiB");
}
