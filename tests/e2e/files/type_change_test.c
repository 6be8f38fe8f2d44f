// ALTER COLUMN TYPE by way of a second column, against psql.
#include "support/fixture.h"
#include "support/migration_case.h"

SUITE_WITH_SERVERS(type_change);

#define PARCELS(key)                                                                                                             \
    "CREATE TABLE parcels (id " key                                                                                              \
    " PRIMARY KEY, weight text NOT NULL DEFAULT '1', code varchar(9), stamp int DEFAULT 0);"                                     \
    "CREATE TABLE scans (parcel_id int NOT NULL REFERENCES parcels ON DELETE CASCADE ON UPDATE CASCADE DEFERRABLE, place text);" \
    "CREATE INDEX ON scans (parcel_id) INCLUDE (place);"                                                                         \
    "INSERT INTO parcels (weight, code) SELECT g, 'c' || g FROM generate_series(1, 100) g; INSERT INTO scans SELECT id FROM parcels;"
#define STAMP                                                                                                                      \
    "CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.stamp = NEW.stamp + 1 + 0 * NEW.id; RETURN NEW; END';" \
    "CREATE TRIGGER stamp BEFORE UPDATE ON parcels FOR EACH ROW EXECUTE FUNCTION stamp();"
#define WIDEN "ALTER TABLE parcels ALTER id TYPE bigint; ALTER TABLE scans ALTER parcel_id TYPE bigint"
#define TO_NUMBER "ALTER TABLE parcels ALTER weight DROP DEFAULT, ALTER weight TYPE int USING weight::int"
#define WRITES(n)                                                                                                \
    "WITH new AS (INSERT INTO parcels (weight) VALUES ('5') RETURNING id) INSERT INTO scans SELECT id FROM new;" \
    "UPDATE scans SET parcel_id = 50 WHERE parcel_id = " n "; DELETE FROM parcels WHERE id = 1" n                \
    "; UPDATE parcels SET weight = '7' WHERE id = 2" n

Test(type_change, keeps_all_that_belongs_to_a_key_and_fires_no_trigger) {
    db_exec("CREATE ROLE clerk");
    assert_migrates(
        PARCELS("serial") STAMP
        "CREATE INDEX odd ON parcels ((id % 2), code DESC) WHERE id > 5; COMMENT ON INDEX odd IS 'Odd.'; ALTER TABLE parcels ADD CHECK (id > 0),"
        " ALTER id SET STATISTICS 9, ALTER id SET (n_distinct = -1), CLUSTER ON parcels_pkey, REPLICA IDENTITY USING INDEX parcels_pkey;"
        "COMMENT ON COLUMN parcels.id IS 'The key.'; GRANT SELECT (id) ON parcels TO clerk WITH GRANT OPTION",
        WIDEN, WRITES("1") "; UPDATE parcels SET id = 500 WHERE id = 3",
        WRITES("2") "; UPDATE parcels SET id = 501 WHERE id = 4");
    migration_write("UPDATE parcels SET code = 'the trigger' :: varchar(9) WHERE id = 5");
}

Test(type_change, keeps_an_identity_where_it_stands) {
    assert_migrates(PARCELS("int GENERATED ALWAYS AS IDENTITY"), "ALTER TABLE parcels ALTER id TYPE bigint",
                    WRITES("1"), WRITES("2"));
    assert_db("INSERT INTO parcels DEFAULT VALUES RETURNING id", "103");
}

Test(type_change, takes_several_columns_in_one_walk) {
    assert_migrates_quietly(PARCELS("serial"), TO_NUMBER ", ALTER code TYPE varchar(5) COLLATE \"C\"");
    assert_status("file", "rows_changed", "100");
}

Test(type_change, runs_one_without_a_rewrite_as_it_is) {
    assert_migrates_quietly(PARCELS("serial") "CREATE INDEX ON parcels (code)",
                            "ALTER TABLE parcels ALTER code TYPE text");
    assert_status("file", "rows_changed", "0");
    assert_db("SELECT attnum FROM pg_attribute WHERE attrelid = 'parcels'::regclass AND attname = 'code'",
              "3");
}

Test(type_change, swaps_an_enum_for_one_of_the_same_name) {
    assert_migrates(
        "CREATE TYPE stage AS ENUM ('new', 'held', 'done'); CREATE TABLE jobs (id int PRIMARY KEY, stage stage NOT NULL DEFAULT 'new');"
        "INSERT INTO jobs SELECT g, (enum_range(NULL::stage))[1 + g % 3] FROM generate_series(1, 100) g; CREATE INDEX ON jobs (id) WHERE stage IS NULL",
        "UPDATE jobs SET stage = 'new' WHERE stage = 'held'; ALTER TYPE stage RENAME TO stage_old; CREATE TYPE stage AS ENUM ('new', 'done');"
        "ALTER TABLE jobs ALTER stage DROP DEFAULT, ALTER stage TYPE stage USING stage::text::stage, ALTER stage SET DEFAULT 'new'; DROP TYPE stage_old",
        "UPDATE jobs SET stage = 'held' WHERE id IN (2, 99)",
        "INSERT INTO jobs VALUES (200, 'held'), (201, DEFAULT)");
}

