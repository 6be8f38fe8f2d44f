// The setting `stop-after`: it pauses the run once, and then reads "reached".
#include "engine/gate/gate.h"
#include "store/pause.h"
#include "util/number.h"
#include "util/quantity.h"

enum {
    SMALLEST_SHARE = 20 // batches shrink towards the stop, down to this fraction of its rows
};

// A procedure does not say how many rows it has changed, so for such a job it is the rows scanned.
static bool counts_changes(const struct plan *plan) {
    const struct statements *statements = plan_statements(plan);
    for (size_t i = 0; i < statements->count; i++)
        if (statement_has(&statements->items[i], 0, "call"))
            return false;
    return true;
}

static bool count_rows(const struct gate_call *call, int64_t *count) {
    const struct rows *sums = pg_query(call->scope, call->pg,
                                       "SELECT sum(rows_changed) AS changed, sum(rows_scanned) AS scanned"
                                       " FROM {schema}.lanes WHERE run_id = $1 AND phase = 'walk'",
                                       call->run->id);
    if (!sums)
        return false;
    *count = rows_integer(sums, 0, "scanned");
    if (counts_changes(&call->run->plan))
        *count = rows_integer(sums, 0, "changed");
    return true;
}

static void limit_batch(const struct settings *settings, int64_t count, struct pace *pace) {
    int64_t share = (settings->stop_after - count) / settings->lanes;
    int64_t most = number_most(share, settings->stop_after / SMALLEST_SHARE + 1);
    if (pace_size(pace, settings) > most)
        pace->sizing.limit = most;
}

// Of several lanes, only the first finds the setting still on, so a quick `resume` is not undone.
static bool pause_run(struct gate_call *call, int64_t count) {
    struct scope *scope = call->scope;
    struct run run = *call->run;
    struct pause_record record;
    if (!run_lock_again(scope, call->pg, &run))
        return false;
    if (!run.settings.stop_after || run.settings.stop_after > count)
        return true;
    if (!pause_record_read(scope, call->pg, true, &record))
        return false;
    const char *flag = pause_flag(scope, NULL, run.id);
    if (!pauses_find(record.pauses, flag))
        *SCOPE_PUSH(scope, record.pauses.items, record.pauses.count) = (struct pause){.flag = flag};
    pause_record_write(scope, call->pg, &record, record.pauses);
    run_save_settings(scope, call->pg, run.id, scope_json(scope, json_pack("{ss}", "stop-after", "reached")));
    gate_warn(call,
              scope_format(scope, "paused after %s rows, for stop-after; go on with `backfillctl resume %s`",
                           quantity_print_count(scope, count), run.id));
    return true;
}

bool gate_stop_after(struct gate_call *call, struct hold *hold) {
    const struct settings *settings = &call->run->settings;
    int64_t count;
    if (!settings->stop_after || call->run->phase != PHASE_WALK)
        return true;
    if (!count_rows(call, &count))
        return false;
    if (count < settings->stop_after) {
        limit_batch(settings, count, &call->lane->pace);
        return true;
    }
    *hold = (struct hold){.outcome = TURN_PAUSED, .reason = "paused for stop-after", .wait_ms = LANE_POLL_MS};
    pg_rollback(call->scope, call->pg);
    pg_begin(call->scope, call->pg, (struct transaction){0});
    return pg_end(call->scope, call->pg, pause_run(call, count));
}
