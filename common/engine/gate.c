#include "engine/gate.h"

#include "engine/calendar.h"
#include "engine/lag.h"
#include "engine/pruning.h"

enum {
    THROTTLE_POLL_MS = 500,
    PRUNING_POLL_MS = 15,
};

static bool stop(struct work *work, struct hold hold) {
    work->hold = hold;
    return false;
}

static bool throttle(struct work *work, const char *reason) {
    return stop(work, (struct hold){STEP_THROTTLED, "throttled", reason, THROTTLE_POLL_MS, false});
}

static bool pass_pause(struct work *work) {
    return !work->paused_by ||
           stop(work,
                (struct hold){.outcome = STEP_PAUSED,
                              .reason = scope_format(work->scope, "paused by the flag %s", work->paused_by),
                              .wait_ms = THROTTLE_POLL_MS});
}

static bool pass_rest(struct work *work) {
    const struct lane *lane = &work->lane;
    return !lane->wait_ms ||
           stop(work, (struct hold){STEP_MOVED, lane->hold, lane->reason, lane->wait_ms, true});
}

static bool pass_calendar(struct work *work) {
    const char *reason;
    return calendar_check(work->scope, work->pg, &work->run, &reason) &&
           (!reason || stop(work, (struct hold){STEP_WAITING, "waiting", reason, LANE_POLL_MS, false}));
}

static bool pass_lag(struct work *work) {
    int64_t most_ms = work->run.settings.max_lag_ms;
    struct lag lag = lag_judge(work->replicas, &work->lane.pace);
    if (most_ms && lag.hidden)
        work->step.warning = "max-lag cannot hold this run, as the role cannot see how far the replicas are "
                             "behind; grant it pg_read_all_stats";
    const char *reason = lag_objection(work->scope, lag, most_ms);
    return !reason || throttle(work, reason);
}

static bool pass_throttle(struct work *work) {
    const char *query = work->run.settings.throttle;
    if (!query)
        return true;
    const struct rows *rows = pg_run(work->scope, work->pg, sql_new(work->scope, "%s", query));
    if (!rows)
        return scope_explain(work->scope, "the throttle query");
    return !text_equal(rows_first(rows), "t") || throttle(work, "the throttle query is true");
}

static bool pass_ready(struct work *work) {
    const struct plan *plan = &work->run.plan;
    const struct statement *ready = plan_section(plan, SECTION_READY);
    if (!ready || work->run.phase != PHASE_WALK || (plan->tenant_columns.count && !work->lane.tenant))
        return true;
    struct bindings bindings = {.plan = plan, .pg = work->pg, .tenant = work->lane.tenant_row};
    const struct rows *rows = pg_run(work->scope, work->pg, render_statement(work->scope, &bindings, ready));
    if (!rows)
        return plan_blame(work->scope, plan, ready);
    return text_equal(rows_first(rows), "t") ||
           stop(work, (struct hold){STEP_WAITING, "waiting", "@ready is not true yet", LANE_POLL_MS, true});
}

static bool pass_pruning(struct work *work) {
    bool early;
    return pruning_check(work, &early) &&
           (!early || stop(work, (struct hold){.outcome = STEP_MOVED, .wait_ms = PRUNING_POLL_MS}));
}

// Between windows a lane only keeps its books, so it may finish while the run is throttled.
bool gate_pass(struct work *work) {
    const struct lane *lane = &work->lane;
    bool begun = lane->tenant ? lane->course.begun : work->run.course.begun;
    if (!pass_pause(work) || !pass_rest(work))
        return false;
    if (begun && !window_in_hand(&lane->window))
        return true;
    return pass_calendar(work) && pass_lag(work) && pass_throttle(work) && pass_ready(work) &&
           pass_pruning(work);
}
