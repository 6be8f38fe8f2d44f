#include "control/launch.h"

#include "control/after.h"
#include "control/namesakes.h"
#include "control/take_back.h"
#include "engine/gate/calendar.h"
#include "engine/schedule/lane_pool.h"
#include "job/folder.h"
#include "job/layout.h"
#include "pg/alone.h"
#include "plan/arguments.h"
#include "planner/inputs.h"
#include "planner/planner.h"
#include "planner/settings_check.h"
#include "render/session.h"
#include "store/identity.h"
#include "store/migration_order.h"
#include "store/run_order.h"
#include "store/schema.h"
#include "util/user.h"

static bool may_replace(const struct launch_request *request, enum run_state state) {
    return request->again &&
           (run_state_is_complete(state) || (run_state_is_stopped(state) && request->from_start));
}

static bool read_after(struct scope *scope, struct pg *pg, struct launch *launch) {
    const struct rows *rows =
        pg_query(scope, pg, "SELECT plan->'after' AS after FROM {schema}.runs WHERE id = $1", launch->run);
    if (rows)
        launch->after = json_to_strings(scope, rows_json(scope, rows, 0, "after"));
    return rows != NULL;
}

static bool find_run(struct scope *scope, struct pg *pg, const struct launch_request *request,
                     const struct plan *plan, const json_t *given, struct launch *out) {
    struct existing_run found;
    if (!namesakes_adopt(scope, pg, &plan->job, request->jobs_folder) ||
        !identity_find_run(scope, pg, plan, given, request->again, &found) ||
        (found.source_changed && !namesakes_check(scope, pg, &plan->job, found.id)))
        return false;
    *out = (struct launch){
        .run = found.id, .state = found.state, .lapse = found.lapse, .source_changed = found.source_changed};
    return read_after(scope, pg, out);
}

// So that `status` says what the run waits for before any worker has seen it.
static bool mark_waiting(struct scope *scope, struct pg *pg, struct run *run) {
    const char *reason;
    if (!calendar_check(scope, pg, run, &reason))
        return false;
    if (reason)
        run_wait(scope, pg, run, reason);
    return true;
}

static bool place_in_order(struct scope *scope, struct pg *pg, const struct precedence *earlier,
                           const struct job *job, const struct run *run, struct strings migrations) {
    struct strings awaited;
    if (!precedence_choose(scope, pg, earlier, run->id, &awaited))
        return false;
    strings_include_all(scope, &awaited, migrations);
    if (awaited.count)
        run_order_save(scope, pg, run->id, awaited);
    struct strings settled = precedence_runs(scope, earlier);
    strings_include_all(scope, &settled, migrations);
    if (layout_is_migration(scope, job->file))
        run_order_keep(scope, pg, run, settled);
    return true;
}

static json_t *given_settings(struct scope *scope, const struct launch_request *request) {
    json_t *settings = scope_json(scope, json_object());
    json_object_update(settings, request->job->settings);
    json_object_update(settings, (json_t *)request->settings);
    return settings;
}

// A worker has neither the file of an @input nor, to plan it, the code of a C job.
static bool can_defer(const struct job *job) {
    return !job->input_count && job->kind != JOB_C;
}

static bool defer(struct scope *scope, struct pg *pg, const struct precedence *earlier, struct plan *plan,
                  json_t *settings) {
    if (earlier->refused_count)
        return plan_refuse(scope, plan, 0, "not enqueued, as it comes after %s; fix that job first",
                           earlier->refused[0]->name);
    plan->unplanned = true;
    plan->of_migration = plan->job.migration;
    strings_add(
        scope, &plan->notes,
        scope_format(scope,
                     "%s is checked when its turn comes, as an earlier run has yet to change the schema",
                     plan->job.name));
    return settings_check(scope, pg, settings);
}

static bool resolve(struct scope *scope, struct pg *pg, const struct launch_request *request,
                    const struct precedence *earlier, struct plan *plan, const char *id, json_t *settings) {
    return inputs_store(scope, pg, plan, request->arguments, settings, id) &&
           planner_resolve(scope, pg, plan, id, settings) && precedence_check(scope, pg, earlier, plan);
}

static bool create_run(struct scope *scope, struct pg *pg, const struct launch_request *request,
                       struct plan *plan, const json_t *given, struct launch *out) {
    json_t *settings = given_settings(scope, request);
    *out = (struct launch){.created = true, .lapse = out->lapse};
    struct new_run new = {
        .id = run_new_id(scope), .given = given, .settings = settings, .started_by = request->started_by};
    if (!new.started_by)
        new.started_by = process_user(scope);
    struct precedence earlier = request->earlier ? *request->earlier : precedence_new(scope);
    struct run run;
    struct migration_order order;
    bool in_order = request->earlier || layout_is_migration(scope, plan->job.file);
    if (!after_check(scope, pg, request->jobs_folder, &plan->job, earlier.checked) ||
        !migration_order_find(scope, pg, plan, in_order, &order))
        return false;
    bool sound = order.defers && can_defer(&plan->job)
                     ? defer(scope, pg, &earlier, plan, settings)
                     : resolve(scope, pg, request, &earlier, plan, new.id, settings);
    if (!sound || !run_insert(scope, pg, plan, new, &run))
        return false;
    if (plan->unplanned)
        migration_order_note_tables(scope, pg, run.id);
    planner_create_tables(scope, pg, plan, run.id);
    identity_save(scope, pg, request->job, plan, run.id);
    if (!place_in_order(scope, pg, &earlier, request->job, &run, order.awaited) ||
        !lane_pool_fill(scope, pg, &run, &(struct turns){0}) || !mark_waiting(scope, pg, &run))
        return false;
    out->after = plan->job.after;
    out->warnings = plan->warnings;
    out->notes = plan->notes;
    out->run = run.id;
    out->state = run.state;
    return true;
}

