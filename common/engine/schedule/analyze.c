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

static const char *target_of(struct scope *scope, const struct table_change *change) {
    if (change->whole_rows)
        return change->table;
    return scope_format(scope, "%s (%s)", change->table, names_list(scope, change->columns, NULL));
}

// Those of the tables $1 of which $2 rows are as large a share as autovacuum waits for.
static const char much_changed_sql[] =
    "SELECT name FROM unnest($1::text[]) name"
    " WHERE $2::float8 > current_setting('autovacuum_analyze_scale_factor')::float8 * ("
    "  SELECT coalesce(sum(greatest(reltuples, 0)), 0) FROM pg_class WHERE relkind = 'r'"
    "  AND oid IN (SELECT to_regclass(name) UNION SELECT relid FROM pg_partition_tree(to_regclass(name))))";

static bool find_targets(struct scope *scope, struct pg *pg, const struct run *run, struct strings *targets) {
    struct table_changes changes = changes_of(scope, &run->plan);
    if (!changes.count)
        return true;
    struct strings tables = {0};
    for (size_t i = 0; i < changes.count; i++)
        strings_add(scope, &tables, changes.items[i].table);
    const struct rows *changed =
        pg_query(scope, pg, "SELECT sum(rows_changed) FROM {schema}.lanes WHERE run_id = $1 AND phase = $2",
                 run->id, run_phase_name(run->phase));
    if (!changed)
        return false;
    session_enter(scope, pg, &run->plan);
    const struct rows *due =
        pg_query(scope, pg, much_changed_sql, sql_array(scope, tables), rows_first(changed));
    for (size_t i = 0; due && i < changes.count; i++)
        if (strings_contain(rows_column(scope, due, 0), changes.items[i].table))
            strings_add(scope, targets, target_of(scope, &changes.items[i]));
    return due != NULL;
}

bool analyze_changes(struct fence *fence) {
    struct scope *scope = fence->scope;
    struct pg *pg = fence->pg;
    struct strings targets = {0};
    // A rollback does not take back all that ANALYZE writes.
    if (!pg_is_rehearsing(pg) && !find_targets(scope, pg, &fence->run, &targets))
        return false;
    if (!targets.count)
        return true;
    struct sql *sql = sql_new(scope, "ANALYZE (SKIP_LOCKED) %s", strings_join(scope, targets, ", "));
    pg_limit(scope, pg,
             (struct transaction){.statement_timeout_ms = LONGEST_MS, .lock_timeout_ms = LOCK_WAIT_MS});
    struct rows *done;
    struct watch *watch = watch_begin(fence, "analyzing what it has changed");
    return watch && watch_end(watch, pg_attempt(scope, pg, sql, &done));
}
