// Making, upgrading and restoring the schema.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(schema);

static void make_version_1(void) {
    const char *sql = read_file(SOURCE_FOLDER "/common/store/schema_1.sql");
    if (!*db_value("SELECT to_regnamespace('backfill')"))
        db_exec("CREATE SCHEMA backfill");
    db_exec(
        child_wait(child_spawn(WORDS("sed", "s/{schema}/backfill/g"), (struct child_options){.input = sql}))
            .out);
}

static struct outcome psql(const char *url, const char *sql) {
    return child_wait(
        child_spawn(WORDS("psql", "-Xq", "-vON_ERROR_STOP=1", url), (struct child_options){.input = sql}));
}

Test(schema, the_printed_sql_is_safe_to_apply_twice_and_under_any_name) {
    const char *name = "It's \"$$\" {schema} 100%";
    const char *script = backfillctl("schema", "--schema", name).out;
    assert_exit(psql(fixture.postgres->url, formatted("BEGIN;\n%sROLLBACK;", script)), 0);
    assert_db("SELECT count(*) FROM pg_class WHERE relname = 'runs'", "0");
    assert_exit(psql(fixture.postgres->url, script), 0);
    counters_create(3);
    db_exec("SELECT \"It's \"\"$$\"\" {schema} 100%\".enqueue('bump', 'UPDATE counters SET n = n + :step',"
            " '{\"step\": 1}')");
    db_exec(formatted("BEGIN; %s%s COMMIT", script, script));
    assert_exit(backfillctl("check", "bump", "--schema", name), 0);
    assert_each_row_once("counters");
    assert_refused(backfillctl("schema", "--schema", "a$pgbackfill$"), 2, "may not hold");
}

// SQLAlchemy's execute would take these for parameters, even in comments and strings.
Test(schema, the_printed_sql_has_no_colon_before_a_word) {
    const char *path = write_file(formatted("%s/schema.sql", test_folder()), backfillctl("schema").out);
    assert_exit(child_run("grep", "-E", "(^|[^:[:alnum:]_]):[[:alnum:]_]", path), 1);
}

Test(schema, an_upgrade_under_a_publication_keeps_runs_owners_and_grants) {
    db_exec("CREATE ROLE workers; CREATE ROLE watcher LOGIN; CREATE SCHEMA backfill AUTHORIZATION workers;"
            "SET ROLE workers");
    make_version_1();
    db_exec(
        "INSERT INTO backfill.runs (id, job, args, given, kind, source, plan, settings, state)"
        " VALUES ('old', 'bump', '{}', '{}', 'table', '', '{}', '{}', 'succeeded');"
        "GRANT USAGE ON SCHEMA backfill TO watcher; GRANT SELECT ON ALL TABLES IN SCHEMA backfill TO watcher;"
        "RESET ROLE; CREATE PUBLICATION everything FOR ALL TABLES");
    const char *watcher = postgres_url(fixture.postgres->port, "watcher", "postgres");
    assert_contains(backfillctl("status", "--database-url", watcher).err,
                    "apply what `backfillctl schema` prints");

    assert_db(formatted("BEGIN; %s SELECT current_user, current_setting('lock_timeout')",
                        backfillctl("schema").out),
              "postgres|0");
    db_exec("COMMIT");
    assert_exit(backfillctl("check", "bump", "--database-url", watcher), 0);
    assert_db("SELECT version, started_by IS NULL FROM backfill.schema_version, backfill.runs", "3|t");
    assert_db("SELECT DISTINCT relowner::regrole FROM pg_class WHERE relnamespace = 'backfill'::regnamespace",
              "workers");
    assert_db("SELECT relname FROM pg_class c WHERE relnamespace = 'backfill'::regnamespace AND relkind = 'r'"
              " AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND indisprimary)",
              "");
}

Test(schema, an_upgrade_ties_a_run_to_its_schema_unless_the_job_may_have_named_it) {
    make_version_1();
    db_exec(
        "INSERT INTO backfill.runs (id, job, args, given, kind, source, plan, settings, state)"
        " SELECT id, id, args::jsonb, '{}', 'table', source, '{\"table\": \"a.posts\"}', '{}', 'succeeded'"
        " FROM (VALUES ('1', 'UPDATE Posts', '{}'), ('2', 'UPDATE :t', '{\"t\": \"posts\"}'),"
        " ('3', 'UPDATE a.posts', '{}'), ('4', 'UPDATE a_view', '{}')) runs (id, source, args)");
    db_exec(backfillctl("schema").out);
    assert_db("SELECT id, target, resolved#>>'{posts,schema}' FROM backfill.runs ORDER BY id",
              "1|a.posts|a\n2|a.posts|a\n3||\n4||");
}

