#include "support/counters.h"
#include "support/examples.h"
#include "support/fixture.h"

static void start_shop(void) {
    fixture_start();
    load_examples();
}

TestSuite(tenants, .init = start_shop, .fini = fixture_stop);

// Each order's total was 100 times its id, and each account's tax is its id.
static const char *accounts_not_taxed_once(void) {
    return db_value("SELECT string_agg(DISTINCT account_id::text, ',') FROM orders "
                    "WHERE total_cents <> id * (100 + account_id)");
}

Test(tenants, survive_a_kill_and_each_leave_an_audit_record) {
    run_with_kill("orders WHERE id = 903", "add_tax");
    assert_text(accounts_not_taxed_once(), "");
    assert_db("SELECT count(DISTINCT tenant), min(rows_changed), max(rows_changed) FROM backfill.audit "
              "WHERE state = 'done' AND created_at <= started_at AND started_at <= completed_at",
              "10|100|100");
    const json_t *audit = output_json(backfillctl("audit", "add_tax", "--json"));
    cr_assert_eq(json_array_size(audit), 10);
    assert_text(json_get_text(json_array_get(audit, 9), "tenant"), "10");
    assert_status("add_tax", "tenants_done", "10");
}

Test(tenants, are_taken_in_the_order_of_their_query_by_a_query_job_too) {
    assert_exit(
        run_inline("ordered",
                   "-- @key id\n-- @tenants\nSELECT id AS account FROM accounts ORDER BY id % 3, id DESC;\n"
                   "-- @query\nSELECT id FROM orders WHERE account_id = :account;\n-- @update\n"
                   "UPDATE orders SET total_cents = total_cents + id * :account WHERE id = ANY(:keys)",
                   "--lanes=1"),
        0);
    assert_db("SELECT string_agg(tenant, ' ' ORDER BY started_at) FROM backfill.audit",
              "9 6 3 10 7 4 1 8 5 2");
    assert_text(accounts_not_taxed_once(), "");
}

Test(tenants, one_that_fails_holds_up_no_other_and_is_retried_alone) {
    db_exec("ALTER TABLE orders ADD CONSTRAINT frozen CHECK (id <> 501 OR total_cents = 50100)");
    start_worker();
    assert_exit(enqueue("add_tax", "--wait", "--lanes=1"), 1);
    assert_text(accounts_not_taxed_once(), "2");
    assert_db("SELECT tenant, state, reason LIKE '%frozen%' FROM backfill.audit WHERE state <> 'done'",
              "2|failed|t");
    assert_fails_with("add_tax", "frozen");

    db_exec("ALTER TABLE orders DROP CONSTRAINT frozen");
    assert_exit(backfillctl("retry", "add_tax"), 0);
    assert_succeeds("add_tax");
    assert_text(accounts_not_taxed_once(), "");
}

Test(tenants, those_that_are_not_ready_hold_up_no_other_and_spend_no_attempt) {
    db_exec("UPDATE accounts SET importing = true WHERE id <= 2");
    struct child *worker = start_worker("--lease", "500ms");
    assert_exit(enqueue("add_tax", "--lanes=1", "--attempts=1"), 0);
    await_text(accounts_not_taxed_once(), "1,2");
    await_reason("add_tax", "@ready");
    child_end(worker, SIGKILL);

    db_exec("UPDATE accounts SET importing = false");
    start_worker();
    assert_succeeds("add_tax");
    assert_text(accounts_not_taxed_once(), "");
    assert_status("add_tax", "retries", "0");
}

Test(tenants, a_hundred_thousand_do_not_flood_redis) {
    db_exec("INSERT INTO accounts SELECT g, 0 FROM generate_series(11, 100000) g");
    start_worker();
    assert_exit(enqueue("add_tax"), 0);
    await_db("SELECT count(*) >= 30 FROM backfill.audit WHERE state = 'done'", "t");
    assert_status("add_tax", "tenants_total", "100000");
    cr_assert_leq(db_number("SELECT count(*) FROM backfill.audit WHERE state = 'open'"), 2);
    cr_assert_leq(number_in(redis_cli("LLEN", "backfill:queue:default")), 2);
    cr_assert_leq(number_in(redis_cli("ZCARD", "backfill:retry")), 2);
    cr_assert_leq(number_in(redis_cli("DBSIZE")), 20);
    assert_exit(backfillctl("cancel", "add_tax"), 0);
    assert_text(accounts_not_taxed_once(), "");
}

Test(tenants, must_be_distinct_and_used_and_may_be_none) {
    const char *update = "-- @update\nUPDATE orders SET total_cents = 0 WHERE";
    const char *head = "-- @table orders\n-- @tenants\nSELECT id AS account FROM accounts";
    assert_refused(run_inline("unused", formatted("%s;\n%s :batch", head, update)), 2, ":account");
    const char *used = formatted("%s account_id = :account AND :batch", update);
    assert_exit(run_inline("twice", formatted("%s UNION ALL SELECT 7;\n%s", head, used)), 1);
    assert_fails_with("twice", "holds a value twice");
    assert_exit(run_inline("none", formatted("%s WHERE false;\n%s", head, used)), 0);
    assert_db("SELECT count(*) FROM orders WHERE total_cents = 0", "0");
}

