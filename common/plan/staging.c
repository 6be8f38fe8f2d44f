#include "plan/staging.h"

#include "pg/alone.h"
#include "pg/pages.h"
#include "plan/run_table.h"
#include "util/clock.h"
#include "util/number.h"
#include "util/record.h"

#include <inttypes.h>
#include <string.h>

enum {
    PIECE_BYTES = 2 * 1024 * 1024
};

// An element of `unsaved`. Its `key` and `indexes` are those that are yet to be built.
struct transfer {
    struct stored_table table;
    const char *staged; // NULL once all rows have been copied
    const char *file;   // of the staged table, as `measure` found it
    int64_t pages, piece_pages, pages_copied;
};

#define OF_TABLE(name, type)                                                                                 \
    { #name, &member_##type, offsetof(struct transfer, table.name) }

static const struct member members[] = {
    OF_TABLE(name, text),
    OF_TABLE(key, text),
    OF_TABLE(indexes, strings),
    OF_TABLE(analyzed, text),
    MEMBER(struct transfer, staged, text),
    MEMBER(struct transfer, file, text),
    MEMBER(struct transfer, pages, integer),
    MEMBER(struct transfer, piece_pages, integer),
    MEMBER(struct transfer, pages_copied, integer),
    {0},
};

static struct transfer transfer_at(struct scope *scope, const json_t *unsaved, size_t index) {
    struct transfer transfer = {0};
    record_from_json(scope, members, json_array_get(unsaved, index), &transfer);
    return transfer;
}

static const char *new_bare_name(struct scope *scope, const struct plan *plan) {
    return scope_format(scope, "staged_%" PRIx64 "_%s", (uint64_t)clock_us(), run_tables_owner(plan));
}

const char *staging_name(struct scope *scope, const struct pg *pg, const struct plan *plan) {
    return scope_format(scope, "%s.%s", pg_schema(pg), new_bare_name(scope, plan));
}

bool staging_discard(struct scope *scope, struct pg *pg, const struct plan *plan) {
    return run_tables_discard(scope, pg, run_tables_owner(plan), "staged_");
}

// `file` changes if the table is emptied, or restored from a dump, which may put its rows on other pages.
static const struct rows *measure(struct scope *scope, struct pg *pg, const char *table) {
    struct sql *sql = pg_own(scope, pg,
                             "SELECT pg_relation_filenode(id) || ' ' || pg_relation_size(id) AS file,"
                             " pg_relation_size(id) / current_setting('block_size')::int AS pages,"
                             " pg_table_size(id) AS bytes FROM to_regclass($1) id",
                             table);
    sql->on_our_tables = true;
    return pg_run(scope, pg, sql);
}

// A value may be too long for a B-tree.
static bool build_index(struct scope *scope, struct pg *pg, const char *table, const char *columns) {
    struct rows *made;
    if (!pg_try(scope, pg, run_table_sql(scope, "CREATE INDEX ON %s (%s)", table, columns), &made))
        return false;
    if (made || !text_equal(scope->error.sqlstate, "54000"))
        return made != NULL;
    scope_clear_error(scope);
    for (const char *at = columns; *at; at += strspn(at, ", ")) {
        int length = (int)strcspn(at, ",");
        pg_send(pg, run_table_sql(scope, "CREATE INDEX ON %s USING hash (%.*s)", table, length, at));
        at += length;
    }
    return pg_flush(scope, pg);
}

static bool analyze(struct scope *scope, struct pg *pg, const struct stored_table *table) {
    const char *columns = table->analyzed ? scope_format(scope, " (%s)", table->analyzed) : "";
    return pg_run(scope, pg, run_table_sql(scope, "ANALYZE %s%s", table->name, columns)) != NULL;
}

bool staging_index(struct scope *scope, struct pg *pg, const struct stored_table *table) {
    if (table->key)
        pg_send(pg, run_table_sql(scope, "ALTER TABLE %s ADD PRIMARY KEY (%s)", table->name, table->key));
    for (size_t i = 0; i < table->indexes.count; i++)
        if (!build_index(scope, pg, table->name, table->indexes.items[i]))
            return false;
    return analyze(scope, pg, table);
}

// A rehearsal's tables are temporary, and stay so.
bool staging_keep_if_small(struct scope *scope, struct pg *pg, const struct stored_table *table, bool *kept) {
    *kept = true;
    if (pg_is_rehearsing(pg))
        return staging_index(scope, pg, table);
    const struct rows *size = measure(scope, pg, table->name);
    if (!size)
        return false;
    *kept = rows_integer(size, 0, "bytes") <= PIECE_BYTES;
    if (!*kept)
        return true;
    pg_send(pg, run_table_sql(scope, "ALTER TABLE %s SET LOGGED, RESET (autovacuum_enabled)", table->name));
    return staging_index(scope, pg, table);
}

bool staging_set_aside(struct scope *scope, struct pg *pg, const struct plan *plan,
                       const struct stored_table *table, json_t *unsaved) {
    const char *name = new_bare_name(scope, plan);
    pg_send(pg, run_table_sql(scope, "ALTER TABLE %s RENAME TO %s", table->name, name));
    return staging_add(scope, pg, scope_format(scope, "%s.%s", pg_schema(pg), name), table, unsaved);
}

// Autovacuum has nothing to do in such a table. It would write WAL past the gates, and hold a snapshot.
bool staging_add(struct scope *scope, struct pg *pg, const char *staged, const struct stored_table *table,
                 json_t *unsaved) {
    pg_send(pg, run_table_sql(scope, "CREATE TABLE %s (LIKE %s) WITH (autovacuum_enabled = off)", table->name,
                              staged));
    if (table->key)
        pg_send(pg, run_table_sql(scope, "ALTER TABLE %s ALTER %s SET NOT NULL", table->name, table->key));
    run_table_grant(scope, pg, table->name, pg_caller(pg));
    run_table_grant(scope, pg, table->name, table->role);
    const struct rows *size = measure(scope, pg, staged);
    if (!size)
        return false;
    // Long values lie outside the table's own pages.
    int64_t pages = rows_integer(size, 0, "pages");
    int64_t pieces = rows_integer(size, 0, "bytes") / PIECE_BYTES + 1;
    struct transfer transfer = {.table = *table,
                                .staged = staged,
                                .file = rows_text(size, 0, "file"),
                                .pages = pages,
                                .piece_pages = pages / pieces + 1};
    json_array_append(unsaved, record_to_json(scope, members, &transfer));
    return true;
}

static void copy_piece(struct scope *scope, struct pg *pg, struct transfer *transfer) {
    int64_t first = transfer->pages_copied;
    transfer->pages_copied = number_least(first + transfer->piece_pages, transfer->pages);
    pg_send(pg, run_table_sql(scope, "INSERT INTO %s SELECT * FROM %s WHERE %s", transfer->table.name,
                              transfer->staged, pg_on_pages(scope, pg, first, transfer->pages_copied)));
    if (transfer->pages_copied < transfer->pages)
        return;
    run_table_discard(scope, pg, transfer->staged);
    transfer->staged = NULL;
}

// A backup that has begun meanwhile would keep ADD PRIMARY KEY waiting, but not CREATE INDEX.
static bool build_next_index(struct scope *scope, struct pg *pg, struct stored_table *table) {
    if (table->key) {
        pg_send(pg, run_table_sql(scope, "CREATE UNIQUE INDEX ON %s (%s)", table->name, table->key));
        table->key = NULL;
        return true;
    }
    return !table->indexes.count ||
           build_index(scope, pg, table->name, table->indexes.items[--table->indexes.count]);
}

static bool find_loss(struct scope *scope, struct pg *pg, const struct transfer *transfer, bool *lost) {
    const struct rows *size = measure(scope, pg, transfer->staged ? transfer->staged : transfer->table.name);
    if (!size)
        return false;
    const char *file = rows_text(size, 0, "file");
    *lost = !file || (transfer->staged && !text_equal(file, transfer->file));
    return true;
}

bool staging_advance(struct scope *scope, struct pg *pg, json_t *unsaved, bool *lost) {
    struct transfer transfer = transfer_at(scope, unsaved, 0);
    if (!find_loss(scope, pg, &transfer, lost))
        return false;
    if (*lost)
        return true;
    if (transfer.staged)
        copy_piece(scope, pg, &transfer);
    else if (!build_next_index(scope, pg, &transfer.table))
        return false;
    bool is_last = !transfer.staged && !transfer.table.key && !transfer.table.indexes.count;
    if (!pg_flush(scope, pg) || (is_last && !analyze(scope, pg, &transfer.table)))
        return false;
    if (is_last)
        json_array_remove(unsaved, 0);
    else
        json_array_set(unsaved, 0, record_to_json(scope, members, &transfer));
    return true;
}

const char *staging_describe(struct scope *scope, const json_t *unsaved) {
    if (!json_array_size(unsaved))
        return NULL;
    struct transfer transfer = transfer_at(scope, unsaved, 0);
    if (!transfer.staged)
        return "indexing what it has stored";
    return scope_format(scope, "storing what it has read: %" PRId64 "%%",
                        100 * transfer.pages_copied / number_most(transfer.pages, 1));
}

bool staging_abandon(struct scope *scope, struct pg *pg, const struct plan *plan, const json_t *unsaved) {
    for (size_t i = 0; i < json_array_size(unsaved); i++)
        pg_send(pg,
                run_table_sql(scope, "DROP TABLE IF EXISTS %s", transfer_at(scope, unsaved, i).table.name));
    return pg_flush(scope, pg) && staging_discard(scope, pg, plan);
}
