// The file of an @input.
#include "input/reader.h"
#include "target.h"

#include <string.h>

static const char *names[] = {"id", "name", "amount", "active", "since", "seen_at"};
static const enum cell_kind kinds[] = {CELL_INTEGER, CELL_TEXT,       CELL_NUMBER,
                                       CELL_BOOLEAN, CELL_LOCAL_TIME, CELL_ZONED_TIME};

// No mark of any one country may be left in a number.
static void check_row(const struct reader *reader) {
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *value = reader->values[i];
        require(!value || *value);
        if (value && (kinds[i] == CELL_INTEGER || kinds[i] == CELL_NUMBER))
            require(strspn(value, "0123456789.+-eE") == strlen(value));
    }
}

static bool read_all(struct scope *scope, struct input_file *file) {
    struct reader reader;
    if (!input_file_inspect(scope, file) ||
        !reader_open(scope, file, (struct strings){names, COUNT_OF(names)}, kinds, &reader))
        return false;
    require(input_is_digest(file->digest));
    for (int64_t line = 0; reader_next(&reader); line = reader.sheet.csv.line) {
        if (reader.sheet.ended)
            return true;
        require(reader.sheet.csv.line > line);
        check_row(&reader);
    }
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    char *bytes = scope_copy_bytes(&scope, size ? (const char *)data : "", size);
    struct input_file file = {.path = "fuzz.csv", .stream = fmemopen(bytes, size, "rb")};
    require(file.stream != NULL);
    if (!read_all(&scope, &file))
        require_error(&scope, ERROR_USAGE);
    fclose(file.stream);
    scope_free(&scope);
    return 0;
}
