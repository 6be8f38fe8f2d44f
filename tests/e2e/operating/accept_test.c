// backfillctl accept.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(accept);

#define accept(...) backfillctl("accept", __VA_ARGS__, "--reason", "good enough")

static void assert_gates_pass(const char *job) {
    assert_status(job, "state", "accepted");
    assert_exit(backfillctl("check", job), 0);
    assert_exit(backfillctl("wait", job), 0);
    db_exec(formatted("SELECT backfill.ensure_succeeded('%s')", job));
}

Test(accept, a_run_that_has_stopped_or_never_started_passes_the_gates_and_changes_no_row) {
    counters_create(10);
    const char *dividing =
        "-- @table counters\n-- @attempts 1\nUPDATE counters SET n = n + 0 / (id - 5) WHERE :batch";
    write_job("failed", dividing);
    write_job("partial", dividing);
    write_job("cancelled", dividing);
    write_job("queued", dividing);
    write_job("unstarted", "-- @table long_gone\nUPDATE long_gone SET n = 1 WHERE :batch");
    assert_exit(enqueue("failed", "--inline"), 1);
    assert_exit(enqueue("partial", "--inline", "--on-error", "skip"), 1);
    assert_exit(enqueue("cancelled"), 0);
    assert_exit(backfillctl("cancel", "cancelled"), 0);
    assert_exit(enqueue("queued"), 0);
    for (const char **job = WORDS("failed", "partial", "cancelled", "queued", "unstarted", "bump"); *job;
         job++) {
        assert_exit(backfillctl("check", *job), 1);
        assert_exit(accept(*job), 0);
        assert_gates_pass(*job);
    }
    assert_exit(enqueue("--all"), 0);
    assert_exit(enqueue("--all", "--inline"), 0);
    assert_contains(enqueue("bump", "--again").err, "--from-start");
    assert_db("SELECT count(*) FROM backfill.runs", "6");
    assert_no_row_changed("counters");
}

Test(accept, status_says_who_when_and_why_until_the_run_is_retried) {
    counters_create(10);
    setenv("SUDO_USER", "deploy", 1);
    assert_exit(enqueue("bump"), 0);
    assert_exit(backfillctl("accept", "bump", "--reason", "it's\033[2J fine"), 0);
    const char *shown_status = backfillctl("status").out;
    assert_contains(shown_status, "accepted: by deploy@");
    assert_contains(
        shown_status,
        db_value("SELECT to_char(accepted_at AT TIME ZONE 'UTC', 'HH24:MI:SS') FROM backfill.runs"));
    assert_lacks(shown_status, "\033");
    assert_status("bump", "accepted_reason", "it's\033[2J fine");
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
    assert_status("bump", "accepted_by", "null");
    assert_bumped("counters");
}

Test(accept, what_cannot_be_accepted_is_left_as_it_is) {
    counters_create(1000);
    assert_refused(backfillctl("accept", "bump"), 2, "--reason: give a reason");
    assert_refused(backfillctl("accept", "bump", "--reason", " "), 2, "give a reason");
    assert_refused(backfillctl("accept", "bump", "--reason", formatted("%01001d", 0)), 2, "1000 bytes");
    assert_refused(accept("bumb"), 2, "there is no job");
    assert_refused(accept("fill_column"), 2, "needs the argument");
    assert_db("SELECT to_regnamespace('backfill')", "");

    start_worker();
    assert_exit(enqueue("bump", "--batch-size=10", "--sleep=1h"), 0);
    await_rows_changed("counters", 1);
    assert_refused(accept("bump"), 1, "let it end first");
    assert_exit(backfillctl("set", "bump", "sleep=none"), 0);
    await_state("bump", "succeeded");
    assert_refused(accept("bump"), 1, "nothing to accept");
    assert_bumped("counters");
}

Test(accept, arguments_and_databases_choose_what_is_accepted) {
    counters_create(3);
    const char *other = postgres_create_database(fixture.postgres, "other");
    setenv("BACKFILL_DATABASE_OTHER", other, 1);
    write_job("set", "-- @table counters\n-- @arg n int\nUPDATE counters SET n = :n WHERE :batch");
    assert_exit(enqueue("set", "n=1"), 0);
    assert_exit(enqueue("set", "n=2", "--inline"), 0);
    assert_exit(enqueue("set", "n=3"), 0);
    assert_refused(accept("set"), 2, "which run?");
    assert_exit(accept("set", "n=02"), 0);
    assert_exit(backfillctl("check", "set", "n=2"), 0);
    assert_exit(accept("set", "n=3", "--database", "default"), 0);
    assert_db("SELECT state FROM backfill.runs ORDER BY number", "queued\nsucceeded\naccepted");
    assert_text(value_at(other, "SELECT args, state FROM backfill.runs"), "{\"n\": \"2\"}|accepted");
}

Test(accept, a_job_with_an_input_is_known_by_its_file) {
    counters_create(3);
    write_job("some", "-- @input ids (id int)\nUPDATE counters SET n = 1 WHERE id IN (SELECT id FROM ids)");
    const char *file = formatted("ids=%s", write_file(formatted("%s/ids.csv", test_folder()), "id\n1\n"));
    assert_exit(accept("some", file), 0);
    assert_exit(backfillctl("check", "some", file), 0);
    assert_contains(enqueue("some", file, "--inline").out, "accepted");
    assert_no_row_changed("counters");
}
