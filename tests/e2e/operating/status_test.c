// What backfillctl shows of runs: status, errors and audit.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/terminal.h"

SUITE_WITH_SERVERS(status);

Test(status, an_empty_database_is_left_empty) {
    assert_text(backfillctl("status", "--json").out, "[]\n");
    assert_contains(backfillctl("status").out, "No runs");
    assert_db("SELECT to_regnamespace('backfill')", "");
}

Test(status, reason_says_why_a_run_is_not_moving) {
    counters_create(10);
    assert_exit(enqueue("bump", "--queue", "bulk"), 0);
    assert_contains(backfillctl("status").out, "reason:   no worker is listening\n");
    start_worker();
    await_reason("bump", "no worker is listening on queue \"bulk\"");
    redis_cli("SET", "backfill:paused:bump", "1");
    assert_status("bump", "state", "paused");
    assert_status("bump", "paused_by", "[\"paused:bump\"]");
    assert_exit(backfillctl("resume", "bump"), 0);
    redis_server_stop(fixture.redis);
    await_reason("bump", "Redis");
}

Test(status, the_table_fits_80_columns_and_shows_users_text_as_text) {
    counters_create(10);
    const char *name = "a_job_whose_name_goes_on_for_so_long_that_no_column_could_ever_hold_it";
    write_job(name, "-- @table counters\n-- @arg word text\n-- @attempts 1\n"
                    "UPDATE counters SET n = (:word || id)::int WHERE :batch");
    assert_exit(enqueue("bump"), 0);
    assert_exit(enqueue(name, formatted("word=\033[2J\n%0200d", 0), "--inline"), 1);
    const char *table = backfillctl("status").out;
    assert_fits_terminal(table);
    assert_lacks(table, "\033");
    assert_contains(table, "error:    row id = 1");
    cr_assert_lt(strstr(table, "queued"), strstr(table, "failed"), "active runs come first:\n%s", table);
    assert_text(json_get_text(json_array_get(output_json(backfillctl("status", "--json")), 0), "job"), name);
    assert_fits_terminal(backfillctl("status", name).out);
    assert_lacks(backfillctl("errors", name).out, "\033");
}

Test(status, arguments_are_shown_in_the_order_of_the_job) {
    counters_create(1);
    assert_contains(enqueue("copy_column", "to=n", "table=counters", "from=id").out,
                    "copy_column table=counters from=id to=n (run");
}

Test(status, arguments_can_be_pasted_back_into_a_shell) {
    counters_create(1);
    write_job("say",
              "-- @table counters\n-- @arg word text\nUPDATE counters SET n = length(:word) WHERE :batch");
    for (const char **word = WORDS("", "n>0", "a < '2021'", "'$n' \\ \"!\"", "two\nlines"); *word; word++) {
        const char *line = enqueue("say", formatted("word=%s", *word), "--inline").out;
        const char *command =
            formatted(PROGRAM_FOLDER "/backfillctl check %.*s", (int)strcspn(line, "("), line);
        struct outcome pasted = child_run("bash", "-c", command);
        assert_exit(pasted, 0);
        cr_assert_eq(occurrences(pasted.out, "succeeded"), 1, "%s", pasted.out);
    }
}

Test(status, old_runs_are_left_out_of_the_table_only) {
    counters_create(1);
    for (int i = 0; i < 12; i++)
        assert_exit(enqueue("bump", "--again", "--inline"), 0);
    struct outcome table = backfillctl("status");
    cr_assert_eq(occurrences(table.out, "succeeded"), 10);
    assert_contains(table.out, "--all shows them");
    cr_assert_eq(occurrences(backfillctl("status", "--all").out, "succeeded"), 12);
    cr_assert_eq(json_array_size(output_json(backfillctl("status", "--json"))), 12);
}

Test(status, watch_follows_a_run_and_a_terminal_gets_a_bar) {
    counters_create(10);
    struct child *waiter = start_on_terminal("enqueue bump --wait", NULL);
    await_contains(child_output(waiter), "queued  0 changed\033[K");
    struct child *watcher = child_start("backfillctl", "status", "--watch");
    await_contains(child_output(watcher), "queued");
    assert_lacks(enqueue("bump", "--inline").err, "\033");
    await_contains(child_output(watcher), "succeeded");
    assert_lacks(child_output(watcher), "\033");
    assert_exit(child_wait(waiter), 0);
}

Test(status, errors_and_audit_list_every_record) {
    counters_create(6);
    write_job("odd",
              "-- @table counters\n-- @on-error skip\n-- @tenants\nSELECT generate_series(0, 1) AS parity;\n"
              "-- @update\nUPDATE counters SET n = 1 + 0 / (id - 3) WHERE id % 2 = :parity AND :batch");
    assert_refused(enqueue("odd", "--inline"), 1, "backfillctl errors");
    assert_contains(backfillctl("errors", "odd").out, "skipped  tenant 1, key (3): ");
    const json_t *tenant = json_array_get(output_json(backfillctl("audit", "odd", "--json")), 1);
    assert_text(json_get_text(tenant, "tenant"), "1");
    cr_assert_eq(json_get_integer(tenant, "rows_changed"), 2);
    assert_contains(backfillctl("audit", "odd").out, " 3  0\n");

    db_exec("INSERT INTO backfill.errors (run_id, lane, kind, key, message)"
            " SELECT id, 0, 'skipped', '[]', n FROM backfill.runs, generate_series(2, 4000) n");
    const json_t *errors = output_json(backfillctl("errors", "odd", "--json"));
    cr_assert_eq(json_array_size(errors), 4000);
    assert_text(json_get_text(json_array_get(errors, 3999), "message"), "4000");
}
