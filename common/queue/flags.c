#include "queue/flags.h"

#include "queue/copies.h"
#include "queue/script.h"
#include "store/schema.h"
#include "util/json.h"
#include "util/log.h"

#include <stdlib.h>

enum {
    RESUME = -1,     // in place of a duration
    SLACK_MS = 1000, // the two servers are asked at different moments how long a pause has to go
};

struct verdict {
    bool agreed; // Redis has lost nothing since the record last changed
    struct pauses holding;
};

static json_t *script_input(const struct pause_record *record) {
    json_t *recorded = json_object();
    for (size_t i = 0; i < record->pauses.count; i++)
        json_object_set_new(recorded, record->pauses.items[i].flag,
                            json_integer(record->pauses.items[i].remaining_ms));
    return json_pack("{so so ss* ss* ss*}", "relevant", json_from_strings(record->relevant), "recorded",
                     recorded, "identity", record->identity, "counter", record->counter, "next_counter",
                     record->next_counter);
}

static bool ask(struct scope *scope, struct redis *redis, json_t *input, struct verdict *out) {
    json_t *result = script_read(scope, redis, SCRIPT_FLAGS, input);
    *out = (struct verdict){.agreed = json_get_flag(result, "agreed")};
    const char *flag;
    json_t *remaining_ms;
    json_object_foreach(json_object_get(result, "holding"), flag, remaining_ms) {
        *SCOPE_PUSH(scope, out->holding.items, out->holding.count) =
            (struct pause){flag, (int64_t)json_number_value(remaining_ms)};
    }
    return result != NULL;
}

// Brings Redis into line with the record, makes the change (if any) there, and gives what then holds.
static bool write_redis(struct scope *scope, struct redis *redis, const struct pause_record *record,
                        const struct pause *change, struct pauses *out) {
    json_t *input = script_input(record);
    json_object_set_new(input, "write", json_true());
    if (change) {
        json_array_append_new(json_object_get(input, "relevant"), json_from_text(change->flag));
        json_object_set_new(
            input, "change",
            json_pack("{so so*}", "flag", json_from_text(change->flag), "ms",
                      change->remaining_ms == RESUME ? NULL : json_integer(change->remaining_ms)));
    }
    struct verdict verdict;
    bool written = ask(scope, redis, input, &verdict);
    *out = verdict.holding;
    return written;
}

static struct pauses apply(struct scope *scope, struct pauses before, struct pause change) {
    struct pauses after = {0};
    for (size_t i = 0; i < before.count; i++)
        if (!text_equal(before.items[i].flag, change.flag))
            *SCOPE_PUSH(scope, after.items, after.count) = before.items[i];
    if (change.remaining_ms != RESUME)
        *SCOPE_PUSH(scope, after.items, after.count) = change;
    return after;
}

// Redis is written under the record's lock and before its commit. If the commit then fails, the counters
// disagree, and the worst that follows is a flag put back.
static bool write_both(struct scope *scope, struct redis *redis, struct pg *pg, const struct pause *change,
                       struct pauses *out) {
    struct pause_record record;
    if (!pause_record_read(scope, pg, true, &record))
        return false;
    if (!redis || !write_redis(scope, redis, &record, change, out)) {
        if (!change)
            return false;
        if (redis)
            log_line(LOG_WARNING, "%s; the change holds in PostgreSQL, and a worker will copy it to Redis",
                     scope->error.message);
        scope_clear_error(scope);
        *out = apply(scope, record.pauses, *change);
    }
    pause_record_write(scope, pg, &record, *out);
    return true;
}

static bool change_flag(struct scope *scope, struct redis *redis, struct pg *pg, struct pause change) {
    struct pauses holding;
    if (!pg)
        return !redis || write_redis(scope, redis, &(struct pause_record){0}, &change, &holding);
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, schema_ensure(scope, pg) && write_both(scope, redis, pg, &change, &holding));
}

bool flags_pause(struct scope *scope, struct redis *redis, struct pg *pg, const char *flag,
                 int64_t duration_ms) {
    return change_flag(scope, redis, pg, (struct pause){flag, duration_ms});
}

bool flags_resume(struct scope *scope, struct redis *redis, struct pg *pg, const char *flag) {
    bool exists = false;
    return (!pg || schema_exists(scope, pg, &exists)) &&
           change_flag(scope, redis, exists ? pg : NULL, (struct pause){flag, RESUME});
}

bool flags_list(struct scope *scope, struct redis *redis, struct pg *pg, struct pauses *out) {
    bool exists = false;
    struct pause_record record = {0};
    if ((pg && !schema_exists(scope, pg, &exists)) ||
        (exists && !pause_record_read(scope, pg, false, &record)))
        return false;
    if (!exists)
        strings_add(scope, &record.relevant, pause_flag(scope, NULL, NULL));
    struct verdict verdict = {.holding = record.pauses};
    bool fine = !redis || ask(scope, redis, script_input(&record), &verdict);
    *out = verdict.holding;
    return fine;
}

static bool are_same(struct pauses one, struct pauses other) {
    for (size_t i = 0; i < one.count; i++) {
        const struct pause *pause = &one.items[i];
        const struct pause *twin = pauses_find(other, pause->flag);
        if (!twin || !twin->remaining_ms != !pause->remaining_ms ||
            llabs(twin->remaining_ms - pause->remaining_ms) > SLACK_MS)
            return false;
    }
    return one.count == other.count;
}

bool flags_reconcile(struct scope *scope, struct redis *redis, struct pg *pg, struct pauses *out) {
    struct pause_record record;
    struct verdict verdict;
    const struct rows *instance = copies_ask(scope, pg);
    if (!pause_record_read(scope, pg, false, &record))
        return false;
    json_t *input = script_input(&record);
    json_object_set_new(input, "instance", json_string(copies_instance(instance).id));
    if (!ask(scope, redis, input, &verdict))
        return false;
    *out = verdict.holding;
    if (verdict.agreed && are_same(verdict.holding, record.pauses))
        return true;
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, write_both(scope, redis, pg, NULL, out));
}