// What holds back the runs of `earlier` is known to its caller, and is not looked for again.
static bool add_awaited(struct scope *scope, struct pg *pg, const struct precedence *earlier,
                        struct launch *launch) {
    const struct rows *awaited = run_order_read_awaited(scope, pg, launch->run);
    if (!awaited)
        return false;
    struct strings unknown = {0};
    launch->after = strings_copy(scope, launch->after);
    for (size_t i = 0; i < awaited->count; i++) {
        const char *id = rows_text(awaited, i, "id");
        strings_include(scope, &launch->after, rows_text(awaited, i, "job"));
        if (!rows_flag(awaited, i, "active") || !earlier || !json_object_get(earlier->places, id))
            strings_add(scope, &unknown, id);
    }
    if (!unknown.count)
        return true;
    const struct rows *obstacles = run_order_read_obstacles(scope, pg, unknown);
    if (!obstacles)
        return false;
    strings_include_all(scope, &launch->after, rows_column(scope, obstacles, 0));
    launch->stranded = obstacles->count > 0;
    return true;
}

// Creates nothing if the run that is to be replaced has remains on the tables.
static bool replace_or_create(struct scope *scope, struct pg *pg, const struct launch_request *request,
                              struct plan *plan, const json_t *given, struct launch *out, bool *has_remains) {
    if (out->run && !take_back_is_due(scope, pg, out->run, has_remains))
        return false;
    return *has_remains || create_run(scope, pg, request, plan, given, out);
}

// A job that has its run is not checked again: its columns may be long gone.
static bool try_launch(struct scope *scope, struct pg *pg, const struct launch_request *request,
                       struct launch *out, bool *has_remains) {
    *has_remains = false;
    struct plan plan = {.job = *request->job, .reads_files = request->reads_files};
    struct settings settings;
    json_t *given;
    pg_begin(scope, pg, (struct transaction){0});
    bool done = settings_read(scope, given_settings(scope, request), &settings) &&
                schema_ensure_for(scope, pg, &settings) && session_capture(scope, pg, &plan) &&
                arguments_resolve(scope, pg, &plan, request->arguments, &given) &&
                find_run(scope, pg, request, &plan, given, out) &&
                ((out->run && !may_replace(request, out->state)) ||
                 replace_or_create(scope, pg, request, &plan, given, out, has_remains)) &&
                add_awaited(scope, pg, request->earlier, out);
    return pg_end(scope, pg, done);
}

bool launch_run(struct scope *scope, struct pg *pg, const struct launch_request *request,
                struct launch *out) {
    bool has_remains;
    if (!try_launch(scope, pg, request, out, &has_remains))
        return false;
    return !has_remains || (take_back(scope, pg, out->run, &(struct strings){0}) &&
                            try_launch(scope, pg, request, out, &has_remains));
}

bool launch_find(struct scope *scope, struct pg *pg, const char *run, struct launch *out) {
    *out = (struct launch){.run = run};
    return read_after(scope, pg, out) && add_awaited(scope, pg, NULL, out);
}

bool launch_foresee(struct scope *scope, struct pg *pg, const struct launch_request *request, struct run *run,
                    struct strings *warnings) {
    *run = (struct run){.plan = {.job = *request->job, .reads_files = request->reads_files}};
    json_t *settings = given_settings(scope, request);
    json_t *given;
    bool rehearses = request->job->input_count > 0;
    if (rehearses && !pg_rehearse(scope, pg))
        return false;
    pg_begin(scope, pg, (struct transaction){0});
    // Planning makes empty tables in our schema, which no run may have made yet.
    if (!pg_is_rehearsing(pg))
        pg_later(
            scope, pg,
            "DO $pgbackfill$BEGIN CREATE SCHEMA IF NOT EXISTS {schema};"
            " EXCEPTION WHEN insufficient_privilege OR read_only_sql_transaction THEN NULL; END$pgbackfill$");
    bool sound = session_capture(scope, pg, &run->plan) &&
                 arguments_resolve(scope, pg, &run->plan, request->arguments, &given) &&
                 inputs_store(scope, pg, &run->plan, request->arguments, settings, "dry_run") &&
                 planner_resolve(scope, pg, &run->plan, "dry_run", settings) &&
                 settings_read(scope, settings, &run->settings);
    if (rehearses)
        sound = pg_end(scope, pg, sound);
    else
        pg_rollback(scope, pg);
    *warnings = run->plan.warnings;
    return sound;
}

json_t *launch_normalise(struct scope *scope, struct pg *pg, const char *run, const json_t *typed) {
    struct run stored;
    pg_begin(scope, pg, (struct transaction){0});
    json_t *values = NULL;
    if (run_read(scope, pg, run, &stored)) {
        // The types are the caller's choice, and their checks may be its code.
        json_t *caller = json_object_get(stored.plan.origin_session, "role");
        if (caller)
            pg_limit(scope, pg,
                     (struct transaction){.session = scope_json(scope, json_pack("{sO}", "role", caller))});
        stored.plan.reads_files = true;
        values = arguments_normalise(scope, pg, &stored.plan, typed);
    }
    pg_rollback(scope, pg);
    return values;
}
