// @schemas: one run over a schema for each tenant.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

#define SHOPS                                                                                                \
    "-- @schemas\nSELECT nspname FROM pg_namespace WHERE nspname ILIKE 'shop%' ORDER BY nspname COLLATE \"C\";\n-- @update\n"

// The second has a name that needs quotes, and the third another key. The view `everything` has all rows.
static void create_shops(void) {
    fixture_start();
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, n int DEFAULT 0); INSERT INTO t VALUES (1);"
        " CREATE SCHEMA shop_1; CREATE TABLE shop_1.t (LIKE t INCLUDING ALL);"
        " CREATE SCHEMA \"shop_2 \"\"x\"; CREATE TABLE \"shop_2 \"\"x\".t (LIKE t INCLUDING ALL);"
        " CREATE SCHEMA shop_3; CREATE TABLE shop_3.t (id int, n int DEFAULT 0, code uuid PRIMARY KEY DEFAULT gen_random_uuid());"
        " INSERT INTO shop_1.t SELECT generate_series(1, 40); INSERT INTO \"shop_2 \"\"x\".t SELECT generate_series(1, 50);"
        " INSERT INTO shop_3.t SELECT generate_series(1, 60);"
        " CREATE VIEW everything AS TABLE shop_1.t UNION ALL TABLE \"shop_2 \"\"x\".t UNION ALL SELECT id, n FROM shop_3.t");
}

TestSuite(schemas, .init = create_shops, .fini = fixture_stop);

Test(schemas, every_kind_of_job_runs_once_in_each_schema) {
    static const char *const jobs[] = {
        SHOPS "UPDATE t SET n = n + 1",
        "-- @table t\n" SHOPS "UPDATE t SET n = n + 1 WHERE :batch",
        "-- @snapshot\n-- @key id\n-- @query\nSELECT id FROM t;\n" SHOPS
        "UPDATE t SET n = n + 1 WHERE id = ANY(:keys)",
        SHOPS
        "UPDATE t SET n = n + r.place FROM (SELECT id, rank() OVER (ORDER BY id) AS place FROM t) r WHERE r.id = t.id;\n"
        "UPDATE t SET n = n - id + (SELECT min(id) FROM t)",
    };
    start_worker();
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        const char *name = formatted("bump_%zu", i);
        assert_exit(enqueue(write_job(name, jobs[i]), "--dry-run"), 0);
        assert_exit(enqueue(name, "--wait", "--batch-size=16"), 0);
        assert_text(counter_values("everything"), formatted("%zu", i + 1));
        assert_status(name, "tenants_done", "3");
    }
    assert_no_row_changed("public.t");
    assert_db("SELECT tenant, state, rows_changed FROM backfill.audit WHERE job = 'bump_0' ORDER BY lane",
              "shop_1|done|40\nshop_2 \"x|done|50\nshop_3|done|60");
    assert_db("SELECT count(*) FROM pg_tables WHERE schemaname = 'backfill' AND tablename ~ 'lane[0-9]'",
              "0");
}

Test(schemas, one_that_lacks_the_table_fails_alone_and_is_taken_up_by_retry) {
    db_exec("CREATE SCHEMA shop_4");
    write_job("bump", SHOPS "UPDATE t SET n = n + 1");
    assert_exit(bump_inline(), 1);
    assert_contains(status_field("bump", "error"), "schema \"shop_4\" has no table \"t\"");
    assert_no_row_changed("public.t");
    db_exec("CREATE TABLE shop_4.t (LIKE t INCLUDING ALL); INSERT INTO shop_4.t VALUES (1)");
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
    assert_each_row_once("everything");
    assert_each_row_once("shop_4.t");
}

Test(schemas, reload_gives_the_edit_to_the_schemas_that_are_not_done) {
    write_job("bump", SHOPS "UPDATE t SET n = n + 1 + 0 / (id - 45) WHERE id > 0");
    assert_exit(bump_inline("--batch-size=10"), 1);
    assert_status("bump", "tenants_failed", "2");
    write_job("bump", SHOPS "UPDATE t SET n = n + 1");
    assert_refused(backfillctl("retry", "bump", "--reload"), 2, "rows that the run has passed");
    write_job("bump", SHOPS "UPDATE t SET n = n + 1 WHERE id > 0");
    assert_exit(backfillctl("retry", "bump", "--reload", "--inline"), 0);
    assert_each_row_once("everything");
}

Test(schemas, verify_is_asked_in_each) {
    write_job("bump", "-- @key id\n" SHOPS
                      "UPDATE t SET n = 1 WHERE id <> 55;\n-- @verify\nSELECT * FROM t WHERE n = 0");
    db_exec("CREATE INDEX ON shop_3.t (id)");
    assert_exit(bump_inline(), 1);
    assert_status("bump", "rows_wrong", "1");
    assert_contains(backfillctl("check", "bump", "--verify").out, "of tenant shop_3");
    db_exec("UPDATE shop_3.t SET n = 1");
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
}

Test(schemas, a_job_that_would_not_keep_to_its_schema_is_refused) {
    static const char *const cases[][2] = {
        {SHOPS "UPDATE public.t SET n = n + 1", "uses no table of schema \"shop_1\""},
        {SHOPS "SET search_path = public;\nUPDATE t SET n = n + 1", "cannot set search_path"},
        {"-- @undo\n" SHOPS "UPDATE t SET n = n + 1", "@undo does not go with @schemas"},
        {"-- @schemas\nSELECT 'nowhere';\n-- @update\nUPDATE t SET n = n + 1", "there is no such schema"},
        {SHOPS "UPDATE t SET missing = 1", "column \"missing\""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_job("bump", cases[i][0]);
        struct outcome refused = bump_inline();
        assert_exit(refused, 2);
        assert_contains(refused.err, cases[i][1]);
    }
    write_job("bump", "-- @schemas\nSELECT 'none' WHERE false;\n-- @update\nUPDATE t SET n = n + 1");
    assert_exit(bump_inline(), 0);
    assert_no_row_changed("public.t");
}

static int check_in(const char *schema) {
    setenv("PGOPTIONS", formatted("-c search_path=%s", schema), 1);
    return backfillctl("check", "bump").code;
}

Test(schemas, the_gate_stays_shut_in_a_schema_with_rows_that_the_run_did_not_visit) {
    write_job("bump", SHOPS "UPDATE t SET n = n + 1");
    assert_exit(bump_inline(), 0);
    for (const char **schema = WORDS("late", "later", "empty"); *schema; schema++)
        db_exec(formatted("CREATE SCHEMA %1$s; CREATE TABLE %1$s.t (LIKE t)", *schema));
    db_exec("INSERT INTO late.t VALUES (1, 0); INSERT INTO later.t VALUES (1, 0)");
    cr_assert_eq(check_in("late"), 1);
    assert_contains(backfillctl("check", "bump").err, "has not visited this schema");
    assert_contains(
        child_run("psql", "-Xc", "SELECT backfill.ensure_succeeded('bump')", fixture.postgres->url).err,
        "did not give this schema");
    assert_exit(bump_inline(), 0);
    assert_each_row_once("public.everything");
    assert_exit(backfillctl("accept", "bump", "--reason", "its rows are new"), 0);
    for (const char **schema = WORDS("late", "public", "shop_1", "empty", "nowhere"); *schema; schema++)
        cr_assert_eq(check_in(*schema), 0, "%s", *schema);
    cr_assert_eq(check_in("later"), 1);
}
