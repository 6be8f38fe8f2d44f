#include "engine/gate/calendar.h"

#include "engine/gate/gate.h"

static bool check_at(struct scope *scope, struct pg *pg, const char *at, const char **reason) {
    const struct rows *rows = pg_query(scope, pg, "SELECT $1::timestamptz > clock_timestamp() AS early", at);
    if (rows && rows_flag(rows, 0, "early"))
        *reason = scope_format(scope, "starts at %s", at);
    return rows != NULL;
}

static bool check_after(struct scope *scope, struct pg *pg, const struct plan *plan, const char *job,
                        const char **reason) {
    const struct rows *rows = pg_query(
        scope, pg, "SELECT state, lapse, passes FROM {schema}.counted_runs($1, $2) ORDER BY passes LIMIT 1",
        job, plan->search_path);
    if (rows && !rows->count)
        *reason = scope_format(scope, "comes after %s, which has not been enqueued", job);
    else if (rows && rows_text(rows, 0, "lapse"))
        *reason = scope_format(scope, "comes after %s, whose run no longer counts, as %s", job,
                               rows_text(rows, 0, "lapse"));
    else if (rows && !rows_flag(rows, 0, "passes"))
        *reason = scope_format(scope, "comes after %s, whose run is %s", job, rows_first(rows));
    return rows != NULL;
}

static bool check_earlier_runs(struct scope *scope, struct pg *pg, const struct run *run,
                               const char **reason) {
    const struct rows *rows = run_read_awaited(scope, pg, run->id);
    if (rows && rows->count)
        *reason = scope_format(scope, "comes after %s, whose run is %s%s", rows_text(rows, 0, "job"),
                               rows_text(rows, 0, "state"),
                               rows_flag(rows, 0, "active") ? "" : "; retry or accept that");
    return rows != NULL;
}

// The hours are those of a wall clock in the zone, so they follow its daylight saving.
static bool check_window(struct scope *scope, struct pg *pg, const struct hours *hours, const char **reason) {
    const struct rows *rows = pg_query(
        scope, pg,
        "SELECT zone, floor(extract(epoch FROM (clock_timestamp() AT TIME ZONE zone)::time) / 60) AS minute"
        " FROM coalesce($1, current_setting('TimeZone')) zone",
        hours->zone);
    if (!rows)
        return false;
    bool opened = rows_integer(rows, 0, "minute") >= hours->from_minute;
    bool closed = rows_integer(rows, 0, "minute") >= hours->until_minute;
    bool is_open = opened && !closed;
    bool spans_midnight = hours->from_minute >= hours->until_minute;
    if (spans_midnight)
        is_open = opened || !closed;
    if (!is_open)
        *reason = scope_format(scope, "outside its window; goes on at %02d:%02d %s", hours->from_minute / 60,
                               hours->from_minute % 60, rows_text(rows, 0, "zone"));
    return true;
}

bool calendar_check(struct scope *scope, struct pg *pg, const struct run *run, const char **reason) {
    const struct settings *settings = &run->settings;
    struct strings after = run->plan.job.after;
    bool to_start = !run->started && run->phase == PHASE_WALK;
    *reason = NULL;
    if (to_start && settings->at && !check_at(scope, pg, settings->at, reason))
        return false;
    for (size_t i = 0; to_start && !*reason && i < after.count; i++)
        if (!check_after(scope, pg, &run->plan, after.items[i], reason))
            return false;
    if (to_start && !*reason && !check_earlier_runs(scope, pg, run, reason))
        return false;
    return *reason || !settings->window.set || check_window(scope, pg, &settings->window, reason);
}

bool gate_calendar(struct gate_call *call, struct hold *hold) {
    const char *reason;
    if (!calendar_check(call->scope, call->pg, call->run, &reason))
        return false;
    if (reason)
        *hold = hold_waiting(reason);
    return true;
}
