// What a release stored and printed is still stored and printed. A field may be added, but none may be
// renamed, change its type or go.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/release.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(golden);

enum likeness {
    SAME_TYPES,
    SAME_VALUES,
};

// They follow the clock, the defaults or the wording of the day.
static bool may_differ(const char *path) {
    for (const char **part = WORDS("_at", "_seconds", ".rate", ".reason", ".settings."); *part; part++)
        if (contains(path, *part))
            return true;
    return false;
}

static const char *type_name(const json_t *value) {
    if (json_is_string(value))
        return "string";
    if (json_is_number(value))
        return "number";
    if (json_is_boolean(value))
        return "boolean";
    if (json_is_array(value))
        return "array";
    return "object";
}

// Adds a line for each fact about a value: ".key[].name exists", ".key[].name is a string", ".key[0].name =
// "id"".
static void list_facts(struct strings *facts, json_t *value, const char *path, enum likeness likeness) {
    strings_add(&test_scope, facts, formatted("%s exists", path));
    if (likeness == SAME_VALUES && may_differ(path))
        return;
    if (likeness == SAME_VALUES && !json_is_array(value) && !json_is_object(value))
        strings_add(&test_scope, facts, formatted("%s = %s", path, json_print(&test_scope, value)));
    if (!json_is_null(value))
        strings_add(&test_scope, facts, formatted("%s has the type %s", path, type_name(value)));
    const char *name;
    json_t *member;
    json_object_foreach(value, name, member) {
        list_facts(facts, member, formatted("%s.%s", path, name), likeness);
    }
    for (size_t i = 0; i < json_array_size(value); i++) {
        const char *place = likeness == SAME_VALUES ? formatted("%s[%zu]", path, i) : formatted("%s[]", path);
        list_facts(facts, json_array_get(value, i), place, likeness);
    }
}

static void assert_kept(const char *subject, json_t *released, json_t *current, enum likeness likeness) {
    struct strings before = {0}, now = {0}, lost = {0};
    cr_assert(released && current, "%s: there is nothing to compare", subject);
    list_facts(&before, released, "", likeness);
    list_facts(&now, current, "", likeness);
    for (size_t i = 0; i < before.count; i++)
        if (!strings_contain(now, before.items[i]) && !strings_contain(lost, before.items[i]))
            strings_add(&test_scope, &lost, before.items[i]);
    cr_expect(lost.count == 0, "%s: no longer true:\n%s", subject, strings_join(&test_scope, lost, "\n"));
}

static json_t *db_json(const char *sql) {
    return json_parse(&test_scope, db_value(sql));
}

// Those are named for their folders now.
static void drop_generic_names(json_t *runs) {
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const char *job = json_get_text(json_array_get(runs, i), "job");
        if (text_equal(job, "migration") || text_equal(job, "up"))
            json_object_del(json_array_get(runs, i), "job");
    }
}

TestEachRelease(golden, commands_print_the_same_json) {
    release_restore(release);
    const json_t *records = release_records(release, "printed.jsonl");
    for (size_t i = 0; i < json_array_size(records); i++) {
        const char *command = json_get_text(json_array_get(records, i), "command");
        json_t *released = json_object_get(json_array_get(records, i), "output");
        json_t *current = output_json(child_run("sh", "-c", command));
        drop_generic_names(released);
        assert_kept(command, released, current, SAME_TYPES);
        bool reads_stored_rows =
            contains(command, "status") || contains(command, "errors") || contains(command, "audit");
        if (reads_stored_rows)
            assert_kept(command, released, current, SAME_VALUES);
    }
}

// But for lanes.seq, whose new name keeps the workers of those releases off.
TestEachRelease(golden, tables_keep_their_columns) {
    static const char columns_sql[] =
        "SELECT json_object_agg(table_name || '.' || column_name, udt_name) FROM information_schema.columns"
        " WHERE table_schema = 'backfill' AND table_name !~ '_[0-9a-f]{12}$' AND column_name <> 'seq'";
    release_restore(release);
    json_t *released = db_json(columns_sql);
    assert_exit(backfillctl("status"), 0);
    assert_kept("an upgraded schema", released, db_json(columns_sql), SAME_VALUES);
    db_exec("DROP SCHEMA backfill CASCADE");
    assert_exit(enqueue("queued"), 0);
    assert_kept("a new schema", released, db_json(columns_sql), SAME_VALUES);
}

