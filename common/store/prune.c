#include "store/prune.h"

#include "plan/run_table.h"

enum {
    LOCK_TIMEOUT_MS = 5000
};

// Before PostgreSQL 14 `extract` gives a float, whose text depends on the session.
#define ENDED_AT "to_char(finished_at AT TIME ZONE 'UTC', 'YYYY-MM-DD HH24:MI:SS.US')"

// A run that links a follower to earlier runs keeps its row.
static const char find_sql[] =
    "SELECT " ENDED_AT " AS ended_at, coalesce(pg_total_relation_size(to_regclass($3)), -1) AS undo_bytes,"
    " EXISTS (SELECT FROM {schema}.runs later WHERE later.number > r.number AND later.state = 'succeeded'"
    "         AND (later.job, later.args, later.given) = (r.job, r.args, r.given)"
    "         AND later.target IS NOT DISTINCT FROM r.target)"
    " AND (state = 'succeeded' OR NOT EXISTS (SELECT FROM {schema}.runs WHERE state <> 'succeeded'"
    "                                         AND r.id = ANY (comes_after))) AS superseded,"
    " EXISTS (SELECT FROM {schema}.samples WHERE run_id = $1) AS has_samples"
    " FROM {schema}.runs r WHERE id = $1 AND NOT active"
    " AND extract(epoch FROM clock_timestamp() - finished_at) * 1000 >= $2::bigint";

// -1 if there are none.
static int64_t total_bytes(const struct rows *tables) {
    if (!tables->count)
        return -1;
    int64_t bytes = 0;
    for (size_t i = 0; i < tables->count; i++)
        bytes += rows_integer(tables, i, "bytes");
    return bytes;
}

bool prune_find(struct scope *scope, struct pg *pg, const char *run, int64_t age_ms, struct remains *out) {
    *out = (struct remains){0};
    const struct rows *found = pg_query(scope, pg, find_sql, run, sql_integer(scope, age_ms),
                                        run_table_name(scope, pg, "undo", run));
    if (!found || !found->count)
        return found != NULL;
    const struct rows *tables = run_tables_list(scope, pg, run);
    if (!tables)
        return false;
    *out = (struct remains){.ended_at = rows_text(found, 0, "ended_at"),
                            .undo_bytes = rows_integer(found, 0, "undo_bytes"),
                            .snapshot_bytes = total_bytes(tables),
                            .superseded = rows_flag(found, 0, "superseded")};
    if (out->undo_bytes >= 0 || tables->count || out->superseded || rows_flag(found, 0, "has_samples"))
        out->run = run;
    return true;
}

static bool drop(struct scope *scope, struct pg *pg, const struct remains *remains) {
    const char *run = remains->run;
    const struct rows *locked = pg_query(
        scope, pg,
        "UPDATE {schema}.runs SET has_undo = false WHERE id = $1 AND NOT active AND " ENDED_AT " = $2", run,
        remains->ended_at);
    if (!locked)
        return false;
    if (!locked->affected)
        return scope_fail(scope, ERROR_FAILED, "run %s has changed meanwhile, and is left alone", run);
    if (!run_tables_drop(scope, pg, run))
        return false;
    pg_send(pg, sql_new(scope, "DROP TABLE IF EXISTS %s", run_table_name(scope, pg, "undo", run)));
    if (remains->snapshot_bytes >= 0)
        pg_later(scope, pg, "UPDATE {schema}.runs SET plan = plan || '{\"pruned\": true}' WHERE id = $1",
                 run);
    pg_later(scope, pg, "DELETE FROM {schema}.samples WHERE run_id = $1", run);
    if (remains->superseded)
        pg_later(scope, pg, "DELETE FROM {schema}.runs WHERE id = $1", run);
    return true;
}

bool prune_drop(struct scope *scope, struct pg *pg, const struct remains *remains) {
    pg_begin(scope, pg, (struct transaction){.lock_timeout_ms = LOCK_TIMEOUT_MS});
    return pg_end(scope, pg, drop(scope, pg, remains));
}
