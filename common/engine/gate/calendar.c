#include "engine/gate/calendar.h"

#include "engine/gate/gate.h"
#include "store/run_order.h"
#include "util/number.h"

enum {
    MINUTE_MS = 60 * 1000,
    DAY_MS = 24 * 60 * MINUTE_MS,
    // The clocks may be put forward, or a table moved so that other runs count.
    LONGEST_PARKING_MS = 5 * MINUTE_MS,
};

// What a run is waiting for.
struct wait {
    const char *reason; // NULL: nothing
    const char *job;
    int64_t ms; // for a time
};

static bool check_at(struct scope *scope, struct pg *pg, const char *at, struct wait *wait) {
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT ceil(extract(epoch FROM least(at, now + '1 day') - now) * 1000)::bigint AS ms"
                 " FROM CAST($1 AS timestamptz) at, clock_timestamp() now WHERE at > now",
                 at);
    if (rows && rows->count)
        *wait = (struct wait){scope_format(scope, "starts at %s", at), .ms = rows_integer(rows, 0, "ms")};
    return rows != NULL;
}

static bool check_after(struct scope *scope, struct pg *pg, const struct plan *plan, const char *job,
                        struct wait *wait) {
    const struct rows *rows = pg_query(
        scope, pg, "SELECT state, lapse, passes FROM {schema}.counted_runs($1, $2) ORDER BY passes LIMIT 1",
        job, plan->search_path);
    if (!rows || rows_flag(rows, 0, "passes"))
        return rows != NULL;
    const char *why = "which has not been enqueued";
    if (rows_text(rows, 0, "lapse"))
        why = scope_format(scope, "whose run no longer counts, as %s", rows_text(rows, 0, "lapse"));
    else if (rows->count)
        why = scope_format(scope, "whose run is %s", rows_text(rows, 0, "state"));
    *wait = (struct wait){scope_format(scope, "comes after %s, %s", job, why), .job = job};
    return true;
}

static bool check_earlier_runs(struct scope *scope, struct pg *pg, const struct run *run, struct wait *wait) {
    const struct rows *rows = run_order_read_awaited(scope, pg, run->id);
    if (!rows || !rows->count)
        return rows != NULL;
    wait->job = rows_text(rows, 0, "job");
    wait->reason =
        scope_format(scope, "comes after %s, whose run is %s%s", wait->job, rows_text(rows, 0, "state"),
                     rows_flag(rows, 0, "active") ? "" : "; retry or accept that");
    return true;
}

// The hours are those of a wall clock in the zone, so they follow its daylight saving.
static bool check_window(struct scope *scope, struct pg *pg, const struct hours *hours, struct wait *wait) {
    const struct rows *rows = pg_query(
        scope, pg,
        "SELECT zone, floor(extract(epoch FROM (clock_timestamp() AT TIME ZONE zone)::time) * 1000)::bigint AS ms"
        " FROM coalesce($1, current_setting('TimeZone')) zone",
        hours->zone);
    if (!rows)
        return false;
    int64_t now_ms = rows_integer(rows, 0, "ms");
    bool opened = now_ms / MINUTE_MS >= hours->from_minute;
    bool closed = now_ms / MINUTE_MS >= hours->until_minute;
    bool is_open = opened && !closed;
    bool spans_midnight = hours->from_minute >= hours->until_minute;
    if (spans_midnight)
        is_open = opened || !closed;
    if (is_open)
        return true;
    wait->reason = scope_format(scope, "outside its window; goes on at %02d:%02d %s", hours->from_minute / 60,
                                hours->from_minute % 60, rows_text(rows, 0, "zone"));
    wait->ms = ((int64_t)hours->from_minute * MINUTE_MS + DAY_MS - now_ms) % DAY_MS;
    return true;
}

static bool is_to_start(const struct run *run) {
    return !run->started && run->phase == PHASE_WALK;
}

static bool check_start(struct scope *scope, struct pg *pg, const struct run *run, struct wait *wait) {
    struct strings after = run->plan.job.after;
    if (run->settings.at && !check_at(scope, pg, run->settings.at, wait))
        return false;
    // From the last, which is likely to end last: the run is then let out once.
    for (size_t i = after.count; !wait->reason && i-- > 0;)
        if (!check_after(scope, pg, &run->plan, after.items[i], wait))
            return false;
    return wait->reason || check_earlier_runs(scope, pg, run, wait);
}

static bool find_wait(struct scope *scope, struct pg *pg, const struct run *run, struct wait *wait) {
    *wait = (struct wait){0};
    if (is_to_start(run) && !check_start(scope, pg, run, wait))
        return false;
    return wait->reason || !run->settings.window.set || check_window(scope, pg, &run->settings.window, wait);
}

bool calendar_check(struct scope *scope, struct pg *pg, const struct run *run, const char **reason) {
    struct wait wait;
    bool checked = find_wait(scope, pg, run, &wait);
    *reason = wait.reason;
    return checked;
}

bool calendar_check_lane(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane,
                         const char **reason) {
    struct wait wait;
    if (!find_wait(scope, pg, run, &wait))
        return false;
    *reason = wait.reason;
    if (!wait.reason || !is_to_start(run))
        return true;
    lane->parking = (struct parking){.ms = LONGEST_PARKING_MS, .job = wait.job};
    if (!wait.job)
        lane->parking.ms = number_least(wait.ms, LONGEST_PARKING_MS);
    return parking_prepare(scope, pg, run->id, &lane->parking);
}

bool gate_calendar(struct gate_call *call, struct hold *hold) {
    const char *reason;
    if (!calendar_check_lane(call->scope, call->pg, call->run, call->lane, &reason))
        return false;
    if (reason)
        *hold = hold_waiting(reason);
    return true;
}