Test(type_change, works_on_a_partitioned_table) {
    assert_migrates(
        "CREATE TABLE events (id int, day int, PRIMARY KEY (id, day)) PARTITION BY RANGE (day); CREATE INDEX ON events (id DESC);"
        "CREATE TABLE old PARTITION OF events FOR VALUES FROM (0) TO (50); CREATE TABLE new PARTITION OF events DEFAULT;"
        "INSERT INTO events SELECT g, g FROM generate_series(1, 100) g",
        "ALTER TABLE events ALTER id TYPE bigint", "UPDATE events SET day = 70, id = 200 WHERE id = 2",
        "UPDATE events SET day = 1, id = 201 WHERE id = 99");
}

Test(type_change, lets_a_value_be_written_that_it_cannot_convert_and_stops_at_it) {
    migration_set_up(PARCELS("serial"));
    migration_start_and_pause("-- @attempts 1\n" TO_NUMBER);
    assert_exit(backfillctl("resume", "file"), 0);
    migration_await_waiting();
    migration_write("INSERT INTO parcels (id, weight) VALUES (555, 'heavy')");
    assert_exit(backfillctl("wait", "file"), 1);
    assert_contains(status_field("file", "error"), "id = 555");
    migration_write("UPDATE parcels SET weight = '9' WHERE id = 555");
    assert_exit(backfillctl("retry", "file", "--wait"), 0);
    assert_like_psql(TO_NUMBER);
}

Test(type_change, does_not_cut_off_a_value_that_alter_table_would_refuse) {
    migration_set_up(PARCELS("serial"));
    write_job("file", "ALTER TABLE parcels ALTER code TYPE varchar(3)");
    assert_exit(enqueue("file", "--inline"), 1);
    assert_contains(status_field("file", "error"), "id = 100");
}

Test(type_change, waits_out_an_older_snapshot) {
    migration_set_up(PARCELS("serial"));
    struct session *reader = session_open(fixture.postgres->url);
    session_exec(reader, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
    write_job("file", TO_NUMBER);
    struct child *run = child_start("enqueue", "file", "--inline");
    await_db("SELECT to_regclass('backfill.status') IS NOT NULL", "t");
    await_contains(db_value("SELECT reason FROM backfill.status"),
                   formatted("process %d, which is older", session_pid(reader)));
    assert_text(session_exec(reader, "SELECT count(weight) FROM parcels; COMMIT; SELECT 1"), "1");
    assert_exit(child_wait(run), 0);
    assert_like_psql(TO_NUMBER);
}

Test(type_change, refuses_by_name_what_it_cannot_keep) {
    migration_set_up(PARCELS(
        "serial") "CREATE VIEW codes AS SELECT code FROM parcels; CREATE STATISTICS pairs ON id, stamp FROM parcels");
    assert_file_refused("ALTER TABLE parcels ALTER code TYPE varchar(5)", "codes");
    assert_file_refused("ALTER TABLE parcels ALTER stamp TYPE bigint", "pairs");
    assert_file_refused("ALTER TABLE parcels ALTER weight TYPE int", "cannot be cast automatically");
}

Test(type_change, fails_no_write_to_a_unique_column) {
    assert_migrates(
        PARCELS(
            "serial") "ALTER TABLE parcels ADD place int; UPDATE parcels SET place = id; ALTER TABLE parcels ADD UNIQUE (place) DEFERRABLE, ADD UNIQUE (weight)",
        "ALTER TABLE parcels ALTER place TYPE bigint;" TO_NUMBER, "SELECT",
        "UPDATE parcels SET place = 3 - place WHERE id < 3; INSERT INTO parcels (weight) VALUES ('heavy'); DELETE FROM parcels WHERE weight = 'heavy'");
}

Test(type_change, refuses_a_table_whose_trigger_counts_on_the_order_of_columns) {
    migration_set_up(PARCELS(
        "serial") "CREATE TABLE history (LIKE parcels);"
                  "CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO history SELECT OLD.*; RETURN NULL; END';"
                  "CREATE TRIGGER keep AFTER UPDATE ON parcels FOR EACH ROW EXECUTE FUNCTION keep()");
    assert_file_refused(TO_NUMBER, "trigger keep");
}

Test(type_change, maps_the_values_of_late_rows_too) {
    assert_migrates(
        "CREATE TABLE users (id int PRIMARY KEY, role text); INSERT INTO users SELECT g, 'member' FROM generate_series(1, 100) g",
        "UPDATE users SET role = CASE role WHEN 'member' THEN 'USER' WHEN 'admin' THEN 'ADMIN' ELSE role END;"
        "CREATE TYPE role AS ENUM ('USER', 'ADMIN'); ALTER TABLE users ALTER role TYPE role USING role::role",
        "UPDATE users SET role = 'admin' WHERE id IN (1, 99)", "INSERT INTO users VALUES (200, 'member')");
}
