#include "store/runs.h"

#include "util/json.h"

#include <inttypes.h>
#include <stdlib.h>
#include <sys/random.h>

static const char *const phase_names[] = {
    [PHASE_WALK] = "walk", [PHASE_VERIFY] = "verify", [PHASE_UNDO] = "undo"};

const char *run_phase_name(enum phase phase) {
    return phase_names[phase];
}

static bool read_progress(struct scope *scope, const struct rows *rows, struct run *run) {
    run->state = run_state_parse(rows_text(rows, 0, "state"));
    run->active = rows_flag(rows, 0, "active");
    run->started = rows_text(rows, 0, "age_ms") != NULL;
    run->has_undo = rows_flag(rows, 0, "has_undo");
    run->index_stage = index_stage_parse(rows_text(rows, 0, "index_stage"));
    run->age_ms = rows_integer(rows, 0, "age_ms");
    run->phase_total = rows_integer(rows, 0, "phase_total");
    run->scan = scan_from_json(scope, rows_json(scope, rows, 0, "course"));
    for (size_t i = 0; i < COUNT_OF(phase_names); i++)
        if (text_equal(phase_names[i], rows_text(rows, 0, "phase")))
            run->phase = (enum phase)i;
    run->given_settings = rows_json(scope, rows, 0, "settings");
    // They are checked when the run is planned.
    if (run->plan.unplanned)
        return settings_read(scope, NULL, &run->settings);
    if (!settings_read(scope, run->given_settings, &run->settings))
        return false;
    run->settings.skip_errors &= !run->plan.of_migration;
    if (run->one_lane && run->phase == PHASE_WALK)
        run->settings.lanes = 1;
    return true;
}

bool run_from_row(struct scope *scope, const struct rows *rows, struct run *out) {
    *out = (struct run){.id = rows_text(rows, 0, "id")};
    if (!plan_load(scope, rows_text(rows, 0, "job"), rows_text(rows, 0, "kind"), rows_text(rows, 0, "source"),
                   rows_json(scope, rows, 0, "args"), rows_json(scope, rows, 0, "plan"), &out->plan))
        return false;
    out->plan.run = out->id;
    out->plan.now = rows_text(rows, 0, "clock");
    out->one_lane = out->plan.batches.one_lane;
    return read_progress(scope, rows, out);
}

#define FROM_RUN " FROM {schema}.runs r WHERE id = $1"

static const struct rows *find(struct scope *scope, struct pg *pg, const char *sql, const char *id) {
    const struct rows *rows = pg_query(scope, pg, sql, id);
    if (!rows || rows->count)
        return rows;
    scope_set_error(scope, ERROR_USAGE, "there is no run %s", id);
    return NULL;
}

bool run_read(struct scope *scope, struct pg *pg, const char *id, struct run *out) {
    const struct rows *rows = find(scope, pg, "SELECT " RUN_COLUMNS FROM_RUN, id);
    return rows && run_from_row(scope, rows, out);
}

bool run_lock(struct scope *scope, struct pg *pg, const char *id, struct run *out) {
    const struct rows *rows = find(scope, pg, "SELECT " RUN_COLUMNS FROM_RUN " FOR NO KEY UPDATE", id);
    return rows && run_from_row(scope, rows, out);
}

bool run_lock_again(struct scope *scope, struct pg *pg, struct run *run) {
    const struct rows *rows =
        find(scope, pg, "SELECT " RUN_PROGRESS_COLUMNS FROM_RUN " FOR NO KEY UPDATE", run->id);
    return rows && read_progress(scope, rows, run);
}

const char *run_new_id(struct scope *scope) {
    uint64_t bits;
    if (getentropy(&bits, sizeof bits) != 0)
        abort();
    return scope_format(scope, "%012" PRIx64, bits >> 16);
}

bool run_insert(struct scope *scope, struct pg *pg, const struct plan *plan, struct new_run new,
                struct run *out) {
    pg_later(scope, pg,
             "INSERT INTO {schema}.launches VALUES ($1, $2) ON CONFLICT (job) DO UPDATE SET run_id = $2",
             plan->job.name, new.id);
    const struct rows *rows = pg_query(
        scope, pg,
        "INSERT INTO {schema}.runs AS r"
        " (id, job, args, given, kind, source, plan, settings, has_undo, started_by, state)"
        " VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9::text IS NOT NULL, $10, 'queued') RETURNING " RUN_COLUMNS,
        new.id, plan->job.name, json_print(scope, plan->values), json_print(scope, new.given),
        plan_kind(plan), plan->job.source, json_print(scope, plan_to_json(scope, plan)),
        json_print(scope, new.settings), plan_step_at(plan, 0)->undo.table, new.started_by);
    return rows && run_from_row(scope, rows, out);
}

void run_save_plan(struct scope *scope, struct pg *pg, const char *id, const struct plan *plan) {
    pg_later(
        scope, pg,
        "UPDATE {schema}.runs SET source = $2, plan = $3, args = $4, kind = $5, fingerprint = fingerprint - 'digest',"
        " has_undo = has_undo OR plan ? 'unplanned' AND $6::text IS NOT NULL WHERE id = $1",
        id, plan->job.source, json_print(scope, plan_to_json(scope, plan)), json_print(scope, plan->values),
        plan_kind(plan), plan_step_at(plan, 0)->undo.table);
}

void run_save_place(struct scope *scope, struct pg *pg, const char *id, int64_t place) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET step = $2 WHERE id = $1", id, sql_integer(scope, place));
}

