#include "control/control.h"

#include "control/reload.h"
#include "control/take_back.h"
#include "engine/schedule/lane_pool.h"
#include "plan/run_table.h"
#include "plan/undo_columns.h"
#include "planner/settings_check.h"
#include "planner/undoable.h"
#include "render/render.h"
#include "render/session.h"
#include "store/completion.h"
#include "store/errors.h"
#include "store/lane_states.h"
#include "store/run_order.h"

static bool refuse(struct scope *scope, const struct run *run, const char *advice) {
    const char *verb = "is";
    if (run->state == RUN_SUCCEEDED || run->state == RUN_FAILED)
        verb = "has";
    return scope_fail(scope, ERROR_FAILED, "run %s of %s %s %s; %s", run->id, run->plan.job.name, verb,
                      run_state_name(run->state), advice);
}

static bool cancel(struct scope *scope, struct pg *pg, const char *id) {
    struct run run;
    bool has_remains;
    if (!run_lock(scope, pg, id, &run) || !take_back_is_due(scope, pg, id, &has_remains))
        return false;
    if (!run.active && !has_remains)
        return refuse(scope, &run, "there is nothing to cancel");
    if (run.plan.step.ddl.completes && run.scan.begun)
        return refuse(scope, &run, "its last step has taken effect, so it is too late to cancel");
    run_end(scope, pg, &run, RUN_CANCELLED, NULL);
    return true;
}

// A batch that saw the run active either holds its lane, and is waited for, or will find the lane written.
bool control_cancel(struct scope *scope, struct pg *pg, const char *run, struct strings *notes) {
    pg_begin(scope, pg, (struct transaction){0});
    if (!pg_end(scope, pg, cancel(scope, pg, run)))
        return false;
    pg_begin(scope, pg, (struct transaction){0});
    lanes_expire(scope, pg, run);
    pg_commit(scope, pg);
    scope_clear_error(scope);
    return take_back(scope, pg, run, notes);
}

bool control_complete(struct scope *scope, struct pg *pg, const char *id) {
    struct run run;
    if (!run_read(scope, pg, id, &run))
        return false;
    if (!run.plan.of_migration && !run.plan.unplanned)
        return refuse(scope, &run, "it changes no schema and has no @sync, so it ends by itself");
    if (!run.active)
        return refuse(scope, &run,
                      run_state_is_complete(run.state) ? "there is nothing left to complete"
                                                       : "use `backfillctl retry` first");
    return completion_give(scope, pg, id);
}

// Lanes come before their run, as everywhere. Those of a run that has ended are soon let go.
static bool lock_ended(struct scope *scope, struct pg *pg, const char *id, const char *if_active,
                       struct run *run) {
    if (!run_read(scope, pg, id, run))
        return false;
    if (!run->active)
        pg_later(scope, pg,
                 "SELECT FROM {schema}.lanes WHERE run_id = $1 AND state = 'open' FOR NO KEY UPDATE", id);
    return (run->active || run_lock(scope, pg, id, run)) && (!run->active || refuse(scope, run, if_active));
}

static bool check_can_go_on(struct scope *scope, struct pg *pg, const struct run *run) {
    const struct rows *rows = pg_query(
        scope, pg,
        "SELECT to_regclass($2) IS NULL AS no_snapshot, plan->'pruned' IS NOT NULL AS pruned,"
        " forgotten_at IS NOT NULL AS forgotten, plan ? 'taken_back' AS taken_back,"
        " EXISTS (SELECT FROM {schema}.errors WHERE run_id = $1 AND step >= $3 AND (kind = 'left' OR kind = 'skipped' AND NOT $4))"
        " AS has_rows_to_retry, (SELECT later.id"
        " FROM {schema}.runs later WHERE later.job = r.job AND later.number > r.number"
        " AND (later.target = r.target) IS NOT FALSE"
        " AND (later.args = r.args OR later.given = r.given) LIMIT 1) AS successor"
        " FROM {schema}.runs r WHERE id = $1",
        run->id, run_table_of_step(scope, pg, "snapshot", &run->plan),
        sql_integer(scope, run->plan.step.number), run->plan.step.again ? "t" : "f");
    if (!rows)
        return false;
    if (run->phase == PHASE_UNDO)
        return run->has_undo || refuse(scope, run, "its undo data has been pruned");
    if (rows_flag(rows, 0, "taken_back"))
        return refuse(
            scope, run,
            "its triggers and its log are gone, so it cannot go on; remove from the file what has taken effect, and use `enqueue --again --from-start`");
    if (rows_flag(rows, 0, "forgotten"))
        return refuse(scope, run, "a migration has called forget() for it since, so enqueue the job again");
    if (rows_text(rows, 0, "successor"))
        return refuse(scope, run,
                      scope_format(scope, "run %s has taken its place", rows_text(rows, 0, "successor")));
    if (run->plan.undo.table && !run->has_undo)
        return refuse(
            scope, run,
            "its undo data has been pruned, so it cannot go on; use `enqueue --again --from-start`");
    if (rows_flag(rows, 0, "pruned"))
        return refuse(
            scope, run,
            "what it had stored has been pruned, so it cannot go on; use `enqueue --again --from-start`");
    if (run->state == RUN_PARTIAL && run->plan.generated && !rows_flag(rows, 0, "has_rows_to_retry"))
        return refuse(
            scope, run,
            "later statements have run since its rows were skipped, so those cannot be tried again; fix them "
            "with a job of their own, and then use `backfillctl accept`");
    if (run->plan.job.snapshot && run->scan.begun && rows_flag(rows, 0, "no_snapshot"))
        return refuse(scope, run,
                      "its snapshot has been pruned, so it cannot go on; use `enqueue --again --from-start`");
    return true;
}

