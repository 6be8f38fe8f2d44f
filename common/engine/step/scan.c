// Builds an index or validates a constraint: one long statement that blocks nobody. Each turn goes by what
// the catalog shows, so a crash at any point does no harm.
#include "engine/gate/gate.h"
#include "engine/step/ddl.h"
#include "engine/step/step.h"
#include "engine/watch.h"
#include "store/run_steps.h"

#include <stdio.h>

enum {
    MOST_ROUNDS = 3,
    POLL_MS = 250,
};

static bool is_violation(const char *sqlstate) {
    return text_starts_with(sqlstate, "23");
}

// The turn may have committed, so the next one answers it.
static void note_failure(struct fence *fence, struct error error) {
    struct scope *scope = fence->scope;
    scope_clear_error(scope);
    pg_rollback(scope, fence->pg);
    pg_begin(scope, fence->pg, (struct transaction){0});
    run_steps_note_failure(
        scope, fence->pg, &fence->run,
        scope_json(scope, json_pack("{so ss sb}", "message", json_from_text(error.message), "sqlstate",
                                    error.sqlstate, "fatal",
                                    error.kind == ERROR_FATAL || is_violation(error.sqlstate))));
    pg_commit(scope, fence->pg);
}

static const struct rows *run_long(struct fence *fence, const char *doing, const char *sql) {
    if (!fence_renew(fence, (struct transaction){0}))
        return NULL;
    pg_limit(fence->scope, fence->pg, batch_long_transaction(&fence->run.plan, &fence->run.settings));
    struct watch *watch = watch_begin(fence, doing);
    const struct rows *rows =
        watch ? pg_run(fence->scope, fence->pg, sql_new(fence->scope, "%s", sql)) : NULL;
    return watch && watch_end(watch, rows != NULL) ? rows : NULL;
}

// PostgreSQL says that some row breaks the constraint, but not which.
static const char *name_culprit(struct fence *fence, const char *message) {
    struct scope *scope = fence->scope;
    const struct plan_step *step = &fence->run.plan.step;
    const struct rows *row = run_long(fence, step->about, step->ddl.culprit);
    if (!row || !row->count)
        return message;
    struct columns key = {0};
    for (size_t i = 0; i < row->width; i++)
        columns_add(scope, &key, (struct column){row->fields[i].name, "text"});
    return scope_format(scope, "%s: %s",
                        columns_show(scope, key, (struct strings){row->items[0], row->width}), message);
}

static bool validate(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct plan_step *step = &fence->run.plan.step;
    if (run_long(fence, step->about, step->ddl.scan)) {
        pg_leave_job_session(scope, fence->pg);
        return ddl_commit_begun(fence, result);
    }
    struct error error = scope->error;
    if (!is_violation(error.sqlstate))
        return false;
    scope_clear_error(scope);
    error.message = name_culprit(fence, error.message);
    note_failure(fence, error);
    result->next = fence_repeat(fence, 0);
    return true;
}

static bool build(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct plan *plan = &fence->run.plan;
    if (!fence_renew(fence, (struct transaction){0}) || !fence_lock_run(fence) ||
        !ddl_commit_begun(fence, result))
        return false;
    bool built = watch_run_alone(fence, (struct alone){.doing = plan->step.about,
                                                       .statement = plan->step.ddl.scan,
                                                       .search_path = plan->search_path});
    if (!built && (scope->error.kind == ERROR_SQL || scope->error.kind == ERROR_FATAL))
        note_failure(fence, scope->error);
    return true;
}

static bool take_back(struct fence *fence, struct turn_result *result, bool *ended) {
    const struct plan_ddl *ddl = &fence->run.plan.step.ddl;
    return ddl_attempt(fence, &(struct plan_ddl){.tables = ddl->tables, .lock = LOCK_ALL, .sql = ddl->undo},
                       result, ended);
}

