// A mistake or a server that is down gives one clear message and the right exit code, and leaves nothing
// behind.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(refusal);

#define assert_one_message(result, code, part)                                                               \
    do {                                                                                                     \
        struct outcome only_ = (result);                                                                     \
        assert_refused(only_, code, part);                                                                   \
        cr_assert_eq(occurrences(only_.err, "\n"), 1, "expected one line:\n%s", only_.err);                  \
        assert_lacks(only_.err, "hunter2");                                                                  \
        assert_text(only_.out, "");                                                                          \
    } while (0)

#define assert_no_schema() assert_db("SELECT to_regnamespace('backfill')", "")

Test(refusal, bad_usage) {
    counters_create(3);
    assert_one_message(enqueue("--wait"), 2, "name a job");
    assert_one_message(enqueue("bmup"), 2, "did you mean \"bump\"?");
    assert_one_message(enqueue("bump", "--wiat"), 2, "did you mean \"--wait\"?");
    assert_one_message(enqueue("bump", "--sleep", "5"), 2, "lacks a unit");
    assert_one_message(enqueue("bump", "--at", "soonish"), 2, "soonish");
    assert_one_message(enqueue("bump", "--wait", "--inline"), 2, "do not go together");
    assert_one_message(enqueue("bump", "--from-start"), 2, "goes only with --again");
    assert_one_message(enqueue("bump", "--all"), 2, "--all takes no job");
    assert_one_message(enqueue("bump", "amount"), 2, "name=value");
    assert_one_message(enqueue("bump", "amount=1"), 2, "amount");
    assert_one_message(enqueue("bump", "--database", "shard"), 2, "no database is configured as \"shard\"");
    assert_one_message(backfillctl("stauts"), 2, "did you mean \"status\"?");
    assert_one_message(backfillctl("cancel"), 2, "name a job");
    assert_one_message(backfillctl("pause", "bmup"), 2, "did you mean \"bump\"?");
    assert_one_message(backfillctl("check", "bump"), 1, "bump has no run");
    assert_no_schema();
    assert_redis("0", "DBSIZE");
}

Test(refusal, a_bad_job) {
    counters_create(3);
    write_job("table", "-- @table countres\nUPDATE countres SET n = 1 WHERE :batch");
    assert_one_message(enqueue("table"), 2, "table.sql:1: table countres does not exist");
    write_job("column", "-- @table counters\nUPDATE counters\nSET m = 1 WHERE :batch");
    assert_one_message(enqueue("column"), 2, "column.sql:3: column \"m\"");
    write_job("syntax", "-- @table counters\nUPDATE counters SET n = 1\n\nWHERE n n AND :batch");
    assert_one_message(enqueue("syntax", "--inline"), 2, "syntax.sql:4: syntax error");
    assert_no_schema();
    assert_redis("0", "DBSIZE");
    redis_server_stop(fixture.redis);
    assert_one_message(enqueue("column"), 2, "column.sql:3");
    assert_no_schema();
}

Test(refusal, a_wrong_password) {
    counters_create(3);
    db_exec("CREATE ROLE app LOGIN SUPERUSER PASSWORD 'right'");
    postgres_require_passwords(fixture.postgres);
    const char *url = postgres_url(fixture.postgres->port, "app:hunter2", "postgres");
    assert_one_message(enqueue("bump", "--database-url", url), 3, "password authentication failed");
    assert_one_message(backfillctl("status", "--database-url", url), 3, "password authentication failed");
    assert_redis("0", "DBSIZE");

    redis_cli("CONFIG", "SET", "requirepass", "right");
    setenv("REDIS_URL", formatted("redis://:hunter2@127.0.0.1:%d", fixture.redis->port), 1);
    assert_one_message(enqueue("bump"), 3, "check the user and password");
    assert_no_schema();
}

Test(refusal, a_server_that_is_down) {
    counters_create(3);
    redis_server_stop(fixture.redis);
    assert_one_message(enqueue("bump"), 3, "nothing was enqueued");
    assert_no_schema();

    redis_server_resume(fixture.redis);
    postgres_stop(fixture.postgres, STOP_FAST);
    assert_one_message(enqueue("bump", "--json"), 3, "cannot reach PostgreSQL");
    const char *commands[] = {"status", "check", "wait", "cancel", "errors", "prune"};
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        assert_one_message(backfillctl(commands[i], "bump"), 3, "cannot reach PostgreSQL");
    assert_redis("0", "DBSIZE");
}

Test(refusal, a_statement_with_more_placeholders_than_can_be_bound) {
    counters_create(1);
    struct text list = {.scope = &test_scope};
    for (int i = 0; i < 66000; i++)
        text_add(&list, ",:a");
    for (const char **batch = WORDS("", " AND :batch"); *batch; batch++) {
        write_job(
            "bump",
            formatted(
                "-- @arg a unknown = 1\n-- @table counters\nUPDATE counters SET n = 1 WHERE id IN (0%s)%s",
                text_string(&list), *batch));
        assert_refused(bump_inline(), 2, "the limit is 65,000");
    }
}
