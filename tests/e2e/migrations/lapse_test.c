// A success counts only while what the run wrote is still there.
#include "support/sql_functions.h"

#include <string.h>

SUITE_WITH_FUNCTIONS(lapse);

#define GATE "SELECT backfill.ensure_succeeded('bump')"
#define REMAKE_COLUMN "ALTER TABLE counters DROP n; ALTER TABLE counters ADD n int NOT NULL DEFAULT 0"

static void assert_gates_fail(const char *reason) {
    assert_contains(error_of(GATE), reason);
    assert_refused(backfillctl("check", "bump"), 1, reason);
    assert_refused(backfillctl("wait", "bump"), 1, reason);
}

static void assert_counts(void) {
    const char *runs = db_value("SELECT count(*) FROM backfill.runs");
    assert_text(error_of(GATE), "");
    assert_exit(backfillctl("check", "bump"), 0);
    db_exec(enqueue_call("bump", BUMP, NULL));
    assert_exit(bump_inline(), 0);
    assert_db("SELECT count(*) FROM backfill.runs", runs);
}

static void dump_and_restore(const char *options) {
    assert_exit(child_run("bash", "-o", "pipefail", "-c",
                          "dump=$(pg_dump --clean $1 \"$0\") && psql -qX -vON_ERROR_STOP=1 \"$0\" <<<$dump",
                          fixture.postgres->url, options),
                0);
}

Test(lapse, up_down_up_runs_the_job_again) {
    const char *const remakes[][2] = {
        {REMAKE_COLUMN, "column n of public.counters has been dropped and made again"},
        {formatted("DROP TABLE counters; %s", counters_sql(10)), "table public.counters has been dropped"}};
    for (size_t i = 0; i < 2 * COUNT_OF(remakes); i++) {
        if (i % 2)
            db_exec(enqueue_call("bump", BUMP, NULL));
        else
            assert_exit(bump_inline(), 0);
        assert_counts();
        assert_each_row_once("counters");
        db_exec(remakes[i / 2][0]);
        assert_gates_fail(remakes[i / 2][1]);
    }
    write_job("later", "-- @after bump\n" BUMP);
    assert_exit(enqueue("later"), 0);
    assert_contains(status_field("later", "reason"), "no longer counts");
}

Test(lapse, each_way_to_write_is_seen) {
    static const char *const cases[][2] = {
        {"UPDATE counters SET id = id, /* , */ \"N\" = 1", "\"N\" int"},
        {"UPDATE counters SET (n, flag) = (1, true)", "flag boolean NOT NULL DEFAULT false"},
        {"UPDATE counters SET -- in cents\n Price = 1", "price numeric(9, 2) DEFAULT 0"},
        {"-- @arg c identifier = word\nUPDATE counters SET :\"c\" = 'x'", "word text DEFAULT 'it''s'"},
        {"UPDATE counters SET list[1] = 1", "list int[]"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *column = scope_copy_bytes(&test_scope, cases[i][1], strcspn(cases[i][1], " "));
        const char *up = formatted("ALTER TABLE counters ADD %s; %s", cases[i][1],
                                   enqueue_call(formatted("job%zu", i), cases[i][0], NULL));
        const char *values = formatted("SELECT DISTINCT %s FROM counters", column);
        db_exec(up);
        const char *expected = db_value(values);
        db_exec(formatted("ALTER TABLE counters DROP %s; %s", column, up));
        assert_db(values, expected);
    }
    const char *up = formatted("CREATE TABLE copy (id bigint); %s",
                               enqueue_call("copy", "INSERT INTO copy SELECT id FROM counters", NULL));
    db_exec(formatted("%s; DROP TABLE copy; %s", up, up));
    assert_db("SELECT count(*) FROM copy", "10");
}

Test(lapse, other_changes_and_a_restore_leave_a_success_standing) {
    db_exec(
        "ALTER TABLE counters ADD gone int, ADD other int; ALTER TABLE counters DROP gone;" REMAKE_COLUMN);
    assert_exit(bump_inline(), 0);
    db_exec("ALTER TABLE counters DROP other, ADD other int, ALTER n TYPE bigint");
    db_exec("VACUUM FULL counters");
    assert_counts();
    for (const char **options = WORDS("", "--table=counters", ""); *options; options++) {
        dump_and_restore(*options);
        assert_counts();
    }
    assert_each_row_once("counters");

    db_exec(REMAKE_COLUMN);
    assert_gates_fail("column n");
    db_exec("ALTER TABLE counters DROP n");
    assert_counts();
}

Test(lapse, a_job_is_not_repeated_on_values_that_may_be_its_own) {
    assert_exit(bump_inline(), 0);
    db_exec("ALTER TABLE counters ADD wide bigint; UPDATE counters SET wide = n;"
            "ALTER TABLE counters DROP n; ALTER TABLE counters RENAME wide TO n");
    assert_gates_fail("column n");
    assert_refused(enqueue("--all", "--inline"), 2, "add --again");
    assert_contains(error_of(enqueue_call("bump", BUMP, NULL)), "may or may not hold its work");
    assert_exit(backfillctl("accept", "bump", "--reason=the column was swapped"), 0);
    assert_counts();
    assert_each_row_once("counters");

    db_exec(formatted("DROP TABLE counters; %s; UPDATE counters SET n = 5", counters_sql(10)));
    assert_gates_fail("table public.counters");
    assert_exit(bump_inline("--again"), 0);
    assert_text(counter_values("counters"), "6");
}

Test(lapse, a_deploy_does_not_repeat_a_job_of_which_some_work_is_left) {
    db_exec("ALTER TABLE counters ADD note text");
    write_job("bump", BUMP ", note = 'bumped'");
    assert_exit(bump_inline(), 0);
    db_exec("ALTER TABLE counters DROP note, ADD note text");
    assert_refused(bump_inline(), 2, "the whole job again");
    assert_each_row_once("counters");
}

Test(lapse, forget_cancels_a_job_and_lets_it_start_again) {
    db_exec(enqueue_call("bump", BUMP, NULL));
    assert_db("SELECT backfill.forget('bump'), backfill.forget('never_run')", "1|0");
    assert_contains(error_of(GATE), "it has no run");
    assert_exit(backfillctl("check", "bump"), 1);

    db_exec("SET backfill.inline_rows = -1");
    const char *queued = db_value(enqueue_call("bump", BUMP, NULL));
    db_exec("BEGIN; SELECT backfill.forget('bump'); ROLLBACK");
    assert_status(queued, "state", "queued");
    db_exec("SELECT backfill.forget('bump')");
    assert_status(queued, "state", "cancelled");
    assert_refused(backfillctl("retry", queued), 1, "forget()");

    db_exec(enqueue_call("bump", BUMP, NULL));
    start_worker();
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_text(counter_values("counters"), "2");
}

Test(lapse, a_forgotten_run_builds_its_index_again) {
    db_exec("CREATE INDEX by_n ON counters (n)");
    start_worker();
    assert_exit(enqueue("bump", "--indexes=rebuild", "--batch-size=1", "--sleep=1h"), 0);
    await_db("SELECT to_regclass('by_n') IS NULL AND max(n) = 1 FROM counters", "t");
    db_exec("SELECT backfill.forget('bump')");
    await_db("SELECT state, to_regclass('by_n') FROM backfill.runs", "cancelled|by_n");
}
