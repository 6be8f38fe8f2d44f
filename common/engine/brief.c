#include "engine/brief.h"

#include "plan/run_table.h"
#include "util/clock.h"

enum {
    VACUUM_WAIT_MS = 3000, // above the usual deadlock_timeout, after which autovacuum gives way
    LOCK_WAIT_MS = 150,
    CATCH_UP_MS = 150,
    OTHER_LOCK_MS = 50,
    STATEMENT_MS = 300,
    SILENCE_MS = 300, // after which the server ends the session of a process that has frozen
};

static void limit(struct scope *scope, struct pg *pg, const struct plan *plan, int64_t lock_ms,
                  int64_t statement_ms) {
    pg_limit(scope, pg,
             (struct transaction){.lock_timeout_ms = lock_ms,
                                  .statement_timeout_ms = statement_ms,
                                  .search_path = plan->search_path,
                                  .session = plan->session});
}

// The first lock keeps nobody out. The second is limited as a statement, so that its waits cannot add up.
static bool lock(struct scope *scope, struct pg *pg, const struct plan *plan, const struct plan_ddl *ddl) {
    const char *tables = strings_join(scope, ddl->tables, ", ");
    limit(scope, pg, plan, VACUUM_WAIT_MS, 0);
    if (!ddl->tables.count)
        return true;
    pg_send(pg, sql_new(scope, "LOCK TABLE %s IN SHARE UPDATE EXCLUSIVE MODE", tables));
    pg_send(pg, sql_new(scope, "SET LOCAL statement_timeout = %d", LOCK_WAIT_MS));
    pg_send(pg, sql_new(scope, "LOCK TABLE %s IN %s MODE", tables, ddl->lock));
    pg_send(pg, sql_new(scope, "SET LOCAL statement_timeout = %d", STATEMENT_MS));
    pg_send(pg, sql_new(scope, "SET LOCAL lock_timeout = %d", OTHER_LOCK_MS));
    pg_send(pg, sql_new(scope, "SET LOCAL idle_in_transaction_session_timeout = %d", SILENCE_MS));
    return pg_flush(scope, pg);
}

// One unit's work may be logged for another, so completion needs a whole round in which none has any.
static bool catch_up(struct scope *scope, struct pg *pg, const struct plan_ddl *ddl) {
    int64_t deadline_ms = clock_ms() + CATCH_UP_MS;
    for (bool worked = ddl->catch_up.count > 0; worked;) {
        worked = false;
        for (size_t i = 0; i < ddl->catch_up.count; i++) {
            const struct rows *work = pg_run(scope, pg, sql_new(scope, "%s", ddl->catch_up.items[i]));
            if (!work)
                return false;
            worked |= ddl->completes && !text_equal(rows_first(work), "0");
        }
        if (worked && clock_ms() > deadline_ms)
            return scope_fail(scope, ERROR_TOO_SLOW,
                              "too many of the application's changes were left to work off");
    }
    if (ddl->catch_up.count)
        pg_check_constraints(scope, pg);
    return true;
}

bool brief_run(struct scope *scope, struct pg *pg, const struct plan *plan, const struct plan_ddl *ddl) {
    if (!lock(scope, pg, plan, ddl) || !catch_up(scope, pg, ddl))
        return false;
    for (size_t i = 0; i < ddl->own_sql.count; i++)
        pg_send(pg, run_table_sql(scope, "%s", ddl->own_sql.items[i]));
    for (size_t i = 0; i < ddl->sql.count; i++)
        pg_send(pg, sql_new(scope, "%s", ddl->sql.items[i]));
    pg_leave_job_session(scope, pg);
    return pg_flush(scope, pg);
}

bool brief_gave_way(const struct scope *scope) {
    const char *sqlstate = scope->error.sqlstate;
    return scope->error.kind == ERROR_TOO_SLOW || text_equal(sqlstate, "55P03") ||
           text_equal(sqlstate, "57014") || text_equal(sqlstate, "40P01");
}

static const char blocker_sql[] =
    "SELECT format('giving way: %s is locked by %s', relation::regclass, CASE WHEN pid IS NULL THEN 'a prepared transaction'"
    "  WHEN usesysid IS NULL THEN format('autovacuum, process %s', pid)"
    "  ELSE format('process %s%s, in its transaction %s', pid, ' (' || nullif(application_name, '') || ')', virtualtransaction) END) AS reason,"
    " pid IS NULL OR usesysid IS NOT NULL AS stays"
    " FROM pg_locks LEFT JOIN pg_stat_activity USING (pid), unnest($1::text[]) name"
    " WHERE granted AND pid IS DISTINCT FROM pg_backend_pid() AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"
    " AND (relation = to_regclass(name) OR relation IN (SELECT relid FROM pg_partition_tree(to_regclass(name))))"
    " AND mode <> 'SIReadLock' AND ($2 = '" LOCK_ALL "' OR mode NOT IN ('AccessShareLock', 'RowShareLock'))"
    " ORDER BY xact_start, age(backend_xmin) DESC NULLS LAST, pid LIMIT 1";

const char *brief_find_blocker(struct scope *scope, struct pg *pg, const struct plan_ddl *ddl, bool *stays) {
    struct error error = scope->error;
    pg_rollback(scope, pg);
    pg_begin(scope, pg, (struct transaction){.lock_timeout_ms = OTHER_LOCK_MS});
    const struct rows *blocker = pg_query(scope, pg, blocker_sql, sql_array(scope, ddl->tables), ddl->lock);
    pg_rollback(scope, pg);
    scope->error = error;
    *stays = blocker && rows_flag(blocker, 0, "stays");
    return blocker ? rows_text(blocker, 0, "reason") : NULL;
}
