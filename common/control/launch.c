#include "control/launch.h"

#include "control/namesakes.h"
#include "engine/gate/calendar.h"
#include "engine/schedule/lane_pool.h"
#include "job/folder.h"
#include "job/layout.h"
#include "plan/arguments.h"
#include "planner/inputs.h"
#include "planner/planner.h"
#include "render/session.h"
#include "store/identity.h"
#include "store/schema.h"
#include "util/user.h"

// `chain` is the jobs that lead to `job`, itself last. One that is known only by its runs ends the search.
static bool check_after(struct scope *scope, struct pg *pg, const char *folder, const struct job *job,
                        struct strings chain) {
    for (size_t i = 0; i < job->after.count; i++) {
        const char *name = job->after.items[i];
        struct strings longer = strings_copy(scope, chain);
        strings_add(scope, &longer, name);
        if (strings_contain(chain, name))
            return scope_fail(scope, ERROR_USAGE,
                              "%s: @after makes a cycle, so none of these could start: %s", job->file,
                              strings_join(scope, longer, " after "));
        const struct rows *runs =
            pg_query(scope, pg, "SELECT FROM {schema}.runs WHERE job = $1 LIMIT 1", name);
        struct job earlier;
        if (!runs)
            return false;
        bool loaded = job_folder_load(scope, folder, name, &earlier);
        if (!loaded && !runs->count)
            return scope_explain(scope, "%s: @after %s", job->file, name);
        scope_clear_error(scope);
        if (loaded && !check_after(scope, pg, folder, &earlier, longer))
            return false;
    }
    return true;
}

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

static json_t *given_settings(struct scope *scope, const struct launch_request *request) {
    json_t *settings = scope_json(scope, json_object());
    json_object_update(settings, request->job->settings);
    json_object_update(settings, (json_t *)request->settings);
    return settings;
}

static bool create_run(struct scope *scope, struct pg *pg, const struct launch_request *request,
                       struct plan *plan, const json_t *given, struct launch *out) {
    json_t *settings = given_settings(scope, request);
    *out = (struct launch){.created = true, .lapse = out->lapse};
    struct new_run new = {
        .id = run_new_id(scope), .given = given, .settings = settings, .started_by = request->started_by};
    if (!new.started_by)
        new.started_by = process_user(scope);
    struct run run;
    if (!check_after(scope, pg, request->jobs_folder, &plan->job, (struct strings){&plan->job.name, 1}) ||
        !inputs_store(scope, pg, plan, request->arguments, settings, new.id) ||
        !planner_resolve(scope, pg, plan, new.id, settings) ||
        !precedence_add(scope, pg, plan, request->earlier) || !run_insert(scope, pg, plan, new, &run))
        return false;
    planner_create_tables(scope, pg, plan, run.id);
    identity_save(scope, pg, request->job, plan, run.id);
    if (layout_is_migration(scope, request->job->file))
        run_keep_order(scope, pg, &run);
    if (!lane_pool_fill(scope, pg, &run, &(struct turns){0}) || !mark_waiting(scope, pg, &run))
        return false;
    out->after = plan->job.after;
    out->warnings = plan->warnings;
    out->notes = plan->notes;
    out->run = run.id;
    out->state = run.state;
    return true;
}

static bool add_awaited(struct scope *scope, struct pg *pg, struct launch *launch) {
    const struct rows *awaited = run_read_awaited(scope, pg, launch->run);
    if (!awaited)
        return false;
    launch->after = strings_copy(scope, launch->after);
    for (size_t i = 0; i < awaited->count; i++)
        strings_include(scope, &launch->after, rows_text(awaited, i, "job"));
    launch->stranded = awaited->count && !rows_flag(awaited, 0, "active");
    return true;
}

// A job that has its run is not checked again: its columns may be long gone.
bool launch_run(struct scope *scope, struct pg *pg, const struct launch_request *request,
                struct launch *out) {
    struct plan plan = {.job = *request->job, .reads_files = request->reads_files};
    struct settings settings;
    json_t *given;
    pg_begin(scope, pg, (struct transaction){0});
    bool done = settings_read(scope, given_settings(scope, request), &settings) &&
                schema_ensure_for(scope, pg, &settings) && session_capture(scope, pg, &plan) &&
                arguments_resolve(scope, pg, &plan, request->arguments, &given) &&
                find_run(scope, pg, request, &plan, given, out) &&
                ((out->run && !may_replace(request, out->state)) ||
                 create_run(scope, pg, request, &plan, given, out)) &&
                add_awaited(scope, pg, out);
    return pg_end(scope, pg, done);
}

bool launch_find(struct scope *scope, struct pg *pg, const char *run, struct launch *out) {
    *out = (struct launch){.run = run};
    return read_after(scope, pg, out) && add_awaited(scope, pg, out);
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
