#include "plan/run_table.h"

#include <inttypes.h>

const char *run_table_name(struct scope *scope, const struct pg *pg, const char *kind, const char *run) {
    return scope_format(scope, "%s.%s", pg_schema(pg),
                        sql_name(scope, scope_format(scope, "%s_%s", kind, run)));
}

const char *run_table_of_step(struct scope *scope, const struct pg *pg, const char *kind,
                              const struct plan *plan) {
    if (plan->step)
        kind = scope_format(scope, "%s_%" PRId64, kind, plan->step);
    return run_table_name(scope, pg, kind, plan->storage ? plan->storage : plan->run);
}

const struct rows *run_tables_list(struct scope *scope, struct pg *pg, const char *run) {
    return pg_query(scope, pg,
                    "SELECT format('%s.%I', $1::text, relname) AS name, pg_total_relation_size(oid) AS bytes"
                    " FROM pg_class WHERE relkind = 'r' AND right(relname, length($2) + 1) = '_' || $2"
                    " AND relname <> 'undo_' || $2 AND relnamespace ="
                    " CASE $1 WHEN 'pg_temp' THEN pg_my_temp_schema() ELSE to_regnamespace($1)::oid END",
                    pg_schema(pg), run);
}

static bool drop_tables(struct scope *scope, struct pg *pg, const char *run, bool with_inputs) {
    const struct rows *tables = run_tables_list(scope, pg, run);
    const char *input = scope_format(scope, "%s.input_", pg_schema(pg));
    for (size_t i = 0; tables && i < tables->count; i++)
        if (with_inputs || !text_starts_with(tables->items[i][0], input))
            pg_send(pg, sql_new(scope, "DROP TABLE %s", tables->items[i][0]));
    return tables != NULL;
}

bool run_tables_drop(struct scope *scope, struct pg *pg, const char *run) {
    return drop_tables(scope, pg, run, true);
}

bool run_tables_drop_derived(struct scope *scope, struct pg *pg, const char *run) {
    return drop_tables(scope, pg, run, false);
}
