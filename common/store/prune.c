#include "store/prune.h"

enum {
    LOCK_TIMEOUT_MS = 5000
};

static const char find_sql[] =
    "SELECT * FROM (SELECT id, extract(epoch FROM finished_at) AS ended_at,"
    " coalesce(pg_total_relation_size(to_regclass($3)), -1) AS undo_bytes,"
    " coalesce(pg_total_relation_size(to_regclass($4)), -1) AS snapshot_bytes,"
    " EXISTS (SELECT FROM {schema}.runs later WHERE later.number > r.number AND later.state = 'succeeded'"
    "         AND (later.job, later.args, later.given) = (r.job, r.args, r.given)) AS superseded"
    " FROM {schema}.runs r WHERE id = $1 AND NOT active"
    " AND extract(epoch FROM clock_timestamp() - finished_at) * 1000 >= $2::bigint) found"
    " WHERE undo_bytes >= 0 OR snapshot_bytes >= 0 OR superseded"
    " OR EXISTS (SELECT FROM {schema}.samples WHERE run_id = $1)";

static const char *table_of(struct scope *scope, const struct pg *pg, const char *kind, const char *run) {
    return scope_format(scope, "%s.%s", pg_schema(pg),
                        sql_name(scope, scope_format(scope, "%s_%s", kind, run)));
}

bool prune_find(struct scope *scope, struct pg *pg, const char *run, int64_t age_ms, struct remains *out) {
    const struct rows *found =
        pg_query(scope, pg, find_sql, run, sql_integer(scope, age_ms), table_of(scope, pg, "undo", run),
                 table_of(scope, pg, "snapshot", run));
    if (found)
        *out = (struct remains){rows_text(found, 0, "id"), rows_text(found, 0, "ended_at"),
                                rows_integer(found, 0, "undo_bytes"),
                                rows_integer(found, 0, "snapshot_bytes"), rows_flag(found, 0, "superseded")};
    return found != NULL;
}

static bool drop(struct scope *scope, struct pg *pg, const struct remains *remains) {
    const char *run = remains->run;
    const struct rows *locked =
        pg_query(scope, pg,
                 "UPDATE {schema}.runs SET has_undo = false WHERE id = $1 AND NOT active"
                 " AND extract(epoch FROM finished_at)::text = $2",
                 run, remains->ended_at);
    if (!locked || !locked->affected)
        return locked &&
               scope_fail(scope, ERROR_FAILED, "run %s has changed meanwhile, and is left alone", run);
    pg_send(pg, sql_new(scope, "DROP TABLE IF EXISTS %s, %s", table_of(scope, pg, "undo", run),
                        table_of(scope, pg, "snapshot", run)));
    pg_later(scope, pg,
             remains->superseded ? "DELETE FROM {schema}.runs WHERE id = $1"
                                 : "DELETE FROM {schema}.samples WHERE run_id = $1",
             run);
    return true;
}

bool prune_drop(struct scope *scope, struct pg *pg, const struct remains *remains) {
    pg_begin(scope, pg, (struct transaction){.lock_timeout_ms = LOCK_TIMEOUT_MS});
    return pg_end(scope, pg, drop(scope, pg, remains));
}
