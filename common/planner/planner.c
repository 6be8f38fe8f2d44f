#include "planner/planner.h"

#include "batch/undo.h"
#include "job/catalog.h"
#include "job/check.h"
#include "plain/compile.h"
#include "plan/isolation.h"
#include "plan/publication.h"
#include "plan/resolve.h"
#include "plan/run_table.h"
#include "plan/session.h"
#include "planner/indexes/choice.h"
#include "planner/inputs.h"
#include "planner/schemas.h"
#include "planner/settings_check.h"

static bool resolve_steps(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
                          const struct plain_job *compiled) {
    for (size_t i = 0; i < compiled->notes.count; i++)
        strings_add(scope, &plan->notes, compiled->notes.items[i]);
    return steps_resolve(scope, pg, plan, storage, compiled->steps, compiled->step_count);
}

static bool resolve_batched(struct scope *scope, struct pg *pg, struct plan *plan) {
    return session_adopt_sets(scope, pg, plan) && resolve_plan(scope, pg, plan, &plan->warnings);
}

// `source` is the job without its :batch. What that cannot be compiled for may still be right as it is
// written.
static bool resolve_built_in(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
                             const char *source) {
    struct plan plain = *plan;
    struct plain_job compiled;
    if (!job_parse(scope, plan->job.name, plan->job.file, source, false, &plain.job) ||
        !job_substitute(scope, &plain.job, plan_names(scope, plan), NULL))
        return false;
    if (plain_compile(scope, pg, &plain, storage, &compiled))
        return resolve_steps(scope, pg, plan, storage, &compiled);
    if (scope->error.kind != ERROR_USAGE)
        return false;
    strings_add(scope, &plan->warnings,
                scope_format(scope, "the result may differ from that of the one statement: %s",
                             scope->error.message));
    scope_clear_error(scope);
    return resolve_batched(scope, pg, plan);
}

static bool resolve_statements(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage) {
    const char *plain_source = catalog_plain_source(scope, &plan->job);
    if (plain_source)
        return resolve_built_in(scope, pg, plan, storage, plain_source);
    if (!plan->job.plain)
        return resolve_batched(scope, pg, plan);
    struct plain_job compiled;
    return resolve_derive(scope, pg, plan) && plain_compile(scope, pg, plan, storage, &compiled) &&
           resolve_steps(scope, pg, plan, storage, &compiled);
}

static const char *purpose_of_table(const struct plan *step) {
    if (step->undo_table)
        return "its undo data";
    if (step->job.snapshot)
        return "its stored rows";
    if (json_array_size(step->parts))
        return "what it computes once";
    return NULL;
}

// What the settings add to each step's plan, or ask of it.
static bool complete_steps(struct scope *scope, struct pg *pg, struct plan *whole,
                           const struct settings *settings) {
    struct plan *steps = whole->step_count ? whole->steps : whole;
    for (struct plan *step = steps; step == steps || step < steps + whole->step_count; step++) {
        session_enter(scope, pg, step);
        if (!isolation_resolve(scope, pg, step, settings->isolation, &whole->warnings))
            return false;
        if (purpose_of_table(step) && !publication_check_table(scope, pg, settings, purpose_of_table(step)))
            return false;
    }
    return true;
}

static bool resolve_schemas(struct scope *scope, struct pg *pg, struct plan *list, const char *storage,
                            const struct settings *settings) {
    const char *schema;
    struct plan *first = scope_alloc(scope, sizeof *first);
    if (settings->rebuild_indexes)
        return plan_refuse(scope, list, 0, "`indexes rebuild` does not go with @schemas");
    if (!schemas_resolve_list(scope, pg, list, &schema))
        return false;
    plan_keep_own_sections(list);
    if (!schema)
        return true;
    if (!planner_resolve_schema(scope, pg, list, schema, scope_format(scope, "trial_%s", storage), settings,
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
    if (plan->job.by_schema && !plan->schema)
        return resolve_schemas(scope, pg, plan, storage, settings);
    return run_tables_drop_derived(scope, pg, storage) && resolve_statements(scope, pg, plan, storage) &&
           complete_steps(scope, pg, plan, settings) && indexes_check(scope, pg, plan, settings);
}

// The empty parts that it makes, and the stored ones that it drops to make room for them, are rolled back.
static bool resolve_in_savepoint(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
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
    return settings_read(scope, settings, &read) && resolve_in_savepoint(scope, pg, plan, storage, &read) &&
           settings_check(scope, pg, settings);
}

bool planner_resolve_schema(struct scope *scope, struct pg *pg, const struct plan *list, const char *schema,
                            const char *storage, const struct settings *settings, struct plan *out) {
    if (!schemas_start_plan(scope, pg, list, schema, out))
        return false;
    out->storage = storage;
    return resolve_in_savepoint(scope, pg, out, storage, settings) &&
           schemas_check_tables(scope, pg, list, out);
}

void planner_create_tables(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run) {
    struct plan first = *plan_step(plan, 0);
    first.run = run;
    if (first.undo_table)
        undo_create_table(scope, pg, &first);
    run_tables_secure(scope, pg, run);
}
