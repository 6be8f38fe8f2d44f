#include "plan/statistics.h"

enum {
    LONGEST_MS = 10000,
    LOCK_WAIT_MS = 100,
};

// In a small table any plan will do. pg_stats hides what the role may not read, which must not be taken for
// missing. OFFSET keeps the planner from computing all of that view.
static const char missing_sql[] =
    "SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum)"
    " FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace JOIN pg_attribute a ON attrelid = c.oid"
    " WHERE c.oid = to_regclass($1) AND NOT relhassubclass AND pg_has_role(relowner, 'USAGE')"
    " AND pg_relation_size(c.oid) > 4e6 AND NOT row_security_active(c.oid)"
    " AND attnum > 0 AND NOT attisdropped AND attstattarget IS DISTINCT FROM 0"
    " AND has_column_privilege(c.oid, attnum, 'SELECT') AND NOT EXISTS (SELECT FROM pg_stats s"
    "  WHERE (s.schemaname, s.tablename, s.attname) = (nspname, relname, a.attname) OFFSET 0)";

bool statistics_add_missing(struct scope *scope, struct pg *pg, const char *table) {
    pg_limit(scope, pg,
             (struct transaction){.statement_timeout_ms = LONGEST_MS, .lock_timeout_ms = LOCK_WAIT_MS});
    struct rows *missing;
    if (!pg_attempt(scope, pg, pg_own(scope, pg, missing_sql, table), &missing))
        return false;
    if (!missing || !rows_first(missing))
        return true;
    // That is 3,000 pages. Since the columns are named, autovacuum's own ANALYZE is not put off.
    pg_later(scope, pg, "SET LOCAL default_statistics_target = 10");
    struct rows *done;
    return pg_attempt(scope, pg, sql_new(scope, "ANALYZE (SKIP_LOCKED) %s (%s)", table, rows_first(missing)),
                      &done);
}
