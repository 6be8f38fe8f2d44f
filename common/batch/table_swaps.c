#include "batch/table_swaps.h"

// pg_class is read through the snapshot, while the functions know the present. A table that this transaction
// has made and dropped is in neither.
#define FIND_SWAPS(tables)                                                                                        \
    "SELECT set_config('pgbackfill.swaps', count(*)::text, true)"                                                 \
    " FROM unnest(ARRAY(" tables ")) used (id) LEFT JOIN pg_class ON oid = id"                                    \
    " WHERE CASE WHEN oid IS NULL THEN id::regclass::text <> id::text"                                            \
    " ELSE relfilenode NOT IN (0, pg_relation_filenode(id))"                                                      \
    "  OR id::regclass::text NOT IN (quote_ident(relname), format('%s.%I', relnamespace::regnamespace, relname))" \
    "  OR relispartition <> coalesce(pg_partition_root(id) <> id, false) END"

static const char among_named[] = FIND_SWAPS("SELECT to_regclass(name)::oid FROM unnest($1::text[]) name");
// Only the server's table of locks knows what views, partitions, triggers and functions have used.
static const char among_locked[] =
    FIND_SWAPS("SELECT relation FROM pg_lock_status() WHERE pid = pg_backend_pid() AND relation >= $1");
static const char first_user_oid[] = "16384";

// A query in here would be planned anew for each batch.
static const char fail_on_swaps[] =
    "DO $$BEGIN IF current_setting('pgbackfill.swaps') <> '0' THEN"
    " RAISE serialization_failure USING MESSAGE = 'a table was rewritten or replaced'; END IF; END$$";

static struct strings named_tables(struct scope *scope, const struct plan *plan) {
    struct strings tables = strings_copy(scope, plan->uses.reads);
    for (size_t i = 0; i < plan->uses.writes.count; i++)
        strings_add(scope, &tables, plan->uses.writes.items[i]);
    return tables;
}

void table_swaps_check(struct scope *scope, struct pg *pg, const struct plan *plan) {
    if (plan->uses.names_all_tables)
        pg_later(scope, pg, among_named, sql_array(scope, named_tables(scope, plan)));
    else
        pg_later(scope, pg, among_locked, first_user_oid);
    pg_later(scope, pg, fail_on_swaps);
}
