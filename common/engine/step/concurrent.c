#include "engine/step/concurrent.h"

#include "engine/gate/gate.h"
#include "engine/schedule/phase.h"
#include "engine/step/index_moves.h"
#include "engine/watch.h"
#include "pg/alone.h"
#include "planner/indexes/choice.h"
#include "util/clock.h"
#include "util/number.h"
#include "util/redact.h"

#include <inttypes.h>
#include <string.h>

enum {
    POLL_MS = 250,
    SENDING_MS = 5000, // from the fence's commit until the statement shows in the lock table
    FIRST_RETRY_MS = 500,
    LONGEST_RETRY_MS = 60000,
    LOCK_WAIT_MS = 3000,   // above the usual deadlock_timeout, after which autovacuum gives way
    FINISHING_MS = 600000, // an index on an expression needs an ANALYZE
};

bool concurrent_is_owed(const struct run *run) {
    return run->index_stage == INDEXES_BUILDING ||
           (index_stage_owes(run->index_stage) && !run->settings.rebuild_indexes);
}

bool concurrent_is_due(const struct fence *fence) {
    const struct run *run = &fence->run;
    if (run->index_stage != INDEXES_UNSEEN)
        return run->index_stage == INDEXES_DROPPING;
    if (run->plan.schemas.name || run->plan.job.by_schema || run->plan.step.again)
        return false;
    return run->settings.rebuild_indexes && run->phase != PHASE_VERIFY && !pg_is_rehearsing(fence->pg);
}

static bool enter_stage(struct fence *fence, enum index_stage stage, struct turn_result *result) {
    indexes_save_stage(fence->scope, fence->pg, fence->run.id, stage);
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return fence_commit(fence, &result->next);
}

// The definitions are stored in the transaction that takes the indexes' names away.
static bool begin_dropping(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const char *run = fence->run.id;
    struct index_choice choice;
    if (!indexes_choose(scope, fence->pg, &fence->run.plan, &choice))
        return false;
    pg_limit(scope, fence->pg, (struct transaction){.lock_timeout_ms = LOCK_WAIT_MS});
    for (size_t i = 0; i < choice.droppable.count; i++) {
        struct stored_index *index = &choice.droppable.items[i];
        pg_send(fence->pg, sql_new(scope, "%s", moves_statements(scope, index, MOVE_DOOM).items[0]));
        indexes_insert(scope, fence->pg, run, index);
    }
    for (size_t i = 0; i < choice.spared.count; i++)
        indexes_add_warning(scope, fence->pg, run, choice.spared.items[i]);
    for (size_t i = 0; i < choice.refused.count; i++)
        indexes_add_warning(scope, fence->pg, run, result->warning = choice.refused.items[i]);
    return enter_stage(fence, choice.droppable.count ? INDEXES_DROPPING : INDEXES_KEPT, result);
}

static const char *describe(const struct fence *fence, const struct stored_index *index,
                            struct ending ending) {
    struct text reason = {.scope = fence->scope};
    if (fence->run.index_stage == INDEXES_DROPPING)
        text_format(&reason, "dropping index %s", index->name);
    else
        text_format(&reason, "building index %s again", index->name);
    if (run_state_is_stopped(ending.state))
        text_format(&reason, ", before the run ends as %s", run_state_name(ending.state));
    if (index->occupant)
        text_format(&reason, "; session %" PRId64 " is at work on the table", index->occupant);
    if (index->error)
        text_format(&reason, "; the last attempt" QUOTE_ATTEMPT "%s", index->error);
    return text_string(&reason);
}

