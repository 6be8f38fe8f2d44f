#include "engine/recovery/recovery.h"

#include "batch/row_name.h"
#include "engine/hold.h"
#include "engine/recovery/diagnosis.h"
#include "engine/recovery/interruptions.h"
#include "engine/recovery/policy.h"
#include "store/errors.h"
#include "util/clock.h"
#include "util/redact.h"

#include <inttypes.h>
#include <string.h>

enum {
    FIRST_RETRY_MS = 500,
    LONGEST_RETRY_MS = 60000,
    FIRST_GIVE_WAY_MS = 20,
};

// A failed batch, and all that is known of why.
struct incident {
    const struct batch *batch;
    struct error error;
    struct failure failure;
    struct diagnosis diagnosis;
    struct row_name row; // if the fault lies with one key
};

static const char *describe(struct scope *scope, const struct incident *incident) {
    if (!incident->failure.one_key)
        return incident->error.message;
    return scope_format(scope, "%s: %s%s", incident->row.words, incident->error.message,
                        incident->diagnosis.remark);
}

static struct bad_row bad_row_of(const struct incident *incident) {
    const struct batch *batch = incident->batch;
    struct bad_row row = {.key = batch->range.through,
                          .after = batch->range.after,
                          .count = batch->scanned,
                          .shown_key = incident->row.values};
    if (batch->range.nulls)
        row.key = incident->row.values;
    return row;
}

// A tenant fails alone; the run fails for it once the others are done.
static void give_up(struct fence *fence, const struct incident *incident, const char *reason,
                    struct turn_result *result) {
    struct lane *lane = &fence->lane;
    if (incident->failure.one_key)
        errors_add(fence->scope, fence->pg, &fence->run, lane->number, ROW_FAILED, bad_row_of(incident),
                   &incident->error);
    errors_add_keys(fence->scope, fence->pg, &fence->run, lane->number, ROW_FAILED, incident->diagnosis.keys,
                    incident->error.message);
    hold_apply((struct hold){.outcome = TURN_GAVE_UP, .reason = reason}, lane, result);
    result->reason_is_new = true;
    lane->state = LANE_FAILED;
    if (lane->tenant)
        return;
    run_end(fence->scope, fence->pg, &fence->run, RUN_FAILED, reason);
    result->ended = RUN_FAILED;
    result->error = reason;
}

static void pass_row(struct lane *lane, const struct batch *batch, struct turn_result *result) {
    struct progress passed = {
        .through = batch->range.through, .whole = batch->whole, .scanned = batch->scanned};
    lane->added.scanned = result->rows_scanned =
        window_advance(batch->scope, &lane->window, &lane->cursor, passed);
    lane->attempt = 0;
    pace_pass(&lane->pace, batch->scanned, true);
}

// A row that undo cannot restore is one more that it leaves.
static bool skip_row(struct fence *fence, const struct incident *incident, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct run *run = &fence->run;
    struct lane *lane = &fence->lane;
    struct bad_row row = bad_row_of(incident);
    if (run->phase == PHASE_UNDO) {
        errors_add(scope, fence->pg, run, lane->number, ROW_LEFT, row, &incident->error);
        lane->added.left = result->rows_skipped = row.count;
        pass_row(lane, incident->batch, result);
        return true;
    }
    struct skipped skipped;
    if (!errors_count_skipped(scope, fence->pg, run, lane, row.key, &skipped))
        return false;
    if (!skipped.key_known && skipped.rows + row.count > run->settings.max_skipped) {
        const char *reason =
            scope_format(scope, "more bad rows than max-skipped (%" PRId64 "); the last was %s",
                         run->settings.max_skipped, describe(scope, incident));
        give_up(fence, incident, reason, result);
        return true;
    }
    if (!skipped.key_known) {
        errors_add(scope, fence->pg, run, lane->number, ROW_SKIPPED, row, &incident->error);
        lane->added.skipped = result->rows_skipped = row.count;
    }
    pass_row(lane, incident->batch, result);
    return true;
}

