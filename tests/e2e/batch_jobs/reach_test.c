// The guard on reach: nothing outside a batch is committed, however the statement is written.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(reach);

static struct outcome run_statement(const char *statement) {
    write_job("bump", formatted("-- @table counters\n-- @per-batch\n%s", statement));
    return bump_inline("--again", "--from-start", "--batch-size=10", "--lanes=1", "--on-error=skip");
}

static void assert_all_rolled_back(const char *const *statements) {
    for (; *statements; statements++) {
        struct outcome run = run_statement(*statements);
        cr_assert(run.code == 1 && contains(status_field("bump", "error"), "outside its batch") &&
                      text_equal(counter_values("counters"), "0"),
                  "%s\nn is %s\n%s%s", *statements, counter_values("counters"), run.out, run.err);
    }
}

static void create_function(const char *body) {
    db_exec(
        formatted("CREATE OR REPLACE FUNCTION fix(wanted bigint) RETURNS void LANGUAGE sql AS '%s'", body));
}

Test(reach, a_stray_row_is_caught_by_key_and_not_by_count) {
    counters_create(100);
    assert_all_rolled_back(
        WORDS("UPDATE counters SET n = 1 WHERE CASE WHEN id = 2 THEN :batch ELSE id IN (51, 52, 53) END"));
    const char *error = status_field("bump", "error");
    assert_contains(error, "bump.sql:3: ");
    assert_contains(error, "(key 51)");
}

Test(reach, conditions_that_only_mention_the_batch) {
    counters_create(100);
    assert_all_rolled_back(
        WORDS("UPDATE counters SET n = 1 WHERE CASE WHEN true AND :batch AND true THEN false ELSE true END",
              "UPDATE counters c SET n = 1 WHERE id - 50 IN (SELECT id FROM counters WHERE :batch)",
              "DELETE FROM counters WHERE :batch IS NOT NULL RETURNING id"));
    for (const char **statement =
             WORDS("UPDATE counters SET n = 1 WHERE NOT :batch",
                   "UPDATE counters SET n = 1 WHERE (id > 0) NOT BETWEEN false AND :batch",
                   "UPDATE counters SET n = 1 WHERE (id = 50) BETWEEN true AND :batch OR id = 60",
                   "UPDATE counters SET n = 1 + (:batch)::int");
         *statement; statement++)
        assert_refused(run_statement(*statement), 2, "does not keep this statement to its batch");
    assert_db("SELECT count(*) FROM counters", "100");
}

Test(reach, merges_upserts_views_and_functions) {
    counters_create(100);
    db_exec("CREATE VIEW shown AS TABLE counters");
    create_function("UPDATE counters SET n = n + 1 WHERE id = wanted + 50");
    if (postgres_version() >= 15)
        assert_all_rolled_back(
            WORDS("MERGE INTO counters USING (SELECT id + 50 FROM counters WHERE :batch) v(id)"
                  " ON counters.id = v.id WHEN MATCHED THEN UPDATE SET n = 1"));
    assert_all_rolled_back(WORDS(
        "INSERT INTO counters SELECT id + 50 FROM counters WHERE :batch ON CONFLICT (id) DO UPDATE SET n = 1",
        "UPDATE shown SET n = 1 WHERE id - 50 IN (SELECT id FROM counters WHERE :batch)",
        "SELECT fix(id) FROM counters WHERE :batch"));
}

Test(reach, a_function_cannot_hide_behind_an_earlier_statement) {
    counters_create(100);
    create_function("UPDATE counters SET n = n + 1 WHERE id = wanted + 50");
    assert_all_rolled_back(
        WORDS("UPDATE counters SET n = 1 WHERE :batch; SELECT fix(id) FROM counters WHERE :batch"));
}

Test(reach, a_with_item_must_be_plainly_confined) {
    counters_create(100);
    assert_refused(
        run_statement(
            "WITH w AS (UPDATE counters SET n = 1 WHERE id = 60 OR :batch RETURNING id) SELECT FROM w"),
        2, "outside any OR");
    assert_all_rolled_back(WORDS("WITH w AS (SELECT id + 50 AS id FROM counters WHERE :batch)"
                                 " UPDATE counters SET n = 1 FROM w WHERE w.id = counters.id"));
}

Test(reach, a_key_that_is_moved_out_of_sight) {
    counters_create(100);
    db_exec("UPDATE counters SET id = id * 1000");
    create_function("UPDATE counters SET n = n + 1, id = id + 20001 WHERE id = wanted");
    assert_all_rolled_back(WORDS("SELECT fix(id) FROM counters WHERE :batch"));
    db_exec(
        "CREATE FUNCTION move() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.id := NEW.id + 20001; RETURN NEW; END';"
        "CREATE TRIGGER move BEFORE UPDATE ON counters FOR EACH ROW EXECUTE FUNCTION move()");
    assert_all_rolled_back(
        WORDS("UPDATE counters SET n = n + 1 WHERE :batch",
              "WITH w AS (UPDATE counters SET n = n + 1 WHERE :batch RETURNING id) SELECT FROM w"));
}