// A deadlock, a lock or a cancel says nothing against the index, so those are tried without end. A disk that
// the build has filled is not filled again.
static void note_failure(const struct fence *fence, struct stored_index *index) {
    static const char *const passing[] = {"08", "40", "53", "55", "57"};
    struct scope *scope = fence->scope;
    bool spends_attempt = scope->error.kind == ERROR_SQL;
    for (size_t i = 0; i < COUNT_OF(passing); i++)
        spends_attempt &= !text_starts_with(scope->error.sqlstate, passing[i]);
    index->failures += spends_attempt;
    if (error_is_lack_of_space(&scope->error))
        index->failures = number_most(index->failures + 1, fence->run.settings.attempts);
    index->error = text_valid_utf8(scope, scope->error.message, strlen(scope->error.message));
    scope_clear_error(scope);
    indexes_save_attempt(scope, fence->pg, fence->run.id, index,
                         clock_backoff_ms(index->failures + 1, FIRST_RETRY_MS, LONGEST_RETRY_MS));
}

// An index that is owed is the application's loss. So nothing holds it back from a run that has failed or
// been cancelled, or once `indexes keep` has asked for it.
static bool is_urgent(const struct run *run, struct ending ending) {
    return run->index_stage == INDEXES_BUILDING &&
           (run_state_is_stopped(ending.state) || !run->settings.rebuild_indexes);
}

// A run that owes an index cannot fail, so a `throttle` query that does holds it.
static bool check_gates(struct fence *fence, struct hold *hold, struct turn_result *result) {
    struct scope *scope = fence->scope;
    pg_limit(scope, fence->pg, batch_transaction(&fence->run.plan, &fence->run.settings));
    if (gates_check_lane(fence, BEFORE_LONG_WORK, hold, result)) {
        pg_leave_job_session(scope, fence->pg);
        return true;
    }
    if (scope->error.kind != ERROR_SQL)
        return false;
    *hold = hold_waiting(scope_format(scope, QUOTE_STUCK "%s", scope->error.message));
    return true;
}

// Once the fence has committed, the turn is over whatever happens. The next one looks at what came of it.
static bool move_concurrently(struct fence *fence, struct stored_index *index, enum index_move move,
                              struct ending ending, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct run *run = &fence->run;
    indexes_save_attempt(scope, fence->pg, run->id, index, SENDING_MS);
    if (!fence_commit(fence, &result->next))
        return false;
    bool done = watch_run_alone(
        fence, (struct alone){.doing = fence->lane.reason,
                              .statement = moves_statements(scope, index, move).items[0],
                              .search_path = run->plan.search_path,
                              .despite_pause = is_urgent(run, ending) ||
                                               (move == MOVE_DROP && run->index_stage == INDEXES_BUILDING)});
    if (!done && scope->error.kind == ERROR_OUTAGE && !scope->error.sqlstate[0])
        return true;
    pg_begin(scope, fence->pg, (struct transaction){0});
    if (done)
        indexes_save_attempt(scope, fence->pg, run->id, index, 0);
    else
        note_failure(fence, index);
    pg_commit(scope, fence->pg);
    return true;
}

static bool move_under_fence(struct fence *fence, struct stored_index *index, enum index_move move,
                             struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct run *run = &fence->run;
    struct strings statements = moves_statements(scope, index, move);
    pg_limit(scope, fence->pg,
             (struct transaction){.lock_timeout_ms = LOCK_WAIT_MS,
                                  .statement_timeout_ms = FINISHING_MS,
                                  .search_path = run->plan.search_path});
    for (size_t i = 0; i < statements.count; i++) {
        struct rows *done;
        if (!pg_try(scope, fence->pg, sql_new(scope, "%s", statements.items[i]), &done))
            return false;
        if (!done) {
            note_failure(fence, index);
            return fence_commit(fence, &result->next);
        }
    }
    if (move == MOVE_FINISH)
        indexes_delete(scope, fence->pg, run->id, index);
    else
        indexes_save_doomed_name(scope, fence->pg, run->id, index);
    return fence_commit(fence, &result->next);
}

