#include "batch/table_swaps.h"

// pg_class is read through the snapshot, while the functions know the present. A table that this transaction
// has made and dropped is in neither.
#define CHECK_TABLES(tables)                                                                                      \
    "DO $$BEGIN PERFORM FROM " tables " used (id) LEFT JOIN pg_class ON oid = id"                                 \
    " WHERE CASE WHEN oid IS NULL THEN id::regclass::text <> id::text"                                            \
    " ELSE relfilenode NOT IN (0, pg_relation_filenode(id))"                                                      \
    "  OR id::regclass::text NOT IN (quote_ident(relname), format('%s.%I', relnamespace::regnamespace, relname))" \
    "  OR relispartition <> coalesce(pg_partition_root(id) <> id, false) END;"                                    \
    " IF FOUND THEN RAISE serialization_failure USING MESSAGE = 'a table was rewritten or replaced'; END IF; END$$"

static const char named_tables[] =
    CHECK_TABLES("unnest(current_setting('pgbackfill.tables')::regclass[]::oid[])");
// Only the server's table of locks knows what views, partitions, triggers and functions have used.
static const char locked_tables[] = CHECK_TABLES(
    "unnest(ARRAY(SELECT relation FROM pg_lock_status() WHERE pid = pg_backend_pid() AND relation >= 16384))");

void table_swaps_check(struct scope *scope, struct pg *pg, const struct plan *plan) {
    if (!plan->names_all_tables) {
        pg_later(scope, pg, locked_tables);
        return;
    }
    struct strings tables = strings_copy(scope, plan->reads);
    for (size_t i = 0; i < plan->writes.count; i++)
        strings_add(scope, &tables, plan->writes.items[i]);
    pg_later(
        scope, pg,
        "SELECT set_config('pgbackfill.tables', array_remove(array_agg(to_regclass(name)::oid), NULL)::text, true)"
        " FROM unnest($1::text[] || 'pg_class'::text) name",
        sql_array(scope, tables));
    pg_later(scope, pg, named_tables);
}
