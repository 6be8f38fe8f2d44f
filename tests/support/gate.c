#include "support/gate.h"

// A sequence is read outside the batch's snapshot.
static const char gate_sql[] =
    "CREATE SEQUENCE gate;"
    "CREATE FUNCTION wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
    "  WHILE new.id > (SELECT last_value FROM gate) LOOP PERFORM pg_sleep(0.01); END LOOP;"
    "  RETURN NULL;"
    " END $$;"
    "CREATE TRIGGER gate AFTER UPDATE OF n ON counters"
    " FOR EACH ROW EXECUTE FUNCTION wait_at_gate()";

void gate_create(void) {
    db_exec(counters_sql(GATED_ROWS));
    db_exec(gate_sql);
    gate_move(FIRST_GATE);
    write_bump_job("counters", "-- @batch-size 10\n-- @lanes 1\n-- @stripes off\n-- @attempts 1\n");
}

void gate_start_run(void) {
    gate_create();
    assert_exit(enqueue("bump"), 0);
}

void gate_move(int id) {
    db_exec(formatted("SELECT setval('gate', %d)", id));
}

void gate_advance(int id) {
    gate_move(id);
    await_rows_changed("counters", id - 10);
    await_gate();
}

void gate_finish_run(void) {
    gate_open();
    await_db("SELECT bool_or(active) FROM backfill.runs WHERE job = 'bump'", "f");
    const json_t *run = status_of("bump");
    cr_assert(text_equal(json_get_text(run, "state"), "succeeded"), "%s", json_print(&test_scope, run));
    assert_each_row_once("counters");
    cr_assert_eq(json_get_integer(run, "rows_changed"), GATED_ROWS);
    cr_assert_eq(json_get_integer(run, "retries"), 0);
}
