#include "engine/schedule/analyze.h"

#include "engine/watch.h"
#include "pg/alone.h"
#include "planner/indexes/changes.h"
#include "render/session.h"

// The run's row is locked meanwhile, and `cancel` waits for that for 30 s.
enum {
    LONGEST_MS = 20000,
    LOCK_WAIT_MS = 1000,
};

static void add_table(struct sql *sql, const struct table_change *change) {
    sql_add(sql, "%s", change->table);
    if (change->whole_rows)
        return;
    struct strings columns = {0};
    for (size_t i = 0; i < change->columns.count; i++)
        strings_add(sql->text.scope, &columns, sql_name(sql->text.scope, change->columns.items[i]));
    sql_add(sql, " (%s)", strings_join(sql->text.scope, columns, ", "));
}

bool analyze_changes(struct fence *fence) {
    struct scope *scope = fence->scope;
    struct pg *pg = fence->pg;
    const struct run *run = &fence->run;
    struct table_changes changes = changes_of(scope, &run->plan);
    // A rollback does not take back all that ANALYZE writes.
    if (!changes.count || pg_is_rehearsing(pg))
        return true;
    const struct rows *changed = pg_query(
        scope, pg, "SELECT FROM {schema}.lanes WHERE run_id = $1 AND phase = $2 AND rows_changed > 0 LIMIT 1",
        run->id, run_phase_name(run->phase));
    if (!changed || !changed->count)
        return changed != NULL;
    struct sql *sql = sql_new(scope, "ANALYZE (SKIP_LOCKED) ");
    for (size_t i = 0; i < changes.count; i++) {
        if (i)
            sql_add(sql, ", ");
        add_table(sql, &changes.items[i]);
    }
    session_enter(scope, pg, &run->plan);
    pg_limit(scope, pg,
             (struct transaction){.statement_timeout_ms = LONGEST_MS, .lock_timeout_ms = LOCK_WAIT_MS});
    struct rows *done;
    struct watch *watch = watch_begin(fence, "analyzing what it has changed");
    return watch && watch_end(watch, pg_attempt(scope, pg, sql, &done));
}
