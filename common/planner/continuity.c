#include "planner/continuity.h"

#include "plan/fingerprint.h"
#include "planner/edits.h"
#include "util/json.h"

static bool same_text(struct scope *scope, const char *a, const char *b) {
    struct statements one;
    struct statements other;
    if (!a || !b || !statements_read(scope, NULL, 1, a, &one) ||
        !statements_read(scope, NULL, 1, b, &other) || one.count != other.count)
        return false;
    for (size_t i = 0; i < one.count; i++)
        if (!edit_is_none(&one.items[i], &other.items[i]))
            return false;
    return true;
}

static bool same_types(struct columns a, struct columns b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (!types_agree(a.items[i].type, b.items[i].type))
            return false;
    return a.count == b.count;
}

static bool same_columns(struct columns a, struct columns b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (!text_equal(a.items[i].name, b.items[i].name))
            return false;
    return same_types(a, b);
}

static bool same_parts(struct scope *scope, const json_t *a, const json_t *b) {
    for (size_t i = 0; i < json_array_size(a); i++)
        if (!same_text(scope, json_get_text(json_array_get(a, i), "query"),
                       json_get_text(json_array_get(b, i), "query")))
            return false;
    return json_array_size(a) == json_array_size(b);
}

int64_t continuity_place(struct standing standing) {
    const struct plan_step *step = &standing.step->step;
    bool follows_its_parts = step->kind != STEP_MATERIALIZE && json_array_size(step->parts);
    return standing.place - (follows_its_parts && !standing.begun);
}

// The parts of the step in hand are compared with the rest of it.
static bool same_finished_steps(struct scope *scope, struct standing standing, const struct plan *edited) {
    const json_t *steps = json_object_get(standing.whole, "steps");
    for (size_t i = 0; i < (size_t)continuity_place(standing); i++) {
        const json_t *old = json_array_get(steps, i);
        if (i + 1 >= edited->step_count)
            return false;
        const struct plan *now = &edited->steps[i];
        bool is_in_hand =
            standing.begun && json_array_size(standing.step->step.parts) && (int64_t)i + 1 == standing.place;
        if (!is_in_hand && (!same_text(scope, json_get_text(old, "source"), now->job.source) ||
                            !same_parts(scope, json_object_get(old, "parts"), now->step.parts)))
            return false;
    }
    return true;
}

// A table or a column may have been renamed.
static bool compare_keys(struct scope *scope, struct pg *pg, const json_t *fingerprint, struct origin old,
                         struct origin now, bool *same) {
    *same = !old.table && !now.table;
    if (!old.table || !now.table)
        return true;
    if (!fingerprint_same_key(scope, pg, fingerprint, old, now, same))
        return false;
    *same &= same_types(old.key, now.key);
    return true;
}

// Of a query's key that was a table's column: whether it is now computed, or another column of that table.
static bool has_left_its_column(const struct plan *old, const struct plan *now) {
    return old->query.origin.table &&
           (!now->query.origin.table || text_equal(old->query.origin.table, now->query.origin.table));
}

// Stored rows and undo data have columns under the names of their time.
static const char *stored_difference(struct scope *scope, const struct plan *old, const struct plan *now) {
    if (!same_parts(scope, old->step.parts, now->step.parts))
        return "a part that has been computed once and applied to some rows";
    if (old->job.snapshot != now->job.snapshot)
        return "its @snapshot";
    if (old->job.snapshot &&
        (!same_columns(old->query.columns, now->query.columns) || !same_columns(old->key, now->key) ||
         !edit_is_none(plan_section(old, SECTION_QUERY), plan_section(now, SECTION_QUERY))))
        return "the rows of its @snapshot, which were stored by the old @query";
    return NULL;
}

static bool find_difference(struct scope *scope, struct pg *pg, struct standing standing,
                            const struct plan *now, const char **changed) {
    const struct plan *old = standing.step;
    bool same_key;
    bool same_undo;
    if (!compare_keys(scope, pg, standing.fingerprint, plan_walked(old), plan_walked(now), &same_key) ||
        !compare_keys(scope, pg, standing.fingerprint, (struct origin){old->undo.table, old->undo.key},
                      (struct origin){now->undo.table, now->undo.key}, &same_undo))
        return false;
    if (!old->table && same_columns(old->key, now->key) && !has_left_its_column(old, now))
        same_key = true;
    if (!same_undo || old->undo.deletes != now->undo.deletes || !same_columns(old->undo.key, now->undo.key) ||
        !same_types(old->undo.columns, now->undo.columns) ||
        (old->undo.table && text_equal(old->undo.table, now->undo.table) &&
         !same_columns(old->undo.columns, now->undo.columns)))
        *changed = "what @undo keeps";
    else if (!standing.begun)
        *changed = NULL;
    else if (old->job.kind != now->job.kind || old->step.kind != now->step.kind ||
             (!same_key && !text_equal(old->table, now->table)))
        *changed = "what it walks";
    else if (!same_key || !same_types(old->key, now->key))
        *changed = "its key";
    else if (!same_columns(old->tenants.columns, now->tenants.columns))
        *changed = "the columns of @tenants";
    else
        *changed = stored_difference(scope, old, now);
    return true;
}

bool continuity_check(struct scope *scope, struct pg *pg, struct standing standing,
                      const struct plan *edited) {
    const char *changed = "a statement that has been run already";
    if (same_finished_steps(scope, standing, edited) &&
        !find_difference(scope, pg, standing, plan_step_at(edited, continuity_place(standing)), &changed))
        return false;
    return !changed ||
           plan_refuse(
               scope, edited, 0,
               "the job has changed %s, so the run cannot go on from its cursor; put that back, or start over "
               "with `enqueue --again --from-start`",
               changed);
}
