#include "engine/run.h"

static const char *const phase_names[] = {
    [PHASE_WALK] = "walk", [PHASE_VERIFY] = "verify", [PHASE_UNDO] = "undo"};

const char *run_phase_name(enum phase phase) {
    return phase_names[phase];
}

bool run_from_row(struct scope *scope, const struct rows *rows, struct run *out) {
    *out = (struct run){.id = rows_text(rows, 0, "id"),
                        .state = rows_text(rows, 0, "state"),
                        .active = rows_flag(rows, 0, "active"),
                        .started = rows_text(rows, 0, "age_ms") != NULL,
                        .has_undo = rows_flag(rows, 0, "has_undo"),
                        .age_ms = rows_integer(rows, 0, "age_ms"),
                        .course = course_from_json(scope, rows_json(scope, rows, 0, "course"))};
    for (size_t i = 0; i < COUNT_OF(phase_names); i++)
        if (text_equal(phase_names[i], rows_text(rows, 0, "phase")))
            out->phase = (enum phase)i;
    if (!plan_load(scope, rows_text(rows, 0, "job"), rows_text(rows, 0, "kind"), rows_text(rows, 0, "source"),
                   rows_json(scope, rows, 0, "args"), rows_json(scope, rows, 0, "plan"), &out->plan))
        return false;
    out->plan.run = out->id;
    return settings_read(scope, rows_json(scope, rows, 0, "settings"), &out->settings);
}

#define READ_RUN "SELECT " RUN_COLUMNS " FROM {schema}.runs r WHERE id = $1"

static bool read_run(struct scope *scope, struct pg *pg, const char *sql, const char *id, struct run *out) {
    const struct rows *rows = pg_query(scope, pg, sql, id);
    if (rows && !rows->count)
        return scope_fail(scope, ERROR_USAGE, "there is no run %s", id);
    return rows && run_from_row(scope, rows, out);
}

bool run_read(struct scope *scope, struct pg *pg, const char *id, struct run *out) {
    return read_run(scope, pg, READ_RUN, id, out);
}

bool run_lock(struct scope *scope, struct pg *pg, const char *id, struct run *out) {
    return read_run(scope, pg, READ_RUN " FOR NO KEY UPDATE", id, out);
}

void run_save_course(struct scope *scope, struct pg *pg, const struct run *run) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET phase = $2, course = $3 WHERE id = $1", run->id,
             phase_names[run->phase], json_print(scope, course_to_json(scope, &run->course)));
}

void run_enter_phase(struct scope *scope, struct pg *pg, struct run *run, enum phase phase) {
    run->phase = phase;
    run->course = (struct course){0};
    run_save_course(scope, pg, run);
}

void run_revive(struct scope *scope, struct pg *pg, struct run *run) {
    run->state = run->phase == PHASE_UNDO ? "undoing" : run->started ? "running" : "queued";
    run->active = true;
    pg_later(
        scope, pg,
        "UPDATE {schema}.runs SET state = $2, error = NULL, finished_at = NULL, tuned_at = clock_timestamp()"
        " WHERE id = $1",
        run->id, run->state);
}

// The end must reach the disk, even in a transaction that would not have waited for that.
void run_end(struct scope *scope, struct pg *pg, struct run *run, const char *state, const char *error) {
    run->state = state;
    run->active = false;
    pg_later(scope, pg, "SET LOCAL synchronous_commit TO DEFAULT");
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET state = $2, error = $3, finished_at = clock_timestamp() WHERE id = $1",
             run->id, state, error);
    if (run->plan.job.snapshot && (text_equal(state, "succeeded") || text_equal(state, "undone")))
        pg_send(pg, sql_new(scope, "DROP TABLE IF EXISTS %s", render_snapshot_table(scope, pg, run->id)));
}
