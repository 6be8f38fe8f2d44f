#include "source/key_reader.h"

#include "batch/table_swaps.h"
#include "catalog/relation.h"
#include "pg/pages.h"
#include "plan/run_table.h"
#include "plan/staging.h"
#include "util/number.h"

enum {
    PIECE_PAGES = 512
};

// Pages are numbered in each partition, so each is read by its own name. It must show what its parent does.
static const char leaves_sql[] =
    RELATION_TREE "SELECT format('%s.%I', relnamespace::regnamespace, relname) AS name,"
                  " pg_relation_size(oid) / current_setting('block_size')::int AS pages,"
                  " relam = (SELECT oid FROM pg_am WHERE amname = 'heap') AND (oid = $1::regclass"
                  "  OR has_schema_privilege(relnamespace, 'USAGE') AND has_table_privilege(oid, 'SELECT')"
                  "   AND NOT row_security_active(oid) AND NOT row_security_active($1::regclass)) AS readable"
                  " FROM pg_class WHERE oid IN (TABLE tree) AND relkind <> 'p' ORDER BY oid";

// They are measured after the snapshot was taken, so no row that it sees lies further on.
static bool find_leaves(struct key_reader *reader) {
    struct scope *scope = reader->batch.scope;
    reader->leaves = pg_query(scope, reader->batch.pg, leaves_sql, reader->batch.plan->table);
    for (size_t i = 0; reader->leaves && i < reader->leaves->count; i++) {
        if (!rows_flag(reader->leaves, i, "readable"))
            return scope_fail(scope, ERROR_FATAL, "the role cannot read %s by its pages",
                              rows_text(reader->leaves, i, "name"));
        reader->pages += rows_integer(reader->leaves, i, "pages");
    }
    return reader->leaves != NULL;
}

// An attempt that was cut short has left its table.
static bool create_staged(struct key_reader *reader) {
    struct scope *scope = reader->batch.scope;
    struct pg *pg = reader->batch.pg;
    const struct plan *plan = reader->batch.plan;
    if (!find_leaves(reader) || !listed_keys_open(&reader->batch, 0, &reader->keys) ||
        !staging_discard(scope, pg, plan))
        return false;
    reader->staged = staging_name(scope, pg, plan);
    pg_send(pg, run_table_stage(pg, reader->staged,
                                listed_keys_query(scope, &reader->keys, plan->table, &reader->range, "true"),
                                false));
    run_tables_secure(scope, pg, plan->run);
    return true;
}

bool key_reader_open(struct key_reader *reader, const struct batch *batch, struct pg *pg,
                     const char *snapshot, struct strings waterline) {
    *reader = (struct key_reader){.batch = *batch, .snapshot = snapshot, .range.through = waterline};
    reader->batch.pg = pg;
    reader->batch.walk = walk_job(pg, batch->plan, NULL);
    pg_begin(batch->scope, pg, batch_transaction(batch->plan, batch->settings));
    return pg_end(batch->scope, pg, create_staged(reader));
}

bool key_reader_next(struct scope *scope, struct key_reader *reader) {
    struct pg *pg = reader->batch.pg;
    while (reader->page == rows_integer(reader->leaves, reader->leaf, "pages")) {
        reader->leaf++;
        reader->page = 0;
    }
    int64_t end =
        number_least(reader->page + PIECE_PAGES, rows_integer(reader->leaves, reader->leaf, "pages"));
    const char *leaf = rows_text(reader->leaves, reader->leaf, "name");

    struct transaction transaction = batch_transaction(reader->batch.plan, reader->batch.settings);
    transaction.repeatable_read = transaction.lazy_commit = true;
    transaction.snapshot = reader->snapshot;
    pg_begin(scope, pg, transaction);
    struct listed_keys keys = reader->keys;
    const struct sql *query = listed_keys_query(scope, &keys, scope_format(scope, "ONLY %s", leaf),
                                                &reader->range, pg_on_pages(scope, pg, reader->page, end));
    if (!listed_keys_add(scope, &keys, reader->staged, query))
        return pg_end(scope, pg, false);
    pg_leave_job_session(scope, pg);
    table_swaps_check(scope, pg, &(struct plan){.uses = {.names_all_tables = true, .reads = {&leaf, 1}}});
    if (!pg_commit(scope, pg))
        return false;

    reader->keys = keys;
    reader->pages_read += end - reader->page;
    reader->page = end;
    return true;
}
