#include "job/settings.h"
#include "support/check.h"
#include "util/json.h"

static struct settings with(const char *name, const char *value) {
    json_t *given = scope_json(&test_scope, json_object());
    struct settings settings;
    cr_assert(settings_put(&test_scope, given, name, value), "%s", test_scope.error.message);
    cr_assert(settings_read(&test_scope, given, &settings), "%s", test_scope.error.message);
    return settings;
}

static const char *refusal(const char *name, const char *value) {
    json_t *given = scope_json(&test_scope, json_object());
    cr_assert_not(settings_put(&test_scope, given, name, value), "%s %s was taken", name, value);
    cr_assert_eq(test_scope.error.kind, ERROR_USAGE);
    cr_assert_eq(json_object_size(given), 0);
    return test_scope.error.message;
}

Test(settings, have_defaults_and_pass_over_unknown_names) {
    struct settings read;
    cr_assert(settings_read(&test_scope, json_parse(&test_scope, "{\"from-the-future\": \"1\"}"), &read));
    cr_assert(read.batch_size == 0 && read.batch_time_ms == 50 && read.lanes == 2 && read.stripes);
    cr_assert(read.sleep_ms == 0 && read.max_rate == 0 && read.max_lag_ms == 5000 && !read.throttle);
    cr_assert(read.lock_timeout_ms == 250 && read.statement_timeout_ms == 30000);
    cr_assert(read.snapshot_timeout_ms == 3600000 && read.attempts == 5);
    cr_assert(!read.skip_errors && read.max_skipped == 1000 && !read.at && !read.window.set);
    assert_text(read.queue, "default");
}

Test(settings, take_the_usual_spellings) {
    cr_assert_eq(with("BATCH_SIZE", " 10k ").batch_size, 10000);
    cr_assert_eq(with("batch-size", "Auto").batch_size, 0);
    cr_assert_eq(with("max-rate", "5,000/s").max_rate, 5000);
    cr_assert_eq(with("lanes", "64").lanes, 64);
    cr_assert(with("lanes", "2").lanes_given);
    cr_assert(with("lanes", "Auto").lanes == 2 && !with("lanes", "Auto").lanes_given);
    cr_assert_eq(with("sleep", "1.5s").sleep_ms, 1500);
    cr_assert_eq(with("max-lag", "off").max_lag_ms, 0);
    cr_assert_eq(with("max-lag", "None").max_lag_ms, 0);
    cr_assert(with("stripes", "on").stripes);
    cr_assert_not(with("stripes", "no").stripes);
    cr_assert(with("on-error", "SKIP").skip_errors);
    cr_assert_eq(with("max-wal-rate", "1.5 MB/s").max_wal_rate, 3 << 19);
    cr_assert_eq(with("max-archive-lag", "2GiB").max_archive_lag_bytes, INT64_C(2) << 30);
    cr_assert_eq(with("max-slot-use", "80%").max_slot_percent, 80);
    cr_assert_not(with("wraparound-vacuum", "none").wait_for_vacuum);
    cr_assert(with("published-tables", "Allow").published_tables);
    cr_assert_not(with("published-tables", "refuse").published_tables);
    cr_assert_null(with("at", "none").at);
    assert_text(with("at", "2030-01-01 02:00").at, "2030-01-01 02:00");
    assert_text(with("queue", "low.priority-2").queue, "low.priority-2");
}

Test(settings, are_stored_under_their_own_name) {
    json_t *given = scope_json(&test_scope, json_object());
    cr_assert(settings_put(&test_scope, given, "Max_Lag", "OFF"));
    cr_assert(settings_put(&test_scope, given, "throttle", "SELECT busy FROM load; -- at night"));
    assert_text(json_print(&test_scope, given),
                "{\"max-lag\":\"none\",\"throttle\":\"SELECT busy FROM load\"}");
}

Test(settings, are_refused_by_name) {
    assert_text(refusal("lane", "2"), "there is no setting \"lane\"; did you mean \"lanes\"?");
    assert_text(refusal("lanes", "65"), "lanes: \"65\" is out of range; give at most 64, or auto");
    assert_text(refusal("max-rate", "0"), "max-rate: \"0\" is out of range; give at least 1, or none");
    assert_contains(refusal("max-rate", "60/min"), "rows a second");
    assert_contains(refusal("sleep", "5"), "sleep: \"5\" lacks a unit");
    assert_contains(refusal("sleep", " "), "sleep needs a value");
    assert_contains(refusal("lock-timeout", "0"), "at least 1ms");
    assert_contains(refusal("lock-timeout", "none"), "not a duration");
    assert_contains(refusal("statement-timeout", "30d"), "at most 24d");
    assert_contains(refusal("stripes", "11"), "neither auto nor off");
    assert_contains(refusal("on-error", "ignore"), "neither fail nor skip");
    assert_contains(refusal("max-wal-rate", "20"), "is not a size");
    assert_contains(refusal("max-wal-rate", "1GB/min"), "bytes a second");
    assert_contains(refusal("max-consumer-lag", "9999999TB"), "too large");
    assert_contains(refusal("max-slot-use", "0.5"), "not a percentage");
    assert_contains(refusal("max-slot-use", "100%"), "at most 99");
    assert_contains(refusal("published-tables", "yes"), "neither refuse nor allow");
    assert_contains(refusal("queue", "a,b"), "cannot be the name of a queue");
    assert_contains(refusal("queue", "{a}\033"), "\"{a}\\x1b\"");
    assert_contains(refusal("at", "\xE9t\xE9"), "not UTF-8");
}

Test(settings, throttle_only_reads) {
    for (const char **query = WORDS("DELETE FROM t", "SELECT 1; SELECT 2", "SELECT 1 INTO t", ";",
                                    "WITH d AS (DELETE FROM t RETURNING 1) SELECT true");
         *query; query++)
        assert_contains(refusal("throttle", *query), "throttle: give one SELECT that writes nothing");
    assert_contains(refusal("throttle", "SELECT 'open"), "never closed");
    assert_contains(refusal("throttle", "SELECT busy FROM load WHERE id = :id"), "placeholder");
}

static const char *window(const char *text) {
    struct hours hours = with("window", text).window;
    cr_assert(hours.set);
    return formatted("%d %d %s", hours.from_minute, hours.until_minute, shown(hours.zone));
}

Test(settings, read_a_window) {
    assert_text(window("22:00-06:00 Europe/Berlin"), "1320 360 Europe/Berlin");
    assert_text(window("9:30 - 17:00"), "570 1020 NULL");
    assert_text(window("22\u20136 America/Lima"), "1320 360 America/Lima");
    assert_text(window("10pm to 12:30 AM UTC"), "1320 30 UTC");
    assert_text(window("00:00-24:00"), "0 1440 NULL");
    for (const char **text = WORDS("22:00", "25:00-06:00", "22:60-23:00", "2200-0600", "22:0-6:0", "13pm-2am",
                                   "1:00-2:00, 3:00-4:00", "1:00-2:00:30");
         *text; text++)
        assert_contains(refusal("window", *text), "is not a span of hours");
    assert_contains(refusal("window", "06:00-06:00"), "ends when it starts");
}
