#include "engine/setback.h"

#include "engine/diagnosis.h"
#include "engine/errors.h"
#include "engine/fault.h"
#include "util/clock.h"

#include <inttypes.h>
#include <string.h>

enum {
    FIRST_RETRY_MS = 500,
    LONGEST_RETRY_MS = 60000,
    FIRST_GIVE_WAY_MS = 20,
};

struct setback {
    struct work *work;
    struct error error;
    enum fault fault;
    int64_t rows;   // of the batch, at most; 0 if none had begun
    bool divisible; // a smaller batch can be tried
    bool one_key;   // the fault lies with the rows of one known key
    struct diagnosis diagnosis;
};

static bool is_divisible(const struct batch *batch) {
    return batch && batch->limit > 1 && !batch->range.exact && !batch->range.nulls;
}

static struct setback examine(struct work *work) {
    const struct batch *batch = work->batch;
    struct setback setback = {
        .work = work, .error = work->scope->error, .fault = fault_of(&work->scope->error)};
    setback.error.message =
        text_valid_utf8(work->scope, setback.error.message, strlen(setback.error.message));
    if (!batch)
        return setback;
    setback.rows = batch->bounded && batch->scanned < batch->limit ? batch->scanned : batch->limit;
    setback.divisible = is_divisible(batch);
    setback.one_key = !setback.divisible && batch->bounded && batch->scanned > 0;
    return setback;
}

static const char *describe(const struct setback *setback) {
    const struct work *work = setback->work;
    if (!setback->one_key)
        return setback->error.message;
    return scope_format(work->scope, "%s: %s%s", diagnosis_name_row(work), setback->error.message,
                        setback->diagnosis.remark);
}

static void hold_lane(struct work *work, struct hold hold) {
    work->step.outcome = hold.outcome;
    work->step.reason = hold.outcome == STEP_MOVED ? NULL : hold.reason;
    work->step.reason_is_new = !text_equal(work->lane.hold, hold.name) || hold.outcome == STEP_RETRY;
    lane_set_hold(&work->lane, hold.name, hold.reason, hold.wait_ms);
}

// A tenant fails alone; the run fails for it once the others are done.
static void give_up(const struct setback *setback, const char *reason) {
    struct work *work = setback->work;
    if (setback->one_key)
        errors_add(work, "failed", &setback->error);
    errors_add_keys(work, "failed", &setback->diagnosis.keys, setback->diagnosis.keys.count,
                    setback->error.message);
    hold_lane(work, (struct hold){.outcome = STEP_GAVE_UP, .reason = reason});
    work->step.reason_is_new = true;
    work->lane.state = "failed";
    if (work->lane.tenant)
        return;
    run_end(work->scope, work->pg, &work->run, "failed", reason);
    work->step.ended = "failed";
    work->step.error = reason;
}

// A row that undo cannot restore is one more that it leaves.
static bool skip_row(const struct setback *setback) {
    struct work *work = setback->work;
    struct lane *lane = &work->lane;
    struct batch passed = {.scope = work->scope,
                           .range = work->batch->range,
                           .whole = work->batch->whole,
                           .scanned = work->batch->scanned};
    bool undoing = work->run.phase == PHASE_UNDO;
    int64_t skipped = 0;
    bool known = false;
    if (!undoing && !errors_count_skipped(work, &skipped, &known))
        return false;
    if (!undoing && !known && skipped + passed.scanned > work->run.settings.max_skipped) {
        give_up(setback,
                scope_format(work->scope, "more bad rows than max-skipped (%" PRId64 "); the last was %s",
                             work->run.settings.max_skipped, describe(setback)));
        return true;
    }
    if (!known)
        errors_add(work, undoing ? "left" : "skipped", &setback->error);
    lane->added.scanned = work->step.rows_scanned = window_advance(&lane->window, &lane->cursor, &passed);
    *(undoing ? &lane->added.left : &lane->added.skipped) = work->step.rows_skipped =
        known ? 0 : passed.scanned;
    lane->attempt = 0;
    pace_pass(&lane->pace, passed.scanned, true);
    return true;
}

static bool may_skip(const struct setback *setback) {
    const struct run *run = &setback->work->run;
    return setback->one_key && run->settings.skip_errors && run->phase != PHASE_VERIFY &&
           setback->fault != FAULT_OTHER && setback->fault != FAULT_FATAL;
}

static bool stop_at_fault(const struct setback *setback) {
    if (may_skip(setback))
        return skip_row(setback);
    give_up(setback, describe(setback));
    return true;
}

static bool spend_attempt(const struct setback *setback) {
    struct work *work = setback->work;
    int64_t attempt = ++work->lane.attempt;
    work->lane.added.retries = 1;
    if (attempt >= work->run.settings.attempts)
        return stop_at_fault(setback);
    const char *reason = scope_format(work->scope, "attempt %" PRId64 " of %" PRId64 " failed: %s", attempt,
                                      work->run.settings.attempts, describe(setback));
    hold_lane(work, (struct hold){STEP_RETRY, "retrying", reason,
                                  clock_backoff_ms(attempt, FIRST_RETRY_MS, LONGEST_RETRY_MS), true});
    return true;
}

