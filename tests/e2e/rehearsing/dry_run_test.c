// enqueue --dry-run: what it reports for each kind of job, and that it leaves nothing behind.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(dry_run);

#define dry_run(...) enqueue(__VA_ARGS__, "--dry-run")
#define report_of(...) output_json(dry_run(__VA_ARGS__, "--json"))

static const char *part(const json_t *report, const char *field) {
    return json_print(&test_scope, json_object_get(report, field));
}

static double estimate(const json_t *report, const char *figure) {
    return json_get_number(json_object_get(report, figure), "estimate");
}

static void assert_rows_near(const json_t *report, double rows) {
    cr_assert_float_eq(estimate(report, "rows_changed"), rows, rows / 10, "expected about %.0f rows: %s",
                       rows, json_print(&test_scope, report));
}

Test(dry_run, estimates_posts_from_samples_and_leaves_nothing) {
    load_posts(20000);
    db_exec("UPDATE posts SET organization_id = 1 WHERE id <= 8000");
    setenv("REDIS_URL", formatted("unix://%s/none.sock", test_folder()), 1);
    struct outcome text = dry_run("backfill_org_id");
    assert_exit(text, 0);
    assert_contains(text.out, "organization_id: NULL -> ");
    assert_lacks(text.out, "title");
    assert_lacks(text.out, "Warnings");
    const char *jobs[] = {"backfill_org_id", "backfill_org_id_c"};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        const json_t *report = report_of(jobs[i]);
        assert_rows_near(report, 12000);
        cr_assert_leq(json_get_integer(json_object_get(report, "sample"), "rows_scanned"), 2500);
        assert_contains(part(report, "examples"), "\"before\":{\"organization_id\":null}");
        cr_assert_gt(estimate(report, "wal_bytes"), 12000 * 50);
    }
    cr_assert_geq(estimate(report_of("backfill_org_id", "--max-rate", "1000"), "seconds"), 19);
    assert_db("SELECT count(organization_id), to_regnamespace('backfill') FROM posts", "8000|");
}

Test(dry_run, estimates_each_kind_of_job_on_a_big_table) {
    db_exec("CREATE TABLE items (id int PRIMARY KEY, shop int NOT NULL, n int);"
            "INSERT INTO items SELECT g, (g - 1) / 3000, 0 FROM generate_series(1, 12000) g;"
            "CREATE INDEX ON items (shop, id); ANALYZE items");
    const char *sources[] = {
        "-- @query\nSELECT id FROM items WHERE id > 6000;\n-- @each\nUPDATE items SET n = 1 WHERE id = :id;",
        "-- @snapshot\n-- @query\nSELECT id FROM items WHERE id > 6000;\n-- @update\nUPDATE items SET n = 1 WHERE id = ANY(:keys);",
        "-- @key k\n-- @query\nSELECT -id AS k FROM items WHERE id > 6000;\n-- @update\nUPDATE items SET n = 1 FROM :rows r WHERE id = -k;",
        "-- @table items\n-- @key n\n-- @snapshot\n-- @undo\nUPDATE items SET n = 1 WHERE id % 2 = 0 AND :batch;",
        "-- @table items\n-- @tenants\nSELECT * FROM (VALUES (1), (3)) t (mine);\n-- @update\nUPDATE items SET n = 1 WHERE shop = :mine AND :batch;",
        "-- @table items\nWITH done AS (UPDATE items SET n = 1 WHERE id > 6000 AND :batch RETURNING id) SELECT FROM done;",
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const json_t *report = report_of(write_job(formatted("kind_%zu", i), sources[i]));
        assert_rows_near(report, 6000);
        assert_contains(part(report, "examples"), "\"before\":{\"n\":\"0\"},\"after\":{\"n\":\"1\"}");
    }
    const json_t *report = report_of("delete_where", "table=items", "where=id % 4 = 0");
    assert_rows_near(report, 3000);
    assert_contains(part(report, "examples"), "\"action\":\"delete\"");
    assert_db("SELECT count(*), sum(n), to_regnamespace('backfill') FROM items", "12000|0|");
}

Test(dry_run, counts_the_examples_exactly_and_says_that_a_command_ran) {
    db_exec(read_file(SOURCE_FOLDER "/demo/shop.sql"));
    const char *digest =
        "SELECT md5(string_agg(c::text || o::text, '' ORDER BY o.id)) FROM customers c JOIN orders o ON customer_id = c.id";
    const char *before = db_value(digest);
    struct outcome outcome = dry_run("--all", "--jobs", SOURCE_FOLDER "/jobs/examples", "--json");
    assert_exit(outcome, 0);
    const json_t *reports = output_json(outcome);
    json_t *by_job = scope_json(&test_scope, json_object());
    for (size_t i = 0; i < json_array_size(reports); i++)
        json_object_set(by_job, json_get_text(json_array_get(reports, i), "job"), json_array_get(reports, i));
    assert_text(part(json_object_get(by_job, "archive_orders"), "rows_changed"),
                "{\"estimate\":730,\"low\":730,\"high\":730}");
    assert_rows_near(json_object_get(by_job, "add_tax"), 1000);
    assert_rows_near(json_object_get(by_job, "apply_pending_points"), 1000);
    const json_t *encoding = json_object_get(by_job, "encode_emails");
    assert_rows_near(encoding, 500);
    assert_contains(part(encoding, "examples"), "xn--bcher-kva");
    assert_contains(part(encoding, "not_rolled_back"), "@command encode_emails.py");
    assert_db(digest, before);
}