// @verify starts afresh, after whatever the walk has left to do.
static void forget_verification(struct scope *scope, struct pg *pg, struct run *run) {
    errors_delete(scope, pg, run->id, ROW_WRONG);
    lanes_delete(scope, pg, run->id, PHASE_VERIFY);
    run->phase = PHASE_WALK;
    run->scan = (struct scan){.begun = true, .exhausted = true, .final_round = true};
}

static void revive(struct scope *scope, struct pg *pg, struct run *run) {
    if (run_state_passes(run->state))
        run_order_recall(scope, pg, run->id);
    run_revive(scope, pg, run);
}

static bool resume(struct scope *scope, struct pg *pg, struct run *run) {
    if (!check_can_go_on(scope, pg, run))
        return false;
    if (run->phase == PHASE_VERIFY)
        forget_verification(scope, pg, run);
    run->scan.history = (struct strings){0};
    run_save_scan(scope, pg, run);
    revive(scope, pg, run);
    errors_delete(scope, pg, run->id, ROW_FAILED);
    if (run->phase == PHASE_WALK) {
        errors_mark_redo(scope, pg, run);
        errors_take_back_left(scope, pg, run);
    }
    lanes_resume(scope, pg, run);
    return lane_pool_fill(scope, pg, run, &(struct turns){0});
}

static bool retry(struct scope *scope, struct pg *pg, const char *id, const struct job *reloaded) {
    struct run run;
    if (!lock_ended(scope, pg, id, "it needs no retry", &run))
        return false;
    if (run_state_is_complete(run.state))
        return refuse(scope, &run, "there is nothing left to retry, and `enqueue --again` starts a new run");
    if (reloaded && (run.plan.of_migration || reloaded->migration) && !run.plan.unplanned)
        return refuse(
            scope, &run,
            "a file that changes the schema cannot be edited in mid-run; cancel the run, remove from the file what has taken effect, and use `enqueue --again --from-start`");
    return (!reloaded || reload_run(scope, pg, &run, reloaded)) && resume(scope, pg, &run);
}

bool control_retry(struct scope *scope, struct pg *pg, const char *run, const struct job *reloaded) {
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, retry(scope, pg, run, reloaded));
}

// A run that has begun would go on from values that are being taken back.
static bool check_no_follower(struct scope *scope, struct pg *pg, const struct run *run) {
    const struct rows *followers = run_order_read_running_followers(scope, pg, run);
    if (!followers)
        return false;
    return !followers->count ||
           refuse(scope, run,
                  scope_format(scope, "%s comes after it and is under way, so cancel that first",
                               rows_first(followers)));
}

static bool undo(struct scope *scope, struct pg *pg, const char *id) {
    struct run run;
    if (!lock_ended(scope, pg, id, "let it end first, or cancel it", &run))
        return false;
    if (run.state == RUN_UNDONE)
        return refuse(scope, &run, "there is nothing left to undo");
    if (!run.has_undo)
        return refuse(scope, &run,
                      run.plan.undo.table ? "its undo data has been pruned"
                                          : "its job has no @undo line, so no old values were kept");
    json_t *fingerprint;
    if (!run_read_fingerprint(scope, pg, id, &fingerprint) ||
        !undo_columns_check(scope, pg, &run.plan, fingerprint) ||
        !undoable_check_triggers(scope, pg, &run.plan))
        return false;
    if (run.phase == PHASE_UNDO)
        return resume(scope, pg, &run);
    if (!check_no_follower(scope, pg, &run))
        return false;
    lanes_suspend(scope, pg, id);
    run_enter_phase(scope, pg, &run, PHASE_UNDO);
    revive(scope, pg, &run);
    return lane_pool_fill(scope, pg, &run, &(struct turns){0});
}

bool control_undo(struct scope *scope, struct pg *pg, const char *run) {
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, undo(scope, pg, run));
}

static bool set(struct scope *scope, struct pg *pg, const char *id, json_t *settings) {
    struct run run;
    if (!run_lock(scope, pg, id, &run))
        return false;
    session_enter(scope, pg, &run.plan);
    if (!settings_check(scope, pg, settings))
        return false;
    run_save_settings(scope, pg, id, settings);
    return !run.active ||
           (run_read(scope, pg, id, &run) && lane_pool_fill(scope, pg, &run, &(struct turns){0}));
}

bool control_set(struct scope *scope, struct pg *pg, const char *run, const json_t *settings) {
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, set(scope, pg, run, scope_json(scope, json_deep_copy(settings))));
}
