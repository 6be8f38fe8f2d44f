// Plain jobs as they come: from a migration folder, from the command line, and with lines of ours.
#include "support/files.h"
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_file);

#define RANK                                                                                                 \
    "UPDATE t SET n = t.n + r.rank FROM (SELECT id, rank() OVER (ORDER BY n DESC) FROM t) r WHERE r.id = t.id"

static void create_table(void) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, n int, note text); INSERT INTO t SELECT i, i FROM generate_series(1, 20) i");
}

Test(plain_file, runs_a_file_from_a_migration_folder) {
    create_table();
    write_job(
        "bump",
        "-- @author someone\n-- Bumps.\n\\set ON_ERROR_STOP on\n\\timing\n-- migrate:up\n"
        "SET statement_timeout = 0;\nSET client_encoding = 'UTF8';\n"
        "SELECT pg_catalog.set_config('search_path', '', false);\nBEGIN;\nSET LOCAL TIME ZONE 'Asia/Tokyo';\n"
        "UPDATE public.t SET n = n + 1, note = to_timestamp(0);\nCOMMIT;\n"
        "UPDATE public.t SET note = note || (current_setting('TimeZone') = 'Asia/Tokyo');\n"
        "VACUUM ANALYZE public.t;\n-- migrate:down\nUPDATE public.t SET n = n - 1;\nDROP TABLE public.t;\n");
    struct outcome outcome = enqueue("bump", "--inline", "--batch-size=7");
    assert_exit(outcome, 0);
    assert_db("SELECT DISTINCT n - id, note FROM t", "1|1970-01-01 09:00:00+09false");
    assert_contains(outcome.err, "step 2, line 13: walks public.t by (id)");
    assert_contains(outcome.err, "line 15: the way back, under this line, is left out");
    assert_status("bump", "rows_changed", "40");
}

Test(plain_file, never_runs_the_way_back) {
    create_table();
    static const char plain[] = "UPDATE t SET n = n + 1;\n%s\nUPDATE t SET n = n - 1;\n";
    static const char batched[] =
        "-- @table t\nUPDATE t SET n = n + 1 WHERE :batch;\n%s\nUPDATE t SET n = n - 1 WHERE :batch;\n";
    assert_contains(plain_refusal(formatted(plain, "-- @undo")),
                    "-c:2: the SQL under this line looks like the way back");
    assert_contains(plain_refusal(formatted(batched, "-- +goose Down")), "-c:3: the SQL under this line");
    write_job("1_bump.up", "UPDATE t SET n = n + 1");
    write_job("1_bump.down", "UPDATE t SET n = n - 1");
    write_job("U2__bump", "UPDATE t SET n = n - 1");
    assert_exit(enqueue("--all", "--inline"), 0);
    assert_db("SELECT DISTINCT n - id FROM t", "1");
}

Test(plain_file, names_sql_by_its_text) {
    create_table();
    struct outcome first = enqueue("-c", "UPDATE public.t SET n = n + 1", "--inline", "--json");
    const char *name = json_get_text(output_json(first), "job");
    cr_assert(text_starts_with(name, "update_public_t_"), "%s", name);
    struct outcome again = child_wait(
        child_spawn(WORDS("enqueue", "-", "--inline"),
                    (struct child_options){.input = "-- Again.\r\nupdate PUBLIC.t\r\n  set n=n+1;"}));
    assert_contains(again.out, formatted("already enqueued: %s", name));
    assert_exit(enqueue("-c", "-- @arg by int\nUPDATE t SET n = n + :by", "by=10", "--name=more", "--inline"),
                0);
    assert_status("more", "state", "succeeded");
    assert_db("SELECT DISTINCT n - id FROM t", "11");
    assert_refused(enqueue("UPDATE t SET n = 1"), 2, "put -c before it");
    assert_refused(enqueue("fill_column", "--name=other"), 2, "only a .sql file");
    assert_contains(enqueue("--help").out, "enqueue -c \"UPDATE users");
    assert_lacks(enqueue("backfill_org_id", "--jobs=/nonexistent").err, "backfill_org_id_c");
}

Test(plain_file, takes_arguments_undo_and_verify_over_several_steps) {
    create_table();
    const char *before = plain_contents();
    write_job(
        "rank",
        "-- @arg table identifier\n-- @arg top int\n-- @arg note unknown\n-- @undo\n"
        "UPDATE :\"table\" SET note = :note WHERE id IN (SELECT id FROM t ORDER BY n DESC LIMIT :top);\n" RANK
        ";\n"
        "UPDATE t SET note = 'one' WHERE id = 1;\n-- @verify\nSELECT id FROM t v WHERE n <> 21 AND :batch");
    assert_exit(enqueue("rank", "table=t", "top=3", "note=it's", "--inline", "--batch-size=7"), 0);
    assert_db("SELECT count(note), min(note), min(n) FROM t", "4|it's|21");
    assert_exit(backfillctl("undo", "rank", "--inline"), 0);
    assert_text(plain_contents(), before);

    struct outcome moved =
        enqueue("-c", "UPDATE t SET id = id + 100;\n-- @verify\nSELECT id FROM t WHERE id > 118", "--inline",
                "--name=move");
    assert_contains(moved.err, "walks t by (id), for @verify");
    assert_exit(moved, 1);
    assert_db("SELECT count(*) FROM backfill.errors WHERE kind = 'wrong'", "2");
    assert_contains(plain_refusal("-- @undo\nUPDATE t SET n = 1; DELETE FROM t"), "make a job of each");
}

Test(plain_file, follows_a_table_and_key_line) {
    create_table();
    db_exec("CREATE INDEX ON t (n)");
    assert_contains(plain_compare("-- @table t\n-- @key n\nUPDATE t SET note = id"), "walks t by (n)");
    assert_contains(plain_compare("-- @table t\n-- @key n\nUPDATE t SET n = n + 7"), "walks t by (id)");
    assert_contains(plain_refusal("-- @table missing\nUPDATE t SET n = 1"), "missing does not exist");
}

Test(plain_file, runs_under_the_role_that_it_sets) {
    create_table();
    db_exec("CREATE ROLE migrator; GRANT ALL ON t TO migrator");
    plain_compare(
        "SET ROLE migrator; UPDATE t SET note = current_user; INSERT INTO t VALUES (0, 0, current_user)");
    static const char stored[] =
        "SET ROLE migrator; UPDATE t SET note = (SELECT current_user || max(note) FROM t); " RANK;
    db_exec(strstr(plain_refusal(stored), "GRANT"));
    plain_compare(stored);
}

Test(plain_file, names_the_line_of_a_row_that_fails) {
    create_table();
    struct outcome failed = enqueue(
        "-c", "UPDATE t SET note = 'a';\n\nUPDATE t SET n = 1 / (SELECT count(*) - 20 FROM t WHERE n > 0)",
        "--inline", "--attempts=1");
    assert_exit(failed, 1);
    assert_contains(failed.out, "-c:3: division by zero");
}

Test(plain_file, is_run_by_workers_and_leaves_the_computing_to_them) {
    create_table();
    db_exec("CREATE SEQUENCE calls");
    write_job("once", "UPDATE t SET n = (SELECT nextval('calls')); DELETE FROM t WHERE id > 10");
    assert_exit(enqueue("once"), 0);
    assert_db("SELECT is_called FROM calls", "f");
    start_worker();
    await_state("once", "succeeded");
    assert_db("SELECT count(*), min(n), max(n) FROM t", "10|1|1");
}