Test(tenants, another_tables_column_of_the_same_name_hides_no_row_and_a_move_is_refused) {
    db_exec("CREATE TABLE refunds AS SELECT id AS order_id, 1 AS account_id, 0 AS n FROM orders");
    const char *head = "-- @table orders\n-- @tenants\nSELECT 1 AS account;\n-- @update\nUPDATE";
    assert_exit(run_inline("refund", formatted("%s refunds SET n = n + 1 WHERE account_id = :account"
                                               " AND order_id IN (SELECT id FROM orders WHERE :batch)",
                                               head)),
                0);
    assert_db("SELECT DISTINCT n FROM refunds", "1");
    struct outcome moved = run_inline(
        "move", formatted("%s orders SET account_id = 2 WHERE account_id = :account AND :batch", head));
    assert_refused(moved, 2, "could be changed again");
}

static struct outcome bump_tenants(const char *name, const char *tenants, const char *lines) {
    return run_inline(name, formatted("%s-- @table t\n-- @tenants\n%s;\n-- @update\n"
                                      "UPDATE t SET n = n + 1 WHERE owner = :owner AND :batch",
                                      lines, tenants));
}

Test(tenants, equal_values_with_different_texts_are_one_tenant) {
    db_exec("CREATE TABLE t (id serial PRIMARY KEY, owner numeric, n int DEFAULT 0);"
            "INSERT INTO t (owner) VALUES (1.0), (1.00), (2)");
    assert_exit(bump_tenants("spelt", "SELECT owner FROM t", ""), 0);
    assert_db("SELECT DISTINCT n FROM t", "1");
    assert_exit(
        bump_tenants("respelt", "SELECT round(1, min(n)) AS owner FROM t WHERE id < 3", "-- @catch-up 1s\n"),
        0);
    assert_db("SELECT n FROM t ORDER BY id", "2\n2\n1");
    assert_exit(bump_tenants("differing", "SELECT owner, id FROM t", ""), 1);
    assert_fails_with("differing", "must tell tenants apart");
}

// Each of three accounts has 3,000 entries, and each entry notes the batch that changed it.
static void create_entries(void) {
    db_exec(
        "CREATE TABLE entries (id int PRIMARY KEY, account_id int NOT NULL, n int DEFAULT 0, batch bigint);"
        "INSERT INTO entries SELECT i, 1 + i % 3 FROM generate_series(1, 9000) i");
}

#define EACH_ACCOUNT "-- @tenants\nSELECT generate_series(1, 3) AS account_id;\n"

Test(tenants, begin_with_the_batch_size_of_one_before_if_most_of_its_rows_changed) {
    create_entries();
    assert_exit(run_inline("stamp",
                           "-- @table entries\n" EACH_ACCOUNT "-- @update\n"
                           "UPDATE entries SET n = n + 1, batch = txid_current()"
                           " WHERE account_id = :account_id AND (account_id > 1 OR id = 3) AND :batch",
                           "--lanes=1", "--batch-time=2s"),
                0);
    assert_db("SELECT count(*) FILTER (WHERE n = 1), max(n) FROM entries", "6001|1");
    assert_db("SELECT string_agg(rows::text, ' ' ORDER BY account_id) FROM (SELECT DISTINCT ON (account_id)"
              " account_id, least(count(*), 1000) AS rows FROM entries WHERE n = 1"
              " GROUP BY account_id, batch ORDER BY account_id, batch) first_batches",
              "1 100 1000");
}

Test(tenants, one_whose_rows_are_slow_to_count_holds_up_no_other) {
    create_entries();
    db_exec("CREATE FUNCTION may_read(account int) RETURNS boolean STABLE LANGUAGE sql"
            " AS 'SELECT pg_advisory_xact_lock_shared(account) IS NOT NULL'");
    write_job("stamp", "-- @key id\n" EACH_ACCOUNT "-- @query\n"
                       "SELECT id FROM entries WHERE account_id = :account_id AND may_read(:account_id);\n"
                       "-- @update\nUPDATE entries SET n = n + 1 WHERE id = ANY(:keys)");
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "SELECT pg_advisory_lock(1)");
    assert_exit(enqueue("stamp", "--lanes=2", "--lock-timeout=5m", "--statement-timeout=5m"), 0);
    start_worker();
    await_db("SELECT string_agg(tenant, ' ' ORDER BY tenant) FROM backfill.audit WHERE state = 'done'",
             "2 3");
    session_close(application);
    await_state("stamp", "succeeded");
    assert_each_row_once("entries");
}