static bool begin_round(struct fence *fence, struct turn_result *result) {
    struct plan_step step = fence->run.plan.step;
    struct plan round = {0};
    step.number = 0;
    if (step.ddl.fill) {
        struct plan_step clean_up = {
            .kind = STEP_FILL, .line = step.line, .about = "clean up again", .ddl.fill = step.ddl.fill};
        *SCOPE_PUSH(fence->scope, round.steps, round.step_count) = plan_of_ddl(&fence->run.plan, clean_up);
        step.number = 1;
    }
    step.ddl.failure = NULL;
    step.ddl.rounds++;
    *SCOPE_PUSH(fence->scope, round.steps, round.step_count) = plan_of_ddl(&fence->run.plan, step);
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return run_steps_replace(fence->scope, fence->pg, &fence->run, round) &&
           fence_commit(fence, &result->next);
}

// What is unfinished goes first: it would refuse writes of the application to the rows that break it.
static bool answer_failure(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct plan_step *step = &fence->run.plan.step;
    const json_t *failure = step->ddl.failure;
    const char *sqlstate = json_get_text(failure, "sqlstate");
    bool ended;
    if (!take_back(fence, result, &ended))
        return false;
    if (ended)
        return true;
    if (is_violation(sqlstate) && (step->ddl.fill || step->ddl.catch_up.count) &&
        step->ddl.rounds + 1 < MOST_ROUNDS)
        return begin_round(fence, result);
    run_steps_note_failure(scope, fence->pg, &fence->run, NULL);
    if (!pg_commit(scope, fence->pg))
        return false;
    scope_set_error(scope, json_get_flag(failure, "fatal") ? ERROR_FATAL : ERROR_SQL, "cannot %s: %s%s",
                    step->about, json_get_text(failure, "message"),
                    is_violation(sqlstate) ? "; mend the data, and use `backfillctl retry`" : "");
    snprintf(scope->error.sqlstate, sizeof scope->error.sqlstate, "%s", sqlstate);
    return plan_blame_line(scope, &fence->run.plan, (int)step->line);
}

// A build goes on in the server after its worker has died.
static const char builder_sql[] =
    "SELECT min(pid) FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE relation = to_regclass($1) AND granted"
    " AND database = datid AND datname = current_database() AND mode = 'ShareUpdateExclusiveLock' AND usesysid IS NOT NULL";

static bool check_may_scan(struct fence *fence, struct hold *hold, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct plan_step *step = &fence->run.plan.step;
    const struct rows *builder = pg_query(scope, fence->pg, builder_sql, step->ddl.tables.items[0]);
    if (!builder || !rows_first(builder))
        return builder && gates_check_lane(fence, BEFORE_LONG_WORK, hold, result);
    *hold = hold_waiting(
        scope_format(scope, "%s: process %s is at work on the table", step->about, rows_first(builder)));
    hold->wait_ms = POLL_MS;
    return true;
}

static bool move_on(struct fence *fence, bool is_unfinished, struct turn_result *result) {
    const struct plan_ddl *ddl = &fence->run.plan.step.ddl;
    if (ddl->failure)
        return answer_failure(fence, result);
    if (ddl->concurrent && !is_unfinished)
        return build(fence, result);
    if (!ddl->concurrent && (is_unfinished || !ddl->sql.count))
        return validate(fence, result);
    bool ended;
    if (!(ddl->concurrent ? take_back(fence, result, &ended) : ddl_attempt(fence, ddl, result, &ended)))
        return false;
    return ended || ddl_commit_begun(fence, result);
}

bool scan_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    (void)batch;
    struct scope *scope = fence->scope;
    const struct plan *plan = &fence->run.plan;
    bool ended = false;
    if (!plan->step.ddl.failure && !ddl_catch_up(fence, result, &ended))
        return false;
    if (ended)
        return true;
    const struct rows *state = fence_renew_for_job(fence, (struct transaction){0})
                                   ? pg_run(scope, fence->pg, sql_new(scope, "%s", plan->step.ddl.state))
                                   : NULL;
    if (!state)
        return false;
    if (state->count && plan->step.ddl.undo.count && !fence->run.scan.begun)
        return scope_fail(
            scope, ERROR_FATAL,
            "cannot %s, as something else has taken its name since the run was planned; drop that, and use `backfillctl retry`",
            plan->step.about);
    if (text_equal(rows_first(state), "t")) {
        pg_leave_job_session(scope, fence->pg);
        return step_finish(fence, result);
    }
    struct hold hold = {0};
    if (!check_may_scan(fence, &hold, result))
        return false;
    return hold.wait_ms ? hold_record(fence, hold, result) : move_on(fence, state->count > 0, result);
}