Test(schema, an_upgrade_gives_way_to_workers_whichever_table_they_lock_first) {
    const char *const orders[][2] = {{"lanes", "runs"}, {"runs", "lanes"}, {"pause_counter", "lanes"}};
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        make_version_1();
        struct session *worker = session_open(fixture.postgres->url);
        session_exec(worker, formatted("BEGIN; SELECT FROM backfill.%s FOR UPDATE", orders[i][0]));
        struct child *upgrades[] = {child_start("backfillctl", "status"),
                                    child_start("backfillctl", "status")};
        await_db("SELECT count(*) FROM pg_locks WHERE NOT granted", "2");
        session_exec(worker, formatted("SELECT FROM backfill.%s FOR UPDATE; COMMIT", orders[i][1]));
        assert_exit(child_wait(upgrades[0]), 0);
        assert_exit(child_wait(upgrades[1]), 0);
        assert_db("SELECT version FROM backfill.schema_version", "3");
        db_exec("DROP SCHEMA backfill CASCADE");
    }
}

Test(schema, an_upgrade_gives_up_on_a_lock_that_is_held_for_long) {
    struct session *holder = session_open(fixture.postgres->url);
    make_version_1();
    session_exec(holder, "BEGIN; SELECT FROM backfill.lanes");
    const char *script = backfillctl("schema").out;
    assert_refused(psql(fixture.postgres->url, script), 3, "lock in schema \"backfill\" for 5s");
    session_exec(holder, "ROLLBACK; BEGIN; SELECT FROM backfill.runs");
    assert_refused(psql(fixture.postgres->url, formatted("SET lock_timeout = 200; %s", script)), 3,
                   "for 200ms");
    assert_db("SELECT version FROM backfill.schema_version", "1");
}

Test(schema, a_dump_without_rows_works_in_a_new_database) {
    counters_create(10);
    make_version_1();
    for (int version = 1; version <= 2; version++) {
        const char *dump =
            child_run("pg_dump", "--schema-only", "--no-owner", "--no-privileges", fixture.postgres->url).out;
        const char *url = postgres_create_database(fixture.postgres, formatted("from_%d", version));
        assert_exit(psql(url, dump), 0);
        value_at(url, "INSERT INTO counters VALUES (1, 0)");
        if (version == 2)
            value_at(url, "SELECT backfill.enqueue('none', 'DELETE FROM counters WHERE n > 0')");
        assert_exit(enqueue("bump", "--inline", "--database-url", url), 0);
        assert_exit(backfillctl("pause", "--database-url", url), 0);
        assert_text(value_at(url, "SELECT n, version, counter > 0"
                                  " FROM counters, backfill.schema_version, backfill.pause_counter"),
                    "1|3|t");
        assert_exit(backfillctl("resume", "--database-url", url), 0);
        db_exec(backfillctl("schema").out);
    }
}

Test(schema, one_from_a_later_release_is_refused_with_or_without_its_rows) {
    const char *script = backfillctl("schema").out;
    db_exec(script);
    db_exec("UPDATE backfill.schema_version SET version = 99");
    assert_refused(backfillctl("status"), 2, "is at version 99");
    db_exec(
        "DELETE FROM backfill.schema_version; ALTER TABLE backfill.schema_version ALTER version SET DEFAULT 99");
    assert_refused(backfillctl("status"), 2, "is at version 99");
    assert_refused(psql(fixture.postgres->url, script), 3, "upgrade pgbackfill");
}

Test(schema, a_worker_takes_no_turn_once_a_later_release_has_upgraded_it) {
    counters_create(10);
    assert_exit(enqueue("bump", "--throttle=SELECT max(version) = 3 FROM backfill.schema_version"), 0);
    start_worker();
    await_db("SELECT hold FROM backfill.lanes", "throttled");
    db_exec("UPDATE backfill.schema_version SET version = 99");
    await_db("SELECT reason ~ 'is at version 99' FROM backfill.lanes", "t");
    assert_no_row_changed("counters");
}
