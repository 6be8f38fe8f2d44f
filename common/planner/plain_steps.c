#include "planner/plain_steps.h"

#include "catalog/relation.h"
#include "plan/run_table.h"
#include "planner/resolve.h"
#include "render/session.h"
#include "render/stored_parts.h"
#include "render/walk.h"

static json_t *name_parts(struct scope *scope, struct pg *pg, const struct step *step, const char *storage,
                          json_t *tables) {
    json_t *parts = scope_json(scope, json_array());
    for (size_t i = 0; i < step->parts.count; i++) {
        const struct part *part = &step->parts.items[i];
        json_object_set_new(tables, part->name,
                            json_from_text(run_table_name(scope, pg, part->name, storage)));
        json_array_append_new(parts, json_pack("{ss ss ss* si so sb so so}", "name", part->name, "query",
                                               part->query, "role", part->role, "line", part->line, "indexes",
                                               json_from_strings(part->indexes), "walked", part->walked,
                                               "key_names", json_from_strings(part->key_names), "key_columns",
                                               json_from_strings(part->key_columns)));
    }
    return parts;
}

static bool resolve_step(const struct planning *planning, struct plan *whole, const struct step *step,
                         struct plan *plan) {
    struct scope *scope = planning->scope;
    *plan = (struct plan){.values = whole->values,
                          .derived = whole->derived,
                          .arguments = whole->arguments,
                          .search_path = whole->search_path,
                          .origin_session = whole->origin_session,
                          .session = whole->session,
                          .tables = whole->tables,
                          .choices = json_object_size(whole->choices) ? whole->choices : NULL,
                          .step = step->place,
                          .schemas.name = whole->schemas.name,
                          .storage = whole->storage,
                          .generated = true,
                          .batches.one_lane = step->one_lane};
    plan->step.parts = name_parts(scope, planning->pg, step, planning->storage, whole->tables);
    if (!job_parse(scope, whole->job.name, whole->job.file, step->source, false, &plan->job))
        return false;
    plan->job.after = whole->job.after;
    plan->job.at_least_once = whole->job.at_least_once;
    plan->job.undo_line = whole->job.undo_line;
    session_enter(scope, planning->pg, plan);
    if (!job_substitute(scope, &plan->job, plan_names(scope, plan), plan->derived) ||
        !session_adopt_sets(scope, planning->pg, plan) ||
        !stored_parts_create_empty(scope, planning->pg, plan))
        return false;
    catalog_forget(planning->catalog);
    if (!resolve_plan(planning, plan))
        return false;
    strings_include_all(scope, &whole->uses.reads, plan->uses.reads);
    strings_include_all(scope, &whole->uses.writes, plan->uses.writes);
    whole->uses.opaque |= plan->uses.opaque;
    return true;
}

// For one figure of progress over all steps. A part is still empty, and is counted when its step begins.
static bool estimate_later_rows(struct scope *scope, struct pg *pg, struct plan *whole) {
    for (size_t i = whole->step_count - 1; i > 0; i--) {
        struct walk walk = walk_job(pg, &whole->steps[i], NULL);
        int64_t pages = 0;
        int64_t rows = 0;
        if (whole->steps[i].step.kind == STEP_WALK && !whole->steps[i].step.only_verifies &&
            !relation_pages(scope, pg, walk.table, &pages))
            return false;
        if (pages && !walk_estimate(scope, &walk, &rows))
            return false;
        whole->steps[i - 1].step.later_rows = whole->steps[i].step.later_rows + rows;
    }
    return true;
}

// Whichever step the run has stopped in, its undo takes back all of them.
static void share_undo(struct plan *whole) {
    struct plan_undo undo = {0};
    for (size_t i = 0; !undo.table && i < whole->step_count; i++)
        undo = whole->steps[i].undo;
    for (size_t i = 0; i < whole->step_count; i++)
        whole->steps[i].undo = undo;
}

static void add_step(struct scope *scope, struct plan *whole, struct plan plan, enum step_kind kind) {
    plan.step.has_next |= kind != plan.step.kind;
    plan.step.kind = kind;
    *SCOPE_PUSH(scope, whole->steps, whole->step_count) = plan;
}

bool steps_resolve(const struct planning *planning, struct plan *whole, const struct step *steps,
                   size_t count) {
    struct scope *scope = planning->scope;
    if (!whole->tables)
        whole->tables = scope_json(scope, json_object());
    for (size_t i = 0; i < count; i++) {
        struct plan plan;
        if (!resolve_step(planning, whole, &steps[i], &plan))
            return false;
        if (steps[i].parts.count)
            add_step(scope, whole, plan, STEP_MATERIALIZE);
        if (steps[i].place.kind != STEP_MATERIALIZE)
            add_step(scope, whole, plan, steps[i].place.kind);
    }
    share_undo(whole);
    return estimate_later_rows(scope, planning->pg, whole);
}
