#include "input/load.h"

#include "input/reader.h"
#include "job/name.h"
#include "pg/copy.h"
#include "util/quantity.h"

#include <stdlib.h>
#include <string.h>

enum {
    LOADING_MS = 6 * 3600 * 1000
};

// A domain is read like the type under it.
static const char types_sql[] =
    "WITH RECURSIVE typed AS (SELECT attnum, atttypid AS oid FROM pg_attribute"
    "  WHERE attrelid = $1::regclass AND attnum > 0"
    "  UNION ALL SELECT attnum, typbasetype FROM typed JOIN pg_type USING (oid) WHERE typtype = 'd')"
    " SELECT typname FROM typed JOIN pg_type USING (oid) WHERE typtype <> 'd' ORDER BY attnum";

static enum cell_kind kind_of(const char *type) {
    static const struct {
        const char *type;
        enum cell_kind kind;
    } kinds[] = {
        {"int2", CELL_INTEGER},           {"int4", CELL_INTEGER},    {"int8", CELL_INTEGER},
        {"numeric", CELL_NUMBER},         {"float4", CELL_NUMBER},   {"float8", CELL_NUMBER},
        {"money", CELL_NUMBER},           {"date", CELL_LOCAL_TIME}, {"timestamp", CELL_LOCAL_TIME},
        {"timestamptz", CELL_ZONED_TIME}, {"bool", CELL_BOOLEAN},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (text_equal(type, kinds[i].type))
            return kinds[i].kind;
    return CELL_TEXT;
}

static bool allow_time(struct scope *scope, struct pg *pg) {
    pg_limit(scope, pg,
             (struct transaction){.statement_timeout_ms = LOADING_MS, .idle_timeout_ms = LOADING_MS});
    return pg_flush(scope, pg);
}

const char *input_identify(struct scope *scope, struct pg *pg, const char *path, bool may_read) {
    struct input_file file;
    if (input_is_digest(path))
        return path;
    if (!may_read) {
        scope_set_error(scope, ERROR_USAGE, "it is a file, which only `enqueue` can read");
        return NULL;
    }
    if (!allow_time(scope, pg) || !input_file_open(scope, path, &file))
        return NULL;
    return file.digest;
}

// The kinds of its columns, or NULL.
static const enum cell_kind *create_table(struct scope *scope, struct pg *pg, struct input_load load) {
    pg_send(pg, sql_new(scope, "CREATE TABLE %s (%s)", load.table, load.input->definition));
    const struct rows *types = pg_query(scope, pg, types_sql, load.table);
    if (types && types->count != load.input->columns.count) {
        scope_set_error(scope, ERROR_USAGE, "each item must be a column and its type");
        types = NULL;
    }
    if (!types) {
        scope_blame_user(scope);
        scope_prefix_error(scope, "%s:%d: @input", load.job_file, load.input->line);
        return NULL;
    }
    enum cell_kind *kinds = scope_alloc(scope, types->count * sizeof *kinds);
    for (size_t i = 0; i < types->count; i++)
        kinds[i] = kind_of(types->items[i][0]);
    return kinds;
}

// In any language, the server names the table and then the row's number. Gives that number, or 0.
static int64_t row_in_context(struct scope *scope, const char *context, const char *table) {
    struct strings parts;
    if (!name_split(scope, table, &parts))
        return 0;
    const char *name = parts.items[parts.count - 1];
    const char *at = strstr(context, name);
    if (!at)
        return 0;
    at += strlen(name);
    return strtoll(at + strcspn(at, "0123456789"), NULL, 10);
}

// The server counts rows, which are not the file's lines.
static bool blame_line(const struct copy *copy, const struct input_file *file, struct input_load load) {
    struct scope *scope = copy->scope;
    struct strings columns = load.input->columns;
    if (scope->error.kind != ERROR_SQL || !copy->context)
        return false;
    const char *message = scope->error.message;
    for (size_t i = 0; i < columns.count; i++)
        if (strstr(copy->context, scope_format(scope, ", column %s:", columns.items[i])))
            message = scope_format(scope, "in column %s: %s", columns.items[i], message);
    int64_t row = row_in_context(scope, copy->context, load.table);
    struct sheet sheet;
    bool found = row && sheet_open(scope, file, columns, &sheet);
    while (found && sheet.rows < row)
        found = sheet_next(&sheet) && !sheet.ended;
    return input_fail(scope, file, found ? sheet.csv.line : 0, "%s", text_printable(scope, message));
}

static bool copy_rows(struct copy *copy, struct reader *reader) {
    while (reader_next(reader)) {
        if (reader->sheet.ended)
            return true;
        if (!copy_add_row(copy, reader->values, reader->sheet.names.count))
            return false;
    }
    return false;
}

static bool check_unchanged(struct scope *scope, struct input_file file, const char *digest) {
    return input_file_inspect(scope, &file) &&
           (text_equal(file.digest, digest) || input_fail(scope, &file, 0, "it changed while it was read"));
}

// Without an index, each batch would read the whole input. Not every type or value can have one.
static bool add_index(struct scope *scope, struct pg *pg, const char *table, const char *column) {
    const struct rows *existing =
        pg_query(scope, pg,
                 "SELECT FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[0]"
                 " WHERE indrelid = $1::regclass AND attname = $2",
                 table, column);
    if (!existing || existing->count)
        return existing != NULL;
    struct rows *made;
    if (!pg_try(scope, pg, sql_new(scope, "CREATE INDEX ON %s (%s)", table, sql_name(scope, column)), &made))
        return false;
    scope_clear_error(scope);
    return true;
}

static const char *describe(struct scope *scope, const struct input_file *file, int64_t rows) {
    if (rows == 1)
        return scope_format(scope, "read 1 row of %s", file->path);
    return scope_format(scope, "read %s rows of %s", quantity_print_count(scope, rows), file->path);
}

bool input_load(struct scope *scope, struct pg *pg, struct input_load load, struct strings *notes) {
    const struct job_input *input = load.input;
    if (input_is_digest(load.path))
        return scope_fail(scope, ERROR_USAGE, "a new run needs the file itself: %s=FILE", input->name);
    if (!allow_time(scope, pg))
        return false;
    const enum cell_kind *kinds = create_table(scope, pg, load);
    struct input_file file;
    struct reader reader;
    struct copy copy;
    if (!kinds || !input_file_open(scope, load.path, &file) ||
        !reader_open(scope, &file, input->columns, kinds, &reader) ||
        !copy_begin(scope, pg, load.table, &copy))
        return false;
    if (!copy_end(&copy, copy_rows(&copy, &reader)))
        return blame_line(&copy, &file, load);
    if (!check_unchanged(scope, file, load.digest))
        return false;
    for (size_t i = 0; i < input->searched.count; i++)
        if (!add_index(scope, pg, load.table, input->searched.items[i]))
            return false;
    strings_add(scope, notes, describe(scope, &file, reader.sheet.rows));
    return pg_run(scope, pg, sql_new(scope, "ANALYZE %s", load.table)) != NULL;
}