static struct ending fail_for(struct scope *scope, const struct stored_index *lost, struct ending ending) {
    struct text error = {.scope = scope};
    if (ending.error)
        text_format(&error, "%s; and ", ending.error);
    text_format(&error, "index %s could not be built again: %s; fix that and retry, or build it by hand: %s",
                lost->name, lost->error, lost->definition);
    return (struct ending){RUN_FAILED, text_string(&error)};
}

// An index whose attempts are spent stays stored, so that a retry owes it again.
static bool end_building(struct fence *fence, struct stored_indexes lost, struct ending ending,
                         struct turn_result *result) {
    struct scope *scope = fence->scope;
    struct run *run = &fence->run;
    bool lane_had_ended = run_state_is_complete(ending.state) || ending.state == RUN_PARTIAL;
    if (lost.count)
        ending = fail_for(scope, lost.items, ending);
    indexes_close(scope, fence->pg, run->id);
    run->index_stage = INDEXES_UNSEEN;
    if (ending.state && !phase_end_run(scope, fence->pg, run, ending))
        return false;
    if (lane_had_ended)
        fence->lane.state = LANE_DONE;
    result->ended = ending.state;
    result->error = ending.error;
    result->redacted = redact_error(scope, run->id, NULL, &(struct error){0});
    return enter_stage(fence, lost.count ? INDEXES_DROPPED : INDEXES_UNSEEN, result);
}

static bool make_move(struct fence *fence, struct stored_index *index, enum index_move move,
                      struct ending ending, struct turn_result *result) {
    if (index->foreign_owned)
        return scope_fail(fence->scope, ERROR_ABSENT, "index %s can be rebuilt only by a role that owns %s",
                          index->name, index->table);
    struct hold hold = {0};
    if (move == MOVE_BUILD && !is_urgent(&fence->run, ending) && !check_gates(fence, &hold, result))
        return false;
    if (hold.wait_ms) {
        hold.reason =
            scope_format(fence->scope, "index %s is yet to be built again: %s", index->name, hold.reason);
        return hold_record(fence, hold, result);
    }
    hold = hold_waiting(describe(fence, index, ending));
    // The reason is recorded in a turn of its own, so that it is shown before a long statement begins.
    if (move == MOVE_WAIT || (move != MOVE_FINISH && !text_equal(hold.reason, fence->lane.reason))) {
        hold.wait_ms = move == MOVE_WAIT ? POLL_MS : 0;
        return hold_record(fence, hold, result);
    }
    fence->lane.wait_ms = 0;
    if (move == MOVE_DROP || move == MOVE_BUILD)
        return move_concurrently(fence, index, move, ending, result);
    return move_under_fence(fence, index, move, result);
}

static bool tend(struct fence *fence, struct turn_result *result) {
    const struct run *run = &fence->run;
    struct stored_indexes indexes;
    struct ending ending;
    if (!indexes_read(fence->scope, fence->pg, run->id, &indexes) ||
        !indexes_read_ending(fence->scope, fence->pg, run->id, &ending))
        return false;
    for (size_t i = 0; i < indexes.count; i++) {
        enum index_move move = moves_decide(&indexes.items[i], run->index_stage, run->settings.attempts);
        if (move != MOVE_NONE)
            return make_move(fence, &indexes.items[i], move, ending, result);
    }
    if (run->index_stage == INDEXES_DROPPING)
        return enter_stage(fence, INDEXES_DROPPED, result);
    return end_building(fence, indexes, ending, result);
}

bool concurrent_turn(struct fence *fence, struct turn_result *result) {
    const struct run *run = &fence->run;
    if (!fence_renew(fence, (struct transaction){0}) || !fence_lock_run(fence))
        return false;
    if (concurrent_is_owed(run) && run->index_stage != INDEXES_BUILDING)
        return enter_stage(fence, INDEXES_BUILDING, result);
    if (run->index_stage == INDEXES_BUILDING || run->index_stage == INDEXES_DROPPING)
        return tend(fence, result);
    if (concurrent_is_due(fence))
        return begin_dropping(fence, result);
    return enter_stage(fence, run->index_stage, result);
}
