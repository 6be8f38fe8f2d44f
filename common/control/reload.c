#include "control/reload.h"

#include "plan/arguments.h"
#include "plan/session.h"
#include "planner/planner.h"
#include "planner/settings_check.h"

static bool same_columns(struct columns a, struct columns b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (!text_equal(a.items[i].name, b.items[i].name) || !text_equal(a.items[i].type, b.items[i].type))
            return false;
    return a.count == b.count;
}

// What the cursors, the snapshot and the undo data depend on. NULL if all of it is the same.
static const char *difference(const struct plan *old, const struct plan *mended) {
    if (old->job.kind != mended->job.kind || !text_equal(old->table, mended->table))
        return "what it walks";
    if (!same_columns(old->key, mended->key))
        return "its key";
    if (!same_columns(old->tenant_columns, mended->tenant_columns))
        return "the columns of @tenants";
    if (old->job.snapshot != mended->job.snapshot ||
        (old->job.snapshot && !same_columns(old->columns, mended->columns)))
        return "its @snapshot";
    if (!text_equal(old->undo_table, mended->undo_table) || old->undo_deletes != mended->undo_deletes ||
        !same_columns(old->undo_columns, mended->undo_columns))
        return "what @undo keeps";
    return NULL;
}

// Only the lines that were edited override what flags and `backfillctl set` have given.
static json_t *edited_settings(struct scope *scope, const struct job *old, const struct job *mended) {
    json_t *edited = scope_json(scope, json_object());
    const char *name;
    json_t *value;
    json_object_foreach(mended->settings, name, value) {
        if (!json_equal(value, json_object_get(old->settings, name)))
            json_object_set(edited, name, value);
    }
    return edited;
}

bool reload_run(struct scope *scope, struct pg *pg, struct run *run, const struct job *job) {
    struct plan plan = {.job = *job, .tables = scope_json(scope, json_copy(run->plan.tables))};
    json_t *settings = edited_settings(scope, &run->plan.job, job);
    json_t *given;
    plan_set_session(scope, &plan, run->plan.origin_session);
    session_enter(scope, pg, &plan);
    if (!arguments_resolve(scope, pg, &plan, run->plan.values, &given) ||
        !planner_resolve(scope, pg, &plan, run->id) || !settings_check(scope, pg, settings))
        return false;
    const char *changed = difference(&run->plan, &plan);
    if (changed)
        return plan_refuse(
            scope, &plan, 0,
            "the job has changed %s, so the run cannot go on from its cursor; put that back, or "
            "start over with `enqueue --again --from-start`",
            changed);
    run_save_plan(scope, pg, run->id, &plan);
    run_save_settings(scope, pg, run->id, settings);
    return run_read(scope, pg, run->id, run);
}
