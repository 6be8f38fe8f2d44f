// What a run shows in Redis and in the worker's log as it goes well, is held up, and fails.
#include "support/gate.h"

SUITE_WITH_SERVERS(events);

// The events of one name, each as a JSON object.
static json_t *events_named(const char *name) {
    static const char script[] =
        "local found = {}"
        " for _, entry in ipairs(redis.call('XRANGE', 'backfill:events', '-', '+')) do"
        "  local fields, words = {}, entry[2]"
        "  for i = 1, #words, 2 do fields[words[i]] = words[i + 1] end"
        "  if fields.event == ARGV[1] then table.insert(found, fields) end"
        " end return cjson.encode(found)";
    return json_parse(&test_scope, redis_cli("EVAL", script, "0", name));
}

static const char *await_event(const char *name, const char *field) {
    await_that(json_array_size(events_named(name)) > 0, "the event \"%s\"", name);
    return json_get_text(json_array_get(events_named(name), 0), field);
}

static int64_t sum_of_batches(const char *field) {
    const json_t *batches = events_named("batch");
    int64_t sum = 0;
    for (size_t i = 0; i < json_array_size(batches); i++)
        sum += number_in(json_get_text(json_array_get(batches, i), field));
    return sum;
}

Test(events, a_run_is_told_once_by_two_workers) {
    gate_start_run();
    const char *run = status_field("bump", "id");
    const char *hash = formatted("backfill:run:%s", run);
    start_worker();
    start_worker();
    gate_advance(105);
    await_redis("bump\nrunning\n100", "HMGET", hash, "job", "state", "rows_changed");
    assert_text(await_event("started", "run"), run);

    redis_cli("SET", "backfill:paused", "1");
    assert_text(await_event("paused", "job"), "bump");
    assert_exit(backfillctl("set", "bump", "throttle=SELECT true"), 0);
    gate_move(205);
    redis_cli("DEL", "backfill:paused");
    assert_contains(await_event("throttled", "reason"), "throttle");
    assert_exit(backfillctl("set", "bump", "throttle=SELECT false"), 0);
    gate_finish_run();

    assert_text(await_event("completed", "state"), "succeeded");
    assert_redis("succeeded\n600\n100", "HMGET", hash, "state", "rows_changed", "progress");
    cr_assert_gt(number_in(redis_cli("TTL", hash)), 0);
    cr_assert_eq(sum_of_batches("rows_changed"), GATED_ROWS);
    const char *const told_once[] = {"started", "paused", "throttled", "completed"};
    for (size_t i = 0; i < COUNT_OF(told_once); i++)
        cr_assert_eq(json_array_size(events_named(told_once[i])), 1, "%s", told_once[i]);
}

Test(events, attempts_are_spent_through_the_retry_set_and_then_the_run_fails) {
    counters_create(100);
    db_exec("CREATE FUNCTION break() RETURNS trigger LANGUAGE plpgsql AS"
            " $$ BEGIN RAISE 'the archive is away' USING errcode = 'io_error'; END $$;"
            "CREATE TRIGGER break BEFORE UPDATE ON counters EXECUTE FUNCTION break()");
    struct child *worker = start_worker();
    assert_exit(enqueue("bump", "--attempts", "3", "--lanes", "1"), 0);
    await_contains(redis_cli("ZRANGE", "backfill:retry", "0", "-1"), "\"attempt\":2");
    assert_contains(await_event("retried", "error"), "SQLSTATE 58030");
    assert_contains(await_event("failed", "error"), "backfillctl status");
    assert_status("bump", "state", "failed");
    assert_contains(status_field("bump", "error"), "the archive is away");
    await_redis("1", "LLEN", "backfill:dead");
    const json_t *dead = json_parse(&test_scope, redis_cli("LINDEX", "backfill:dead", "0"));
    assert_text(json_get_text(dead, "run"), status_field("bump", "id"));
    assert_contains(json_get_text(dead, "error"), "SQLSTATE 58030");
    cr_assert_eq(occurrences(child_log(worker), "will retry"), 2);
    assert_no_row_changed("counters");

    db_exec("DROP TRIGGER break ON counters");
    assert_exit(backfillctl("retry", "bump"), 0);
    assert_text(await_event("completed", "rows_changed"), "100");
    assert_each_row_once("counters");
}

Test(events, sixty_batches_make_five_lines_of_json) {
    gate_start_run();
    struct child *worker = start_worker("--log-format", "json");
    gate_finish_run();
    await_log(worker, "run ended");
    struct strings messages = {0};
    char *rest = scope_copy(&test_scope, child_end(worker, SIGTERM).err);
    for (const char *line; *(line = strsep(&rest, "\n"));) {
        const json_t *fields = json_parse(&test_scope, line);
        cr_assert(json_get_text(fields, "time") && json_get_text(fields, "level"), "%s", line);
        strings_add(&test_scope, &messages, json_get_text(fields, "message"));
    }
    assert_text(
        strings_join(&test_scope, messages, "|"),
        "worker started|run started|run ended|draining; send the signal again to stop at once|worker stopped");
}
