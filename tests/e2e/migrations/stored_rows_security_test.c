// What a run stores shows no row that its table's row-level security hides.
#include "support/files.h"
#include "support/release.h"
#include "support/sql_functions.h"

SUITE_WITH_SERVERS(stored_rows_security);

#define SECURE(table) "ALTER TABLE " table " ENABLE ROW LEVEL SECURITY;"
#define ADD_READER                                                                                           \
    "CREATE ROLE reader LOGIN; GRANT USAGE ON SCHEMA backfill TO reader;"                                    \
    "GRANT SELECT ON ALL TABLES IN SCHEMA backfill TO reader;"                                               \
    "ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO reader;"

static const char *reader_url(void) {
    return postgres_url(fixture.postgres->port, "reader", "postgres");
}

// The kinds of the job's tables in which the role at `url` finds rows.
static const char *readable_tables(const char *url, const char *job) {
    return value_at(
        url,
        formatted(
            "SELECT string_agg(DISTINCT substring(relname FROM '[a-z]+'), ' ')"
            " FROM backfill.runs, pg_class c WHERE job = '%s' AND relname ~ (id || '$')"
            " AND CASE WHEN relkind = 'r' AND relname ~ '_[0-9a-f]{12}$' AND has_table_privilege(c.oid, 'SELECT')"
            " THEN query_to_xml('TABLE ' || c.oid::regclass, false, true, '')::text <> '' END",
            job));
}

Test(stored_rows_security, no_table_of_a_run_shows_them) {
    static const char *const jobs[][3] = {
        {"undo", "undo", "-- @undo\n" BUMP},
        {"snapshot", "snapshot", "-- @snapshot\n" BUMP},
        {"part", "backfill", "UPDATE counters SET n = n + (SELECT 1 - min(n) FROM counters)"},
        {"by_code", "snapshot",
         "-- @snapshot\n-- @key id\n-- @query\nSELECT id, peek(id) FROM generate_series(1, 9) id;\n"
         "-- @each\nSELECT 1 / (7 - :id)"},
        {"own_role", "backfill",
         "SET ROLE owner; UPDATE counters SET n = n + (SELECT 1 - min(n) FROM counters)"},
    };
    counters_create(10);
    db_exec(backfillctl("schema").out);
    db_exec(ADD_READER SECURE(
        "counters") "ALTER TABLE counters ADD CHECK (id <> 7 OR n = 0);"
                    "CREATE ROLE owner; ALTER TABLE counters OWNER TO owner; GRANT USAGE ON SCHEMA backfill TO owner;"
                    "CREATE FUNCTION peek(int) RETURNS int LANGUAGE plpgsql"
                    " AS $$DECLARE n int; BEGIN EXECUTE 'SELECT n FROM coun' || 'ters' INTO n; RETURN n; END$$");
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        db_exec("UPDATE counters SET n = 0");
        assert_exit(enqueue("-c", jobs[i][2], "--name", jobs[i][0], "--inline", "--batch-size=2"), 1);
        assert_text(readable_tables(fixture.postgres->url, jobs[i][0]), jobs[i][1]);
        assert_text(readable_tables(reader_url(), jobs[i][0]), "");
    }
    write_job("file", "-- @input ids (id int)\n" BUMP " FROM ids WHERE ids.id = counters.id");
    assert_exit(
        enqueue("file", formatted("ids=%s", write_file(formatted("%s/ids.csv", test_folder()), "id\n7\n"))),
        0);
    assert_text(readable_tables(fixture.postgres->url, "file"), "input");
    assert_text(readable_tables(reader_url(), "file"), "");

    assert_contains(backfillctl("errors", "undo").out, "Failing row");
    assert_text(value_at(reader_url(), "SELECT count(*) FROM backfill.errors"), "0");
    assert_lacks(value_at(reader_url(), "SELECT string_agg(status::text, '') FROM backfill.status"),
                 "Failing row");
    assert_contains(status_field("undo", "error"), "Failing row");
}

Test(stored_rows_security, the_upgrade_secures_what_is_stored_and_leaves_other_runs_readable) {
    release_restore("0.2");
    db_exec(ADD_READER SECURE("deleting") SECURE("failing"));
    assert_text(readable_tables(reader_url(), "deleting"), "undo");
    assert_exit(backfillctl("status"), 0);
    assert_text(readable_tables(reader_url(), "deleting"), "");
    assert_text(readable_tables(reader_url(), "undoable"), "undo");
    assert_contains(backfillctl("errors", "skipping", "--database-url", reader_url()).out, "Failing row");
    assert_lacks(backfillctl("errors", "failing", "--database-url", reader_url()).out, "Failing row");
    assert_exit(backfillctl("undo", "deleting", "--inline"), 0);
    assert_db("SELECT count(*) FROM deleting", "60");
}