static struct hold back_off(struct scope *scope, const struct incident *incident, int64_t attempt,
                            int64_t attempts) {
    const char *reason = scope_format(scope, "attempt %" PRId64 " of %" PRId64 QUOTE_ATTEMPT "%s", attempt,
                                      attempts, describe(scope, incident));
    int64_t wait_ms = clock_backoff_ms(attempt, FIRST_RETRY_MS, LONGEST_RETRY_MS);
    return (struct hold){TURN_RETRY, HOLD_RETRYING, reason, wait_ms, true};
}

static struct hold give_way(struct scope *scope, const struct incident *incident, int64_t conflicts) {
    const char *locked = "something that the batch needs";
    if (incident->failure.one_key)
        locked = incident->row.words;
    if (incident->failure.divisible)
        conflicts = 1;
    const char *reason =
        scope_format(scope, "giving way: %s is locked%s", locked, incident->diagnosis.remark);
    int64_t wait_ms = clock_backoff_ms(conflicts, FIRST_GIVE_WAY_MS, LANE_POLL_MS);
    return (struct hold){TURN_THROTTLED, HOLD_THROTTLED, reason, wait_ms, true};
}

static struct hold postpone(struct scope *scope, const struct incident *incident) {
    struct hold hold = hold_waiting(scope_format(scope, QUOTE_POSTPONED "%s", incident->error.message));
    if (incident->batch->retry_after_ms)
        hold.wait_ms = incident->batch->retry_after_ms;
    hold.own = true;
    return hold;
}

static bool respond(struct fence *fence, const struct incident *incident, struct turn_result *result) {
    const struct settings *settings = &fence->run.settings;
    struct lane *lane = &fence->lane;
    struct allowance allowance = {.skip = settings->skip_errors && fence->run.phase != PHASE_VERIFY,
                                  .retry = lane->attempt + 1 < settings->attempts};
    struct failure failure = failure_review(incident->failure, &lane->pace);
    struct decision decision = policy_decide(failure, allowance);
    bool was_alone = lane->pace.narrowing.alone;
    policy_narrow(failure, settings, &lane->pace);
    if (failure.fault == FAULT_CONFLICT && failure.rows && !incident->batch->more_slices)
        window_mark_busy(&lane->window);
    lane->attempt += decision.spends_attempt;
    lane->added.retries = decision.spends_attempt;
    if (decision.response != RESPONSE_WAIT)
        lane_set_hold(lane, HOLD_NONE, NULL, 0);
    switch (decision.response) {
    case RESPONSE_WAIT:
        if (failure.fault == FAULT_POSTPONED)
            hold_apply(postpone(fence->scope, incident), lane, result);
        else
            hold_apply(give_way(fence->scope, incident, lane->pace.narrowing.conflicts), lane, result);
        break;
    case RESPONSE_NARROW:
        if (was_alone)
            lane->wait_ms = FIRST_GIVE_WAY_MS;
        break;
    case RESPONSE_SKIP:
        return skip_row(fence, incident, result);
    case RESPONSE_RETRY:
        hold_apply(back_off(fence->scope, incident, lane->attempt, settings->attempts), lane, result);
        break;
    case RESPONSE_FAIL:
        give_up(fence, incident, describe(fence->scope, incident), result);
        break;
    }
    return true;
}

static struct diagnosis diagnose(const struct fence *fence, const struct batch *batch,
                                 struct failure failure) {
    if (failure.fault == FAULT_LOCK)
        return diagnosis_find_blocker(fence->scope, fence->pg, batch);
    if (failure.one_key && batch->unchanged)
        return diagnosis_find_unchanged(batch, window_end(fence->scope, &fence->lane.window));
    return (struct diagnosis){.remark = ""};
}

