#include "store/migration_order.h"

#include "util/json.h"

bool migration_order_find(struct scope *scope, struct pg *pg, const struct plan *plan, bool in_order,
                          struct migration_order *out) {
    struct plan unplanned = *plan;
    unplanned.of_migration = plan->job.migration;
    const json_t *run = scope_json(scope, json_pack("{ss so sO sO}", "job", plan->job.name, "source",
                                                    json_from_text(plan->job.source), "args", plan->values,
                                                    "plan", plan_to_json(scope, &unplanned)));
    const struct rows *earlier = pg_query(
        scope, pg,
        "SELECT * FROM {schema}.migrations_before(jsonb_populate_record(NULL::{schema}.runs, $1), $2)",
        json_print(scope, run), sql_integer(scope, in_order));
    if (!earlier)
        return false;
    *out = (struct migration_order){.awaited = rows_column(scope, earlier, 0)};
    for (size_t i = 0; i < earlier->count; i++)
        out->defers |= rows_flag(earlier, i, "defers");
    return true;
}

void migration_order_note_tables(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(scope, pg, "UPDATE {schema}.runs r SET touches = {schema}.touched_by_words(r) WHERE id = $1",
             run);
}