TestEachRelease(golden, new_runs_store_all_that_upgraded_plans_hold) {
    release_restore(release);
    assert_exit(backfillctl("status"), 0);
    setenv("BACKFILL_SCHEMA", "fresh", 1);
    for (const char **job = WORDS("plain", "parted", "two_columns", "by_keys", "by_each", "piped",
                                  "stored_rows", "tenanted", "verifying", "undoable", "deleting", "bump_c");
         *job; job++)
        assert_exit(enqueue(*job), 0);
    assert_exit(enqueue("with_arguments", "step=01", "day=2020-1-2", "since=2020-01-02 03:04+09"), 0);
    static const char runs_sql[] = "SELECT json_object_agg(job, json_build_array(%s)) FROM %s.runs"
                                   " WHERE job IN (SELECT job FROM fresh.runs)";
    assert_kept("plans", db_json(formatted(runs_sql, "plan", "backfill")),
                db_json(formatted(runs_sql, "plan", "fresh")), SAME_TYPES);
    assert_kept("kinds and arguments", db_json(formatted(runs_sql, "kind, args, given", "backfill")),
                db_json(formatted(runs_sql, "kind, args, given", "fresh")), SAME_VALUES);
}

// A lane that is held is read and written back, and is otherwise left as it is.
TestEachRelease(golden, each_field_of_a_course_a_window_and_a_pace_survives_a_turn) {
    static const char lane_sql[] =
        "run_id = (SELECT id FROM backfill.runs WHERE job = 'tenanted') AND tenant = '0'";
    const char *fields = read_file(RELEASE_FOLDER "/lane.json");
    release_restore(release);
    db_exec(formatted("DELETE FROM backfill.runs WHERE job <> 'tenanted';"
                      "UPDATE backfill.lanes SET hold = NULL, (course, \"window\", pace) ="
                      " (SELECT f->'course', f->'window', f->'pace' FROM CAST('%s' AS jsonb) f) WHERE %s",
                      fields, lane_sql));
    assert_exit(backfillctl("set", "tenanted", "throttle=SELECT true", "max-lag=none"), 0);
    start_worker();
    await_db(formatted("SELECT hold FROM backfill.lanes WHERE %s", lane_sql), "throttled");
    assert_kept("a lane", json_parse(&test_scope, fields),
                db_json(formatted("SELECT to_json(l) FROM backfill.lanes l WHERE %s", lane_sql)),
                SAME_VALUES);
}

// The JSON values that the release kept in a Redis key.
static json_t *released_values(const char *release, const char *key) {
    const json_t *commands = release_records(release, "redis.jsonl");
    json_t *values = scope_json(&test_scope, json_array());
    for (size_t i = 0; i < json_array_size(commands); i++) {
        struct strings words = json_to_strings(&test_scope, json_array_get(commands, i));
        if (text_equal(words.items[1], key))
            json_array_append(values, json_parse(&test_scope, words.items[words.count - 1]));
    }
    return values;
}

static json_t *first_in(const char *list) {
    return json_parse(&test_scope, redis_cli("LINDEX", list, "0"));
}

TestEachRelease(golden, messages_keep_their_version_and_fields) {
    counters_create(20);
    db_exec("ALTER TABLE counters ADD CHECK (id < 15 OR n = 0)");
    assert_exit(enqueue("bump", "--lanes=1", "--batch-size=4"), 0);
    assert_text(
        json_print(&test_scope, first_in("backfill:queue:default")),
        formatted("{\"v\":1,\"job\":\"bump\",\"run\":\"%s\",\"database\":\"default\",\"lane\":0,\"seq\":0,"
                  "\"cursor\":[],\"attempt\":0}",
                  status_field("bump", "id")));
    json_t *record = json_parse(&test_scope, redis_cli("HVALS", "backfill:lanes"));
    for (const char **field = WORDS("message", "queue", "database", "seq", "since"); *field; field++)
        assert_kept(*field,
                    json_object_get(json_array_get(released_values(release, "backfill:lanes"), 0), *field),
                    json_object_get(record, *field), SAME_TYPES);
    start_worker();
    await_redis("1", "LLEN", "backfill:dead");
    assert_kept("a dead message", json_array_get(released_values(release, "backfill:dead"), 0),
                first_in("backfill:dead"), SAME_TYPES);
}
