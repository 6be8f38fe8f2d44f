#include "store/step_progress.h"

#include "store/step_progress_begin.sql.h"

void step_progress_begin(struct scope *scope, struct pg *pg, const struct run *run) {
    pg_later(scope, pg, step_progress_begin_sql, run->id, sql_integer(scope, run->plan.step.later_rows));
}

// A step that is entered again, as after its materialization, overwrites its earlier end.
void step_progress_end(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET step_ends = step_ends || jsonb_build_object($2::text,"
             " (SELECT jsonb_build_object('at', clock_timestamp(), 'changed', sum(rows_changed) + $3::bigint,"
             "  'skipped', sum(rows_skipped)) FROM {schema}.lanes WHERE run_id = $1 AND phase = 'walk'))"
             " WHERE id = $1",
             run->id, sql_integer(scope, run->plan.step.number), sql_integer(scope, lane->added.changed));
}
