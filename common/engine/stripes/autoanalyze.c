#include "engine/stripes/autoanalyze.h"

#include "batch/batch.h"
#include "catalog/relation.h"
#include "engine/watch.h"

static const char analyzed_sql[] = RELATION_TREE
    "SELECT oid::regclass FROM tree JOIN pg_class USING (oid)"
    " JOIN pg_locks ON relation = oid AND mode = 'ShareUpdateExclusiveLock' AND granted"
    " JOIN pg_stat_get_progress_info('ANALYZE') progress USING (pid)"
    " JOIN pg_stat_get_activity(NULL) activity USING (pid)"
    " WHERE usesysid IS NULL AND activity.datid = (SELECT oid FROM pg_database WHERE datname = current_database())"
    " AND pg_has_role(relowner, 'USAGE') LIMIT 1";

// Autovacuum gives way to a lock request once that has waited for deadlock_timeout, which only a superuser
// can shorten. The application's reads and writes do not queue behind this one.
static const char claim_sql[] =
    "SELECT pg_try_advisory_xact_lock(hashtextextended('pgbackfill analyze ' || $1, 0)) AS claimed,"
    " set_config('lock_timeout', (setting::int + 1000)::text, true),"
    " CASE WHEN current_setting('is_superuser')::bool THEN set_config('deadlock_timeout', '10', true) END"
    " FROM pg_settings WHERE name = 'deadlock_timeout'";

static bool analyze(struct scope *scope, struct pg *pg, const char *table) {
    const struct rows *claim = pg_query(scope, pg, claim_sql, table);
    if (!claim || !rows_flag(claim, 0, "claimed"))
        return claim != NULL;
    struct rows *done;
    return pg_attempt(scope, pg, sql_new(scope, "ANALYZE %s", table), &done);
}

bool autoanalyze_take_over(struct fence *fence) {
    struct scope *scope = fence->scope;
    struct pg *pg = fence->pg;
    const struct run *run = &fence->run;
    const struct rows *analyzed = pg_query(scope, pg, analyzed_sql, plan_walked(&run->plan).table);
    if (!analyzed || !analyzed->count)
        return analyzed != NULL;
    pg_rollback(scope, pg);
    pg_begin(scope, pg, batch_long_transaction(&run->plan, &run->settings));
    struct watch *watch = watch_begin(fence, "analyzing the table in autovacuum's place");
    return pg_end(scope, pg, watch && watch_end(watch, analyze(scope, pg, rows_first(analyzed))));
}
