#include "batch/snapshot.h"

#include "plan/walk.h"

bool snapshot_take(struct scope *scope, struct pg *pg, const struct plan *of_run) {
    struct plan plan = *of_run;
    const char *table = render_snapshot_table(scope, pg, plan.run);
    struct columns kept = {0};
    for (size_t i = 0; i < plan.key.count + plan.identity.count; i++)
        columns_add(scope, &kept,
                    i < plan.key.count ? plan.key.items[i] : plan.identity.items[i - plan.key.count]);
    struct sql *sql = sql_new(scope, "CREATE TABLE %s AS SELECT %s", table,
                              plan.table ? columns_list(scope, kept, NULL) : "*");
    plan.run = NULL;
    struct walk source = walk_of(scope, pg, &plan, PHASE_WALK, NULL);
    source.keyset.nullable = false;
    walk_add_rows(sql, &source, &(struct range){0}, false);
    pg_send(pg, sql);
    pg_send(pg, sql_new(scope, "CREATE INDEX ON %s (%s)", table, columns_list(scope, plan.key, NULL)));
    return pg_run(scope, pg, sql_new(scope, "ANALYZE %s", table)) || scope_explain(scope, "@snapshot");
}
