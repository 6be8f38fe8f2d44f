#include "engine/control.h"

#include "engine/crew.h"
#include "engine/reload.h"
#include "engine/tuning.h"

static bool refuse(struct scope *scope, const struct run *run, const char *advice) {
    bool outcome = text_equal(run->state, "succeeded") || text_equal(run->state, "failed");
    return scope_fail(scope, ERROR_FAILED, "run %s of %s %s %s; %s", run->id, run->plan.job.name,
                      outcome ? "has" : "is", run->state, advice);
}

static bool cancel(struct scope *scope, struct pg *pg, const char *id) {
    struct run run;
    if (!run_lock(scope, pg, id, &run))
        return false;
    if (!run.active)
        return refuse(scope, &run, "there is nothing to cancel");
    run_end(scope, pg, &run, "cancelled", NULL);
    return true;
}

// A batch that saw the run active either holds its lane, and is waited for, or will find the lane written.
bool control_cancel(struct scope *scope, struct pg *pg, const char *run) {
    pg_begin(scope, pg, (struct transaction){0});
    if (!pg_end(scope, pg, cancel(scope, pg, run)))
        return false;
    pg_begin(scope, pg, (struct transaction){0});
    pg_later(scope, pg, "UPDATE {schema}.lanes SET seq = seq + 1 WHERE run_id = $1 AND state = 'open'", run);
    pg_commit(scope, pg);
    scope_clear_error(scope);
    return true;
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
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT to_regclass($2) IS NULL AS no_snapshot, (SELECT later.id"
                 " FROM {schema}.runs later WHERE later.job = r.job AND later.number > r.number"
                 " AND (later.args = r.args OR later.given = r.given) LIMIT 1) AS successor"
                 " FROM {schema}.runs r WHERE id = $1",
                 run->id, render_snapshot_table(scope, pg, run->id));
    if (!rows)
        return false;
    if (run->phase == PHASE_UNDO)
        return run->has_undo || refuse(scope, run, "its undo data has been pruned");
    if (rows_text(rows, 0, "successor"))
        return refuse(scope, run,
                      scope_format(scope, "run %s has taken its place", rows_text(rows, 0, "successor")));
    if (run->plan.undo_table && !run->has_undo)
        return refuse(
            scope, run,
            "its undo data has been pruned, so it cannot go on; use `enqueue --again --from-start`");
    if (run->plan.job.snapshot && run->started && rows_flag(rows, 0, "no_snapshot"))
        return refuse(scope, run,
                      "its snapshot has been pruned, so it cannot go on; use `enqueue --again --from-start`");
    return true;
}

// @verify starts afresh, after whatever the walk has left to do.
static void forget_verification(struct scope *scope, struct pg *pg, struct run *run) {
    pg_later(scope, pg, "DELETE FROM {schema}.errors WHERE run_id = $1 AND kind = 'wrong'", run->id);
    pg_later(scope, pg, "DELETE FROM {schema}.lanes WHERE run_id = $1 AND phase = 'verify'", run->id);
    run->phase = PHASE_WALK;
    run->course = (struct course){.begun = true, .exhausted = true, .final_round = true};
}

static bool resume(struct scope *scope, struct pg *pg, struct run *run) {
    if (!check_can_go_on(scope, pg, run))
        return false;
    if (run->phase == PHASE_VERIFY)
        forget_verification(scope, pg, run);
    run->course.history = (struct strings){0};
    run_save_course(scope, pg, run);
    run_revive(scope, pg, run);
    pg_later(scope, pg, "DELETE FROM {schema}.errors WHERE run_id = $1 AND kind = 'failed'", run->id);
    pg_later(scope, pg,
             "WITH marked AS (UPDATE {schema}.errors SET redo = true"
             " WHERE run_id = $1 AND kind = 'skipped' AND $2 = 'walk' RETURNING lane)"
             " UPDATE {schema}.lanes SET redo = rows, state = 'pending'"
             " FROM (SELECT lane AS marked_lane, count(*) AS rows FROM marked GROUP BY lane) sums"
             " WHERE run_id = $1 AND lane = marked_lane",
             run->id, run_phase_name(run->phase));
    pg_later(scope, pg,
             "UPDATE {schema}.lanes SET state = 'pending', attempt = 0, hold = NULL, reason = NULL,"
             " course = course - 'history' WHERE run_id = $1 AND phase = $2 AND state <> 'done'",
             run->id, run_phase_name(run->phase));
    return crew_fill(scope, pg, run, &(struct turns){0});
}

static bool is_complete(const struct run *run) {
    return text_equal(run->state, "succeeded") || text_equal(run->state, "undone");
}

static bool retry(struct scope *scope, struct pg *pg, const char *id, const struct job *reloaded) {
    struct run run;
    if (!lock_ended(scope, pg, id, "it needs no retry", &run))
        return false;
    if (is_complete(&run))
        return refuse(scope, &run, "there is nothing left to retry, and `enqueue --again` starts a new run");
    return (!reloaded || reload_run(scope, pg, &run, reloaded)) && resume(scope, pg, &run);
}

bool control_retry(struct scope *scope, struct pg *pg, const char *run, const struct job *reloaded) {
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, retry(scope, pg, run, reloaded));
}

static bool undo(struct scope *scope, struct pg *pg, const char *id) {
    struct run run;
    if (!lock_ended(scope, pg, id, "let it end first, or cancel it", &run))
        return false;
    if (text_equal(run.state, "undone"))
        return refuse(scope, &run, "there is nothing left to undo");
    if (!run.has_undo)
        return refuse(scope, &run,
                      run.plan.undo_table ? "its undo data has been pruned"
                                          : "its job has no @undo line, so no old values were kept");
    if (run.phase == PHASE_UNDO)
        return resume(scope, pg, &run);
    pg_later(scope, pg, "UPDATE {schema}.lanes SET state = 'pending' WHERE run_id = $1 AND state = 'open'",
             id);
    run_enter_phase(scope, pg, &run, PHASE_UNDO);
    run_revive(scope, pg, &run);
    return crew_fill(scope, pg, &run, &(struct turns){0});
}

bool control_undo(struct scope *scope, struct pg *pg, const char *run) {
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, undo(scope, pg, run));
}

static bool set(struct scope *scope, struct pg *pg, const char *id, json_t *settings) {
    struct run run;
    if (!run_lock(scope, pg, id, &run))
        return false;
    pg_limit(scope, pg, (struct transaction){.search_path = run.plan.search_path});
    if (!tuning_check(scope, pg, settings))
        return false;
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET settings = settings || $2, tuned_at = clock_timestamp() WHERE id = $1",
             id, json_print(scope, settings));
    return !run.active || (run_read(scope, pg, id, &run) && crew_fill(scope, pg, &run, &(struct turns){0}));
}

bool control_set(struct scope *scope, struct pg *pg, const char *run, const json_t *settings) {
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, set(scope, pg, run, scope_json(scope, json_deep_copy(settings))));
}
