#include "planner/planner.h"

#include "batch/undo.h"
#include "job/check.h"
#include "plan/publication.h"
#include "plan/run_table.h"
#include "planner/indexes/choice.h"
#include "planner/inputs.h"
#include "planner/migration/migration.h"
#include "planner/resolve.h"
#include "planner/rewrite/compile.h"
#include "planner/schemas.h"
#include "planner/settings_check.h"
#include "render/session.h"

static bool resolve_plain(const struct planning *planning, struct plan *plan) {
    struct plain_job rewritten;
    plan->choices = scope_json(planning->scope, plan->choices ? json_copy(plan->choices) : json_object());
    if (!resolve_derive(planning, plan) || !plain_compile(planning, plan, &rewritten))
        return false;
    for (size_t i = 0; i < rewritten.notes.count; i++)
        strings_add(planning->scope, &plan->notes, rewritten.notes.items[i]);
    return steps_resolve(planning, plan, rewritten.steps, rewritten.step_count);
}

static bool resolve_statements(const struct planning *planning, struct plan *plan) {
    if (plan->job.plain)
        return resolve_plain(planning, plan);
    return session_adopt_sets(planning->scope, planning->pg, plan) && resolve_plan(planning, plan);
}

static const char *purpose_of_table(const struct plan *step) {
    if (step->undo.table)
        return "its undo data";
    if (step->job.snapshot)
        return "its stored rows";
    if (json_array_size(step->step.parts))
        return "what it computes once";
    return NULL;
}

static bool check_own_tables(const struct planning *planning, const struct plan *whole) {
    for (size_t i = 0; i == 0 || i < whole->step_count; i++) {
        const char *purpose = purpose_of_table(plan_step_at(whole, (int64_t)i));
        if (purpose && !publication_check_table(planning->scope, planning->pg, planning->settings, purpose))
            return false;
    }
    return true;
}

static bool resolve_schemas(const struct planning *planning, struct plan *list) {
    struct scope *scope = planning->scope;
    const char *schema;
    struct plan *first = scope_alloc(scope, sizeof *first);
    if (planning->settings->rebuild_indexes)
        return plan_refuse(scope, list, 0, "`indexes rebuild` does not go with @schemas");
    if (!schemas_resolve_list(planning, list, &schema))
        return false;
    plan_keep_own_sections(list);
    if (!schema)
        return true;
    if (!planner_resolve_schema(scope, planning->pg, list, schema,
                                scope_format(scope, "trial_%s", planning->storage), planning->settings,
                                first))
        return false;
    schemas_learn(scope, list, first);
    return true;
}

static bool resolve(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
                    const struct settings *settings) {
    if (!inputs_check_stored(scope, plan) || !check_runs_forwards(scope, &plan->job) ||
        !job_substitute(scope, &plan->job, plan_names(scope, plan), NULL))
        return false;
    struct catalog catalog = {.scope = scope, .pg = pg};
    struct planning planning = {scope, pg, &catalog, storage, settings, &plan->warnings};
    if (plan->job.by_schema && !plan->schemas.name)
        return resolve_schemas(&planning, plan);
    if (plan->job.migration)
        return migration_resolve(&planning, plan);
    return run_tables_drop_derived(scope, pg, storage) && resolve_statements(&planning, plan) &&
           check_own_tables(&planning, plan) && indexes_check(scope, pg, plan, settings);
}

// The empty parts that it makes, and the stored ones that it drops to make room for them, are rolled back.
bool planner_resolve_under(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
                           const struct settings *settings) {
    pg_later(scope, pg, "SAVEPOINT planning");
    if (!resolve(scope, pg, plan, storage, settings)) {
        // A wait for a lock says nothing about the job.
        bool waited =
            text_equal(scope->error.sqlstate, "57014") || text_equal(scope->error.sqlstate, "55P03");
        if (!waited)
            scope_blame_user(scope);
        return false;
    }
    pg_later(scope, pg, "ROLLBACK TO planning");
    pg_later(scope, pg, "RELEASE planning");
    session_enter(scope, pg, plan);
    return true;
}

bool planner_resolve(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
                     json_t *settings) {
    struct settings read;
    return settings_read(scope, settings, &read) && planner_resolve_under(scope, pg, plan, storage, &read) &&
           settings_check(scope, pg, settings);
}

bool planner_resolve_schema(struct scope *scope, struct pg *pg, const struct plan *list, const char *schema,
                            const char *storage, const struct settings *settings, struct plan *out) {
    if (!schemas_start_plan(scope, pg, list, schema, out))
        return false;
    out->storage = storage;
    return planner_resolve_under(scope, pg, out, storage, settings) &&
           schemas_check_tables(scope, pg, list, out);
}

void planner_create_tables(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run) {
    struct plan first = *plan_step_at(plan, 0);
    first.run = run;
    if (first.undo.table)
        undo_create_table(scope, pg, &first);
    run_tables_secure(scope, pg, run);
}
