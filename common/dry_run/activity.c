#include "dry_run/activity.h"

#include "util/json.h"

enum {
    CHEAP_SCAN_ROWS = 10000, // a sequential scan of no more than this costs a batch little
    HASH_JOIN_RATIO = 300,   // up to this many rows for each of the batch's, a scan can beat an index
};

// Partitions count as their root.
static const char counters_sql[] =
    "SELECT coalesce(pg_partition_root(oid), oid::regclass)::text AS name, sum(read) AS read,"
    " sum(inserted) AS inserted, sum(updated) AS updated, sum(deleted) AS deleted,"
    " sum(pg_stat_get_xact_tuples_hot_updated(oid)) AS hot"
    " FROM (SELECT oid, pg_stat_get_xact_tuples_returned(oid) AS read, pg_stat_get_xact_tuples_inserted(oid) AS inserted,"
    "  pg_stat_get_xact_tuples_updated(oid) AS updated, pg_stat_get_xact_tuples_deleted(oid) AS deleted FROM pg_class"
    "  WHERE relkind = 'r' AND relpersistence <> 't' AND relnamespace <> 'pg_catalog'::regnamespace) tables"
    " WHERE read + inserted + updated + deleted > 0 GROUP BY 1";

static const char wal_sql[] = "SELECT pg_current_wal_insert_lsn() - '0/0' AS position";

bool activity_see_wal(struct scope *scope, struct pg *pg, bool *visible) {
    struct rows *position = NULL;
    pg_begin(scope, pg, (struct transaction){0});
    bool asked = pg_try(scope, pg, pg_own(scope, pg, wal_sql), &position);
    pg_rollback(scope, pg);
    *visible = position != NULL;
    if (asked)
        scope_clear_error(scope);
    return asked;
}

bool activity_read(const struct trial *trial, const struct batch *batch, struct activity *out) {
    out->tables = pg_later(batch->scope, batch->pg, counters_sql);
    const struct rows *wal =
        pg_query(batch->scope, batch->pg, trial->wal_visible ? wal_sql : "SELECT 0 AS position");
    out->wal_position = wal ? rows_integer(wal, 0, "position") : 0;
    return wal != NULL;
}

static void count_batch(json_t *batches, const char *table) {
    json_object_set_new(batches, table, json_integer(json_get_integer(batches, table) + 1));
}

void activity_add_write(struct trial *trial, const char *table, enum write_kind kind) {
    json_object_set_new(trial->writes, table, json_integer(json_get_integer(trial->writes, table) | kind));
}

// The counters carry over from earlier transactions.
static int64_t gain(const struct rows *before, const struct rows *after, size_t row, const char *counter) {
    size_t earlier = 0;
    while (earlier < before->count &&
           !text_equal(rows_text(before, earlier, "name"), rows_text(after, row, "name")))
        earlier++;
    return rows_integer(after, row, counter) - rows_integer(before, earlier, counter);
}

static void note_table(struct trial *trial, const struct batch *batch, const struct rows *before,
                       const struct rows *after, size_t row) {
    const char *table = rows_text(after, row, "name");
    int64_t read = gain(before, after, row, "read");
    if (read > CHEAP_SCAN_ROWS && read > 2 * batch->scanned)
        count_batch(trial->scans, table);
    if (read > CHEAP_SCAN_ROWS && read > HASH_JOIN_RATIO * batch->scanned)
        count_batch(trial->heavy_scans, table);
    if (gain(before, after, row, "inserted"))
        activity_add_write(trial, table, WRITE_INSERT);
    if (gain(before, after, row, "deleted"))
        activity_add_write(trial, table, WRITE_DELETE);
    if (gain(before, after, row, "updated"))
        activity_add_write(trial, table, WRITE_UPDATE);
    trial->updated += gain(before, after, row, "updated");
    trial->hot += gain(before, after, row, "hot");
}

bool activity_note(struct trial *trial, const struct batch *batch, const struct activity *before,
                   const struct activity *after) {
    for (size_t row = 0; row < after->tables->count; row++)
        note_table(trial, batch, before->tables, after->tables, row);
    const struct rows *used =
        pg_query(batch->scope, batch->pg,
                 "SELECT oid::regclass FROM pg_locks JOIN pg_class ON oid = relation"
                 " WHERE pid = pg_backend_pid() AND relkind = 'S' AND mode = 'RowExclusiveLock'");
    for (size_t row = 0; used && row < used->count; row++)
        strings_include(trial->scope, &trial->sequences, scope_copy(trial->scope, used->items[row][0]));
    return used != NULL;
}
