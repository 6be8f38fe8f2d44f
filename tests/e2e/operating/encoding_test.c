// Text arrives as it was written, or not at all.
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(encoding);

#define WROCLAW_IN_1250                                                                                      \
    "Wroc\xB3"                                                                                               \
    "aw"

Test(encoding, a_csv_in_a_code_page_needs_its_name) {
    db_exec("CREATE TABLE depots (id int PRIMARY KEY, town text); INSERT INTO depots VALUES (1), (2)");
    write_job("towns",
              "-- @input towns (id int PRIMARY KEY, town text)\n"
              "UPDATE depots SET town = towns.town || ', Śląsk' FROM towns WHERE towns.id = depots.id");
    write_file(formatted("%s/towns.csv", test_folder()), "id,town\n1,Opole\n2," WROCLAW_IN_1250 "\n");
    struct outcome refusal = enqueue("towns", "towns=towns.csv", "--inline");
    assert_refused(refusal, 2, "towns.csv, line 3: this line is not UTF-8");
    assert_contains(refusal.err, "--encoding");
    assert_db("SELECT count(town) FROM depots", "0");
    assert_exit(enqueue("towns", "towns=towns.csv", "--inline", "--encoding", "windows-1250"), 0);
    assert_db("SELECT town FROM depots ORDER BY id", "Opole, Śląsk\nWrocław, Śląsk");
    assert_exit(backfillctl("check", "towns", "towns=towns.csv"), 0);
}

Test(encoding, a_job_file_and_an_env_file_too) {
    db_exec("CREATE TABLE depots (id int PRIMARY KEY, town text); INSERT INTO depots VALUES (1)");
    write_job("town", "UPDATE depots SET town = '" WROCLAW_IN_1250 "'");
    const char *file = write_file(formatted("%s/.env", test_folder()), "\nBACKFILL_SCHEMA=" WROCLAW_IN_1250);
    assert_refused(enqueue("town"), 2, "town.sql:1: this line is not UTF-8");
    assert_refused(enqueue("town", "--env-file", file), 2, ".env:2: this line is not UTF-8");
    assert_refused(enqueue("town", "--encoding=polish"), 2, "knows no encoding \"polish\"");
    start_worker("--env-file", file, "--encoding=CP1250");
    assert_exit(enqueue("town", "--env-file", file, "--encoding=CP1250", "--wait"), 0);
    assert_db("SELECT town, state FROM depots, \"Wrocław\".runs", "Wrocław|succeeded");
}

Test(encoding, a_worker_keeps_the_carriage_return_in_a_string) {
    db_exec(
        "CREATE TABLE notes AS SELECT 1 AS id, E'one\\r\\ntwo' AS body; ALTER TABLE notes ADD PRIMARY KEY (id)");
    write_job("strip", "-- Strips them.\r\nUPDATE notes SET body = replace(body, '\r', '') || '\r';\r\n");
    start_worker();
    assert_exit(enqueue("strip", "--wait"), 0);
    assert_db("SELECT body FROM notes", "one\ntwo\r");
    assert_lacks(enqueue("strip").err, "has changed");
}