// Halving lets the rows before a locked one get done, and leaves the batch holding less while it waits.
static void give_way(const struct setback *setback) {
    struct work *work = setback->work;
    struct pace *pace = &work->lane.pace;
    if (setback->divisible)
        pace_suspect(pace, setback->rows);
    pace->conflicts++;
    int64_t wait_ms =
        clock_backoff_ms(setback->divisible ? 1 : pace->conflicts, FIRST_GIVE_WAY_MS, LANE_POLL_MS);
    const char *reason =
        scope_format(work->scope, "giving way: %s is locked%s",
                     setback->one_key ? diagnosis_name_row(work) : "something that the batch needs",
                     setback->diagnosis.remark);
    hold_lane(work, (struct hold){STEP_THROTTLED, "throttled", reason, wait_ms, true});
}

// One conflict is chance. More point to a row that is written without pause, which is found by halving.
static void avoid_conflict(const struct setback *setback) {
    struct lane *lane = &setback->work->lane;
    lane->wait_ms = lane->pace.alone ? FIRST_GIVE_WAY_MS : 0;
    if (++lane->pace.conflicts > 1 || !setback->divisible)
        pace_suspect(&lane->pace, setback->rows);
    lane->pace.alone = !setback->divisible && setback->rows > 0;
}

static bool respond(const struct setback *setback) {
    struct work *work = setback->work;
    struct pace *pace = &work->lane.pace;
    bool sized = setback->fault == FAULT_SLOW || setback->fault == FAULT_LARGE;
    bool of_a_row = setback->fault == FAULT_ROW || setback->fault == FAULT_RAISED;
    if (setback->fault == FAULT_LOCK)
        give_way(setback);
    else if (setback->fault == FAULT_CONFLICT)
        avoid_conflict(setback);
    else if (setback->fault == FAULT_LARGE && setback->divisible)
        pace_cap(pace, setback->rows);
    else if (sized && setback->divisible)
        pace_shrink(pace, setback->rows);
    else if (of_a_row && setback->divisible)
        pace_suspect(pace, setback->rows);
    else if (setback->fault == FAULT_FATAL ||
             (setback->rows && (setback->fault == FAULT_ROW || setback->fault == FAULT_LARGE)) ||
             (setback->fault == FAULT_RAISED && may_skip(setback)))
        return stop_at_fault(setback);
    else {
        if (sized)
            pace_shrink(pace, pace_size(pace, &work->run.settings));
        return spend_attempt(setback);
    }
    return true;
}

// The lane is read afresh, so nothing that the failed turn did to it is kept.
static bool enter_to_record(struct work *work) {
    return work_enter(work, (struct transaction){0}) && work_lock_run(work);
}

static bool record_fault(struct work *work) {
    struct setback setback = examine(work);
    setback.diagnosis = setback.fault == FAULT_LOCK                 ? diagnosis_find_blocker(work)
                        : setback.one_key && work->batch->unchanged ? diagnosis_find_unchanged(work)
                                                                    : (struct diagnosis){.remark = ""};
    if (!enter_to_record(work))
        return false;
    const char *hold = work->lane.hold;
    lane_set_hold(&work->lane, setback.fault == FAULT_LOCK ? hold : NULL, NULL, 0);
    return respond(&setback) && work_commit(work, true);
}

// Waiting on and on for the same reason writes nothing.
static bool record_hold(struct work *work) {
    struct hold hold = work->hold;
    bool yields = hold.own && work->lane.tenant;
    bool known = text_equal(hold.name, work->lane.hold) && text_equal(hold.reason, work->lane.reason);
    if (!hold.name || (known && !yields)) {
        hold_lane(work, hold);
        work_repeat(work, hold.wait_ms);
        return true;
    }
    if (!enter_to_record(work))
        return false;
    hold_lane(work, hold);
    return work_commit(work, yields);
}

// For `status`, in case no worker has the job. The turn is not used up, and nothing is lost if this fails.
static void note_absence(struct work *work) {
    struct scope *scope = work->scope;
    const char *reason = scope_format(scope, "left for another worker: %s", work->step.reason);
    pg_begin(scope, work->pg,
             (struct transaction){.lock_timeout_ms = FIRST_GIVE_WAY_MS, .lazy_commit = true});
    pg_later(scope, work->pg,
             "UPDATE {schema}.lanes SET hold = 'waiting', reason = $4"
             " WHERE run_id = $1 AND lane = $2 AND seq = $3 AND reason IS DISTINCT FROM $4",
             work->turn->run, sql_integer(scope, work->turn->lane), sql_integer(scope, work->turn->seq),
             reason);
    pg_end(scope, work->pg, true);
}

static void settle_unrecorded(struct work *work) {
    const struct error *error = &work->scope->error;
    work->step = (struct step){.outcome = error->kind == ERROR_ABSENT ? STEP_ABSENT : STEP_OUTAGE,
                               .reason = error->message};
    if (error->kind == ERROR_ABSENT)
        note_absence(work);
}

// A server that is out of memory counts as away only once the batch can be made no smaller.
static bool is_fault(const struct work *work) {
    const struct error *error = &work->scope->error;
    return error->kind == ERROR_OUTAGE ? fault_of(error) == FAULT_LARGE && is_divisible(work->batch)
                                       : error->kind != ERROR_ABSENT;
}

void setback_settle(struct work *work) {
    const struct error *error = &work->scope->error;
    pg_rollback(work->scope, work->pg);
    if (work->settled)
        return;
    work->step = (struct step){.outcome = STEP_MOVED, .warning = work->step.warning};
    if (error->kind == ERROR_PUT_OFF)
        work->hold = (struct hold){STEP_WAITING, "waiting", error->message, LANE_POLL_MS, true};
    bool recorded = work->hold.wait_ms ? record_hold(work) : is_fault(work) && record_fault(work);
    pg_rollback(work->scope, work->pg);
    if (!recorded && !work->settled)
        settle_unrecorded(work);
}
