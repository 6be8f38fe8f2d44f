// @snapshot: the job's rows, read once and kept in a table of the run's own.
#include "plan/run_table.h"
#include "plan/staging.h"
#include "source/keyset.h"

// The plan as it would be with no run, in which the job reads its own rows.
static struct plan without_run(const struct plan *plan) {
    struct plan copy = *plan;
    copy.run = NULL;
    return copy;
}

static void open_stored(struct batch *batch) {
    const struct plan *plan = batch->plan;
    struct plan own = without_run(plan);
    source_of_rows(&own, PHASE_WALK)->open(batch);
    batch->walk = (struct walk){.pg = batch->pg,
                                .bindings = batch->walk.bindings,
                                .table = run_table_of_step(batch->scope, batch->pg, "snapshot", plan),
                                .keyset = batch->walk.keyset,
                                .unique = plan->key_unique};
}

// Of a table it keeps the key to walk by, and the one by which a row is found again.
static const char *kept_columns(struct scope *scope, const struct plan *plan) {
    if (!plan->table)
        return "*";
    struct columns kept = {0};
    for (size_t i = 0; i < plan->key.count; i++)
        columns_add(scope, &kept, plan->key.items[i]);
    for (size_t i = 0; i < plan->walk.identity.count; i++)
        columns_add(scope, &kept, plan->walk.identity.items[i]);
    return columns_list(scope, kept, NULL);
}

static bool stage_rows(struct batch *batch, json_t *unsaved) {
    struct scope *scope = batch->scope;
    struct pg *pg = batch->pg;
    struct plan plan = without_run(batch->plan);
    struct walk own_rows = walk_job(pg, &plan, NULL);
    own_rows.keyset.nullable = false;
    struct sql *sql = sql_new(scope, "SELECT %s", kept_columns(scope, &plan));
    walk_add_rows(sql, &own_rows, &(struct range){0}, false);
    struct stored_table table = {.name = batch->walk.table};
    strings_add(scope, &table.indexes, columns_list(scope, plan.key, NULL));
    pg_send(pg, run_table_stage(pg, table.name, sql, true));
    bool kept;
    if (!staging_keep_if_small(scope, pg, &table, &kept))
        return scope_explain(scope, "@snapshot");
    return kept || staging_set_aside(scope, pg, batch->plan, &table, unsaved);
}

const struct source stored_source = {
    .open = open_stored, .stage = stage_rows, KEYSET_FUNCTIONS, .can_stripe = true};
