#include "batch/table_pair.h"

#include "batch/action.h"
#include "batch/guard.h"
#include "util/json.h"

static void add_to_digest(struct batch *batch, const struct rows *result, int64_t changed) {
    struct digest seen = {.rows = changed};
    if (rows_have(result, "keys_digest")) {
        seen.keys_digest = rows_integer(result, 0, "keys_digest");
        seen.rows_digest = rows_integer(result, 0, "rows_digest");
        seen.examples = json_to_strings(batch->scope, rows_json(batch->scope, result, 0, "examples"));
    }
    digest_add(batch->scope, &batch->seen, &seen);
}

static bool check_and_count(struct batch *batch, const struct watch *watches) {
    const struct plan *plan = batch->plan;
    bool all_changed = false;
    for (size_t i = 0; i < plan_statements(plan)->count; i++) {
        if (!guard_check_action(batch, i, &watches[i]))
            return plan_blame(batch->scope, plan, &plan_statements(plan)->items[i]);
        int64_t changed = guard_changed(batch, i, &watches[i]);
        batch->changed += changed;
        all_changed = all_changed || changed >= batch->scanned;
        if (plan->job.drain)
            add_to_digest(batch, watches[i].result, changed);
    }
    return !plan->job.expect_all || all_changed || action_fail_unchanged(batch);
}

bool table_pair_update(struct batch *batch) {
    size_t count = plan_statements(batch->plan)->count;
    const struct rows **results = scope_alloc(batch->scope, count * sizeof *results);
    struct watch *watches = scope_alloc(batch->scope, count * sizeof *watches);
    bool counted = batch->watch_hot || batch->plan->walk.has_after_trigger;
    struct counts counts = {0};
    if (counted)
        counts.before = guard_send_counts(batch);
    for (size_t i = 0; i < count; i++) {
        watches[i] = guard_send_action(batch, i);
        results[i] = watches[i].result;
    }
    if (counted)
        counts.after = guard_send_counts(batch);
    if (!action_flush(batch, results, count))
        return false;
    if (batch->watch_hot) {
        batch->updated = counts_gain(counts, "updated");
        batch->hot = counts_gain(counts, "hot");
    }
    return check_and_count(batch, watches) &&
           (!batch->plan->walk.has_after_trigger || guard_check_keys(batch, watches, counts));
}

const struct pair table_pair = {.query = batch_bound, .update = table_pair_update};