// The lane is read afresh, so nothing that the failed turn did to it is kept.
static bool record(struct fence *fence, const struct batch *batch, struct failure failure,
                   struct turn_result *result) {
    struct scope *scope = fence->scope;
    struct incident incident = {.batch = batch, .error = scope->error, .failure = failure};
    incident.error.message = text_valid_utf8(scope, scope->error.message, strlen(scope->error.message));
    if (failure.one_key)
        incident.row = row_name_of(batch);
    result->redacted = redact_error(scope, fence->turn->run, incident.row.words, &incident.error);
    incident.diagnosis = diagnose(fence, batch, failure);
    return fence_enter(fence, (struct transaction){0}) && fence_lock_run(fence) &&
           respond(fence, &incident, result) && fence_commit_and_refill(fence, &result->next);
}

// A server that is out of memory counts as down only once the batch can be made no smaller.
static bool can_be_recorded(enum error_kind kind, struct failure failure) {
    if (kind == ERROR_OUTAGE)
        return failure.fault == FAULT_LARGE && failure.divisible;
    return kind != ERROR_ABSENT && kind != ERROR_STALE && kind != ERROR_BUSY;
}

// The database's encoding may lack a character of the message.
static bool record_in_any_encoding(struct fence *fence, const struct batch *batch, struct failure failure,
                                   struct turn_result *result) {
    struct scope *scope = fence->scope;
    struct error error = scope->error;
    struct turn_result before = *result;
    if (record(fence, batch, failure, result))
        return true;
    if (!text_equal(scope->error.sqlstate, "22P05"))
        return false;
    pg_rollback(scope, fence->pg);
    *result = before;
    scope->error = error;
    scope->error.message = text_ascii(scope, error.message);
    return record(fence, batch, failure, result);
}

// For `status`. The turn is not used up, and nothing is lost if this fails.
static void note_reason(const struct fence *fence, const char *preface, const char *message) {
    struct scope *scope = fence->scope;
    pg_begin(scope, fence->pg,
             (struct transaction){.lock_timeout_ms = FIRST_GIVE_WAY_MS, .lazy_commit = true});
    lane_note_reason(scope, fence->pg, fence->turn,
                     scope_format(scope, "%s%s", preface, text_ascii(scope, message)));
    pg_commit(scope, fence->pg);
}

// A full disk is waited out, however long that takes. So is a role that may not read our tables, as another
// worker's may.
static void note_outage(const struct fence *fence) {
    struct error error = fence->scope->error;
    bool passed_fence = fence->run.id != NULL;
    if (text_equal(error.sqlstate, "53100") || (!passed_fence && text_starts_with(error.sqlstate, "42")))
        note_reason(fence, QUOTE_STUCK, error.message);
    else if (passed_fence && interruptions_add(fence->scope, fence->pg, fence->turn) > 1)
        note_reason(fence, QUOTE_INTERRUPTED, error.message);
}

static struct turn_result unrecorded(const struct fence *fence) {
    struct error error = fence->scope->error;
    switch (error.kind) {
    case ERROR_BUSY:
        return (struct turn_result){.outcome = TURN_MOVED, .next = fence_repeat(fence, FENCE_WAIT_MS)};
    case ERROR_STALE:
        return (struct turn_result){.outcome = TURN_STALE, .reason = error.message};
    case ERROR_ABSENT:
        note_reason(fence, "left for another worker: ", error.message);
        return (struct turn_result){.outcome = TURN_ABSENT, .reason = error.message};
    default:
        note_outage(fence);
        // Until the fence has read the run, no statement has touched an argument or a row.
        return (struct turn_result){.outcome = TURN_OUTAGE,
                                    .reason = error.message,
                                    .redacted =
                                        fence->run.id ? redact_cause(fence->scope, &error) : error.message};
    }
}

void recovery_respond(struct fence *fence, const struct batch *batch, struct turn_result *result) {
    const struct error *error = &fence->scope->error;
    const char *warning = result->warning;
    struct failure failure = failure_of(error, batch);
    pg_rollback(fence->scope, fence->pg);
    if (error->kind == ERROR_GAVE_WAY) {
        if (hold_record(fence, hold_throttled(error->message), result))
            return;
    } else if (can_be_recorded(error->kind, failure) &&
               record_in_any_encoding(fence, batch, failure, result)) {
        return;
    }
    pg_rollback(fence->scope, fence->pg);
    *result = unrecorded(fence);
    result->warning = warning;
}