Test(dry_run, names_bad_rows_also_of_deferred_constraints) {
    counters_create(300);
    db_exec(
        "CREATE TABLE allowed (n int PRIMARY KEY); INSERT INTO allowed VALUES (0), (1), (5), (2147483647);"
        "ALTER TABLE counters ADD FOREIGN KEY (n) REFERENCES allowed DEFERRABLE INITIALLY DEFERRED;"
        "UPDATE counters SET n = CASE id WHEN 77 THEN 5 ELSE 2147483647 END WHERE id IN (77, 300)");
    struct outcome outcome = dry_run("bump");
    assert_exit(outcome, 1);
    assert_contains(outcome.out, "id = 77: ");
    assert_contains(outcome.out, "violates foreign key");
    assert_contains(outcome.out, "id = 300: ");
    outcome = dry_run("bump", "--on-error", "skip", "--json");
    assert_exit(outcome, 0);
    assert_contains(outcome.out, "{\"key\":{\"id\":\"77\"},\"sqlstate\":\"23503\"");
    cr_assert_eq(estimate(output_json(outcome), "rows_changed"), 298);

    assert_refused(dry_run(write_job("bad", "-- @table counters\nUPDATE counters SET m = 1 WHERE :batch")), 2,
                   "bad.sql:2");
    assert_refused(dry_run("bump", "--inline"), 2, "--dry-run");
}

Test(dry_run, warns_of_scans_indexes_triggers_and_sequences) {
    counters_create(50);
    db_exec(
        "CREATE TABLE votes AS SELECT g % 50 AS counter FROM generate_series(1, 20000) g;"
        "CREATE INDEX by_n ON counters (n); CREATE TABLE log (id serial);"
        "CREATE FUNCTION log() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO log DEFAULT VALUES; RETURN NEW; END';"
        "CREATE TRIGGER fires AFTER UPDATE OF n ON counters FOR EACH ROW EXECUTE FUNCTION log();"
        "CREATE TRIGGER quiet_column AFTER UPDATE OF id ON counters FOR EACH ROW EXECUTE FUNCTION log();"
        "CREATE TRIGGER quiet_verb AFTER DELETE ON counters FOR EACH ROW EXECUTE FUNCTION log()");
    write_job("tally",
              "-- @table counters\n-- @undo\n"
              "UPDATE counters SET n = (SELECT count(*) FROM votes WHERE counter = id) WHERE :batch");
    const json_t *report = report_of("tally");
    const char *warnings = part(report, "warnings");
    assert_contains(warnings, "sequential scan of votes");
    assert_contains(warnings, "index by_n on the changed column n prevents HOT");
    assert_contains(part(report_of("bump"), "warnings"), "`--indexes rebuild` drops it");
    assert_lacks(part(report_of("bump", "--indexes=rebuild"), "warnings"), "prevents HOT");
    assert_contains(warnings, "trigger fires on counters");
    assert_contains(warnings, "writes log, and undo will not");
    assert_lacks(warnings, "quiet");
    assert_contains(part(report, "not_rolled_back"), "sequence log_id_seq");
}

Test(dry_run, advises_an_index_only_where_one_is_missing) {
    counters_create(3000);
    db_exec("CREATE TABLE votes AS SELECT g AS id, g % 3000 AS counter FROM generate_series(1, 30000) g;"
            "ALTER TABLE votes ADD PRIMARY KEY (id); CREATE INDEX by_counter ON votes (counter); ANALYZE");
    write_job("join",
              "-- @table counters\nUPDATE counters c SET n = 1 FROM votes WHERE counter = c.id AND :batch");
    write_job("query",
              "-- @key id\n-- @query\nSELECT id FROM counters WHERE id IN (SELECT counter FROM votes);\n"
              "-- @update\nUPDATE counters SET n = 1 WHERE id = ANY(:keys)");
    write_job("grouped",
              "-- @table counters\nUPDATE counters SET n = count FROM (SELECT counter, count(*) FROM votes"
              " WHERE id % 7 > 0 GROUP BY 1) s WHERE counter = id AND :batch");
    write_job("rejoined",
              "-- @table counters\nUPDATE counters SET n = count FROM (SELECT v.id, count(*) FROM votes v"
              " LEFT JOIN votes w ON w.counter = v.id GROUP BY 1) s WHERE s.id = counters.id AND :batch");
    write_job("ranked", "-- @key id\n-- @query\nSELECT id, rank() OVER (ORDER BY n) FROM counters;\n"
                        "-- @each\nINSERT INTO votes VALUES (-:id, :rank)");
    assert_text(part(report_of("join", "--batch-size=1500"), "warnings"), "[]");
    assert_text(part(report_of("query", "--batch-size=1500"), "warnings"), "[]");
    for (const char **job = WORDS("grouped", "rejoined", "ranked"); *job; job++) {
        const char *warnings = part(report_of(*job, "--batch-size=1500"), "warnings");
        assert_contains(warnings, "whole");
        assert_lacks(warnings, "index");
    }
    db_exec("DROP INDEX by_counter");
    assert_contains(part(report_of("join", "--batch-size=1500"), "warnings"),
                    "scan of votes; index the columns");

    db_exec(
        "CREATE TABLE polls AS SELECT g AS id FROM generate_series(-20, -1) g; ALTER TABLE polls ADD PRIMARY KEY (id);"
        "ALTER TABLE votes ADD poll int REFERENCES polls");
    assert_contains(part(report_of("delete_where", "table=polls", "where=true"), "warnings"),
                    "scans of votes, for a foreign key");
}