// A lane keeps its row, so that no message that is still about can pass its fence.
void run_restart(struct scope *scope, struct pg *pg, const char *id, const struct plan *plan) {
    pg_later(
        scope, pg,
        "UPDATE {schema}.runs SET phase = 'walk', course = '{}', fingerprint = NULL, clock = NULL, step_ends = '{}', step_share = NULL, has_undo = $2::text IS NOT NULL"
        " WHERE id = $1",
        id, plan_step_at(plan, 0)->undo.table);
    pg_later(scope, pg,
             "DELETE FROM {schema}.lanes WHERE run_id = $1 AND (tenant IS NOT NULL OR phase <> 'walk')", id);
    pg_later(
        scope, pg,
        "UPDATE {schema}.lanes SET state = 'done', next_seq = next_seq + 1, cursor = NULL, \"window\" = NULL, pace = '{}',"
        " attempt = 0, hold = NULL, reason = NULL WHERE run_id = $1",
        id);
}

void run_save_settings(struct scope *scope, struct pg *pg, const char *id, const json_t *settings) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET settings = settings || $2, tuned_at = clock_timestamp() WHERE id = $1",
             id, json_print(scope, settings));
}

void run_save_scan(struct scope *scope, struct pg *pg, const struct run *run) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET phase = $2, course = $3 WHERE id = $1", run->id,
             phase_names[run->phase], json_print(scope, scan_to_json(scope, &run->scan)));
}

void run_set_clock(struct scope *scope, struct pg *pg, const char *id) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET clock = now() WHERE id = $1 AND clock IS NULL", id);
}

void run_save_advice(struct scope *scope, struct pg *pg, const char *id, const char *advice) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET advice = $2 WHERE id = $1 AND advice IS DISTINCT FROM $2",
             id, advice);
}

bool run_read_fingerprint(struct scope *scope, struct pg *pg, const char *id, json_t **out) {
    const struct rows *rows = find(scope, pg, "SELECT fingerprint" FROM_RUN, id);
    if (rows)
        *out = rows_json(scope, rows, 0, "fingerprint");
    return rows != NULL;
}

void run_save_fingerprint(struct scope *scope, struct pg *pg, const char *id, const json_t *fingerprint) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET fingerprint = $2 WHERE id = $1", id,
             json_print(scope, fingerprint));
}

void run_wait(struct scope *scope, struct pg *pg, struct run *run, const char *reason) {
    run->state = RUN_WAITING;
    pg_later(scope, pg, "UPDATE {schema}.runs SET state = 'waiting' WHERE id = $1", run->id);
    pg_later(scope, pg, "UPDATE {schema}.lanes SET hold = 'waiting', reason = $2 WHERE run_id = $1", run->id,
             reason);
}

void run_begin_phase(struct scope *scope, struct pg *pg, const struct run *run, int64_t total) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET phase_total = nullif($2::bigint, -1),"
             " total = CASE phase WHEN 'walk' THEN nullif($2, -1) + $3::bigint"
             "  + (SELECT sum(rows_scanned) FROM {schema}.lanes WHERE run_id = $1) ELSE total END,"
             " state = CASE phase WHEN 'undo' THEN state ELSE 'running' END,"
             " started_at = coalesce(started_at, now()) WHERE id = $1",
             run->id, sql_integer(scope, total), sql_integer(scope, run->plan.step.later_rows));
}

void run_enter_next_step(struct scope *scope, struct pg *pg, struct run *run, int64_t distance) {
    pg_later(
        scope, pg,
        "UPDATE {schema}.runs SET step = step + $2, advice = NULL, fingerprint = fingerprint - 'digest' WHERE id = $1",
        run->id, sql_integer(scope, distance));
    pg_later(scope, pg, "UPDATE {schema}.lanes SET pace = '{}', cursor = NULL WHERE run_id = $1", run->id);
    run_enter_phase(scope, pg, run, PHASE_WALK);
}

void run_enter_phase(struct scope *scope, struct pg *pg, struct run *run, enum phase phase) {
    run->phase = phase;
    run->scan = (struct scan){0};
    run_save_scan(scope, pg, run);
}

static enum run_state active_state(const struct run *run) {
    if (run->phase == PHASE_UNDO)
        return RUN_UNDOING;
    if (run->started)
        return RUN_RUNNING;
    return RUN_QUEUED;
}

void run_revive(struct scope *scope, struct pg *pg, struct run *run) {
    run->state = active_state(run);
    run->active = true;
    pg_later(
        scope, pg,
        "UPDATE {schema}.runs SET state = $2, error = NULL, finished_at = NULL, tuned_at = clock_timestamp()"
        " WHERE id = $1",
        run->id, run_state_name(run->state));
}

// The end must reach the disk, even in a transaction that would not have waited for that.
void run_end(struct scope *scope, struct pg *pg, struct run *run, enum run_state state, const char *error) {
    if (index_stage_owes(run->index_stage)) {
        indexes_postpone_end(scope, pg, run->id, (struct ending){state, error});
        return;
    }
    run->state = state;
    run->active = false;
    pg_later(scope, pg, "SET LOCAL synchronous_commit TO DEFAULT");
    pg_later(scope, pg,
             "UPDATE {schema}.runs r SET state = $2, error = $3, finished_at = clock_timestamp(),"
             " written = {schema}.written_by(r) WHERE id = $1",
             run->id, run_state_name(state), error);
}