static void create_after_trigger(const char *statement) {
    db_exec(formatted(
        "CREATE OR REPLACE FUNCTION follow() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN %s; RETURN NULL; END';"
        "DROP TRIGGER IF EXISTS follow ON counters;"
        "CREATE TRIGGER follow AFTER UPDATE OF n ON counters FOR EACH ROW EXECUTE FUNCTION follow()",
        statement));
}

Test(reach, an_after_trigger_may_write_other_rows_but_not_move_a_key) {
    counters_create(35);
    db_exec("UPDATE counters SET id = id * 1000; ALTER TABLE counters ADD tally int DEFAULT 0");
    const char *bump = "UPDATE counters SET n = n + 1 WHERE :batch";
    create_after_trigger("UPDATE counters SET id = 20001 WHERE id = NEW.id AND id = 3000");
    assert_all_rolled_back(WORDS(bump));
    create_after_trigger("UPDATE counters SET tally = tally + 1 WHERE id IN (NEW.id, 35000)");
    assert_exit(run_statement(bump), 0);
    assert_bumped("counters");
    assert_db("SELECT min(tally), max(tally) FROM counters", "1|35");
}

Test(reach, statements_that_stay_inside_pass_and_are_counted) {
    counters_create(35);
    create_function("UPDATE counters SET n = n + 1 WHERE id = wanted");
    db_exec("CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';"
            "CREATE TRIGGER keep BEFORE UPDATE ON counters FOR EACH ROW EXECUTE FUNCTION keep()");
    const char *const statements[] = {
        "UPDATE counters c SET n = n + 1 WHERE :batch AND id < 9 OR :batch AND id >= 9 RETURNING *",
        "MERGE INTO counters c USING (SELECT id FROM counters WHERE :batch) s ON c.id = s.id WHEN MATCHED THEN UPDATE SET n = n + 1",
        "INSERT INTO counters SELECT id FROM counters WHERE :batch ON CONFLICT (id) DO UPDATE SET n = counters.n + 1",
        "WITH w AS (UPDATE counters SET n = n + 1 WHERE :batch RETURNING id) SELECT count(*) FROM w",
        "SELECT fix(id) FROM counters WHERE :batch",
    };
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        if (text_starts_with(statements[i], "MERGE") && postgres_version() < 15)
            continue;
        db_exec("UPDATE counters SET n = 0");
        assert_exit(run_statement(statements[i]), 0);
        assert_bumped("counters");
    }
    assert_exit(
        run_statement("UPDATE counters SET n = 5 WHERE :batch; SELECT fix(id) FROM counters WHERE :batch"),
        0);
    assert_text(counter_values("counters"), "6");
}

static void assert_guard_holds(void) {
    create_function("UPDATE counters SET n = n + 1 WHERE id = wanted + 50");
    assert_all_rolled_back(WORDS(
        "INSERT INTO counters SELECT id + 50 FROM counters WHERE :batch ON CONFLICT (id) DO UPDATE SET n = 1",
        "UPDATE shown SET n = 1 WHERE id - 50 IN (SELECT id FROM counters WHERE :batch)",
        "SELECT fix(id) FROM counters WHERE :batch"));
    create_after_trigger("UPDATE counters SET id = 20001 WHERE id = NEW.id AND id = 3");
    assert_all_rolled_back(WORDS("UPDATE counters SET n = n + 1 WHERE :batch"));
    db_exec("DROP TRIGGER follow ON counters");
    create_function("SELECT");
    for (
        const char **statement = WORDS(
            "INSERT INTO counters SELECT id FROM counters WHERE :batch ON CONFLICT (id) DO UPDATE SET n = counters.n + 1",
            "SELECT fix(id) FROM counters WHERE :batch; UPDATE shown SET n = n + 1 WHERE :batch");
        *statement; statement++) {
        assert_exit(run_statement(*statement), 0);
        assert_each_row_once("counters");
        db_exec("UPDATE counters SET n = 0");
    }
}

Test(reach, the_guard_needs_no_track_counts) {
    counters_create(100);
    db_exec("CREATE VIEW shown AS TABLE counters; ALTER DATABASE postgres SET track_counts = off;"
            "CREATE ROLE app LOGIN SUPERUSER");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "app", "postgres"), 1);
    assert_guard_holds();
    db_exec("ALTER ROLE app NOSUPERUSER; GRANT ALL ON counters, shown TO app");
    assert_guard_holds();
}
