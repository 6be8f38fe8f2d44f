#include "engine/step/next_step.h"

#include "plan/run_table.h"
#include "store/errors.h"
#include "util/quantity.h"

enum {
    MOST_FURTHER_ROUNDS = 5,
    STEPS_OF_ROUND = 2, // a materialization and a walk
};

static const char *list_of(const struct plan *plan) {
    return json_get_text(plan->tables, plan->step.put_off);
}

void next_step_clear_list(struct scope *scope, struct pg *pg, const struct plan *plan) {
    pg_send(pg, run_table_sql(scope, "DELETE FROM %s WHERE backfill_row IS NULL", list_of(plan)));
}

static struct next_step next_round(const struct plan_step *step, int64_t further_rounds) {
    return (struct next_step){step->again ? -1 : step->has_round, .further_rounds = further_rounds};
}

static const char *explain_stop(struct scope *scope, const struct plan_step *step, int64_t left) {
    const char *later = step->is_relied_on ? "; the later steps wait for them"
                                           : "; the later steps wait for them, unless you set on-error=skip";
    return scope_format(scope,
                        "line %d has left %s row(s) alone, which the application wrote while the job ran%s",
                        (int)step->line, quantity_print_count(scope, left), step->has_next ? later : "");
}

static bool stop_for_skipped(struct scope *scope, struct pg *pg, const struct run *run,
                             const struct lane *lane, const char **stop) {
    int64_t skipped;
    if (!errors_count_skipped_in_step(scope, pg, run, lane, &skipped))
        return false;
    if (skipped)
        *stop = scope_format(
            scope,
            "line %d has skipped %s row(s), which a later statement would delete or overwrite; the later steps wait for them",
            (int)run->plan.step.line, quantity_print_count(scope, skipped));
    return true;
}

bool next_step_find(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane,
                    const struct scan *scan, struct next_step *out) {
    const struct plan_step *step = &run->plan.step;
    *out = (struct next_step){0};
    if (run->phase != PHASE_WALK)
        return true;
    if (step->kind == STEP_MATERIALIZE) {
        *out = (struct next_step){step->has_next, .further_rounds = scan->further_rounds};
        return true;
    }
    if (step->is_relied_on && !stop_for_skipped(scope, pg, run, lane, &out->stop))
        return false;
    if (out->stop)
        return true;
    out->distance = step->has_next ? 1 + STEPS_OF_ROUND * step->has_round : 0;
    if (!step->put_off)
        return true;
    const struct rows *any =
        pg_run(scope, pg, run_table_sql(scope, "SELECT FROM %s LIMIT 1", list_of(&run->plan)));
    if (!any || !any->count)
        return any != NULL;
    if ((step->has_round || step->again) && scan->further_rounds < MOST_FURTHER_ROUNDS) {
        *out = next_round(step, scan->further_rounds + 1);
        return true;
    }
    if (!errors_add_left(scope, pg, run, lane->number, list_of(&run->plan), &lane->added.skipped))
        return false;
    if (!step->has_next || step->is_relied_on || !run->settings.skip_errors) {
        *out = next_round(step, 1);
        out->stop = explain_stop(scope, step, lane->added.skipped);
    }
    return true;
}