Test(dry_run, works_where_the_wal_functions_are_refused) {
    counters_create(50);
    db_exec("CREATE ROLE app LOGIN; GRANT ALL ON counters TO app;"
            "REVOKE EXECUTE ON FUNCTION pg_current_wal_insert_lsn FROM PUBLIC");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "app", "postgres"), 1);
    const json_t *report = report_of("bump");
    assert_rows_near(report, 50);
    assert_text(part(report, "wal_bytes"), "null");
    struct outcome text = dry_run("bump");
    assert_contains(text.out, "does not tell the position of its WAL");
    assert_lacks(text.out, "  WAL");
}

Test(dry_run, tries_each_step_of_a_plain_job_with_its_stored_parts) {
    counters_create(300);
    db_exec("CREATE TABLE votes (id int PRIMARY KEY, counter bigint REFERENCES counters);"
            "INSERT INTO votes SELECT g, g FROM generate_series(1, 40) g");
    write_job("steps",
              "UPDATE counters SET n = place FROM (SELECT id, rank() OVER (ORDER BY id DESC) AS place"
              " FROM counters) r WHERE r.id = counters.id;\nUPDATE votes SET counter = 41");
    const json_t *report = report_of("steps");
    assert_text(part(report, "rows_changed"), "{\"estimate\":340,\"low\":340,\"high\":340}");
    assert_contains(part(report, "examples"), "\"after\":{\"n\":\"300\"}");
    assert_contains(part(report, "examples"), "\"after\":{\"counter\":\"41\"}");
    assert_contains(part(report, "notes"), "data as it is now");
    struct outcome text = dry_run("steps");
    assert_contains(text.out, "How it will run:");
    assert_contains(text.out, "once");

    write_job("in_order", "DELETE FROM votes; DELETE FROM counters");
    text = dry_run("in_order");
    assert_exit(text, 0);
    assert_contains(text.out, "step 2 fails on the data as it is now");

    write_job(
        "slow",
        "UPDATE counters SET n = (SELECT count(*) FROM counters a, counters b, counters c, counters d WHERE d.n = 0)");
    report = report_of("slow", "--statement-timeout=500ms");
    assert_text(part(report, "rows_changed"), "null");
    assert_contains(part(report, "notes"), "nothing was tried from step 1 on");
    assert_db("SELECT sum(n), to_regnamespace('backfill') FROM counters", "0|");
}

Test(dry_run, shows_rows_of_a_table_with_no_key_but_never_mixes_two_up) {
    db_exec("CREATE TABLE loose AS SELECT * FROM (VALUES (1, 10), (1, 20), (2, 30)) t (day, n)");
    write_bump_job("loose", "-- @key day\n");
    assert_text(part(report_of("bump"), "examples"),
                "[{\"table\":\"public.loose\",\"action\":\"update\",\"key\":{\"day\":\"2\"},"
                "\"before\":{\"n\":\"30\"},\"after\":{\"n\":\"31\"}}]");
}

Test(dry_run, gives_way_to_a_lock) {
    counters_create(20000);
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT FROM counters WHERE id <= 2000 FOR UPDATE");
    const json_t *report = report_of("bump", "--lock-timeout", "10ms");
    assert_rows_near(report, 20000);
    assert_contains(part(report, "notes"), "gave way");
    session_exec(application, "SELECT FROM counters FOR UPDATE");
    assert_refused(dry_run("bump", "--lock-timeout", "1ms"), 1, "every sample batch gave way");
}

Test(dry_run, names_the_tables_that_a_cascade_deletes_from) {
    counters_create(100);
    db_exec(
        "CREATE TABLE notes (id int REFERENCES counters ON DELETE CASCADE); INSERT INTO notes SELECT id FROM counters");
    struct outcome outcome = enqueue("-c", "DELETE FROM counters", "--dry-run");
    assert_contains(formatted("%s%s", outcome.out, outcome.err), "deletes rows of notes too");
}
