#include "journal.h"

#include "util/json.h"
#include "util/log.h"
#include "util/redact.h"

enum {
    HOLD_MS = 30 * 1000, // a lock can hold a lane anew many times a second
    RETRY_MS = 1000,     // and thousands of tenants can fail in the same way
    ABSENT_MS = 60 * 60 * 1000,
    WARNING_MS = 7 * 24 * 60 * 60 * 1000,
};

struct entry {
    struct scope *scope;
    struct ttl_set *told;
    const struct message *message;
    json_t *events;
};

static json_t *name_lane(const struct message *message) {
    return json_pack("{ss ss ss si}", "job", message->turn.job, "run", message->turn.run, "database",
                     message->database, "lane", message->turn.lane);
}

static json_t *with(json_t *fields, const char *name, json_t *value) {
    json_object_set_new(fields, name, value);
    return fields;
}

static bool is_news(const struct entry *entry, const char *topic, int64_t quiet_ms) {
    return ttl_set_add(entry->told, scope_format(entry->scope, "%s %s", entry->message->turn.run, topic),
                       quiet_ms);
}

static void publish(const struct entry *entry, const char *event, const char *detail, const char *text) {
    json_t *fields = name_lane(entry->message);
    if (detail)
        with(fields, detail, json_from_text(text));
    json_array_append_new(entry->events, json_pack("{ss so}", "name", event, "fields", fields));
}

static void tell_batch(const struct message *message, const struct turn_result *result) {
    json_t *fields = name_lane(message);
    with(fields, "rows_scanned", json_integer(result->rows_scanned));
    with(fields, "rows_changed", json_integer(result->rows_changed));
    log_fields(LOG_DEBUG, with(fields, "batch_ms", json_integer((json_int_t)result->batch_ms)), "batch");
}

static void tell_outcome(const struct entry *entry, const struct turn_result *result) {
    const struct message *message = entry->message;
    const char *reason = redact_reason(entry->scope, message->turn.run, result->reason);
    if (result->outcome == TURN_BATCH) {
        tell_batch(message, result);
    } else if (result->outcome == TURN_WAITING && result->reason_is_new &&
               is_news(entry, "waiting", HOLD_MS)) {
        log_fields(LOG_INFO, name_lane(message), "waiting: %s", reason);
    } else if (result->outcome == TURN_THROTTLED && result->reason_is_new &&
               is_news(entry, "throttled", HOLD_MS)) {
        log_fields(LOG_INFO, name_lane(message), "throttled: %s", reason);
        publish(entry, "throttled", "reason", reason);
    } else if (result->outcome == TURN_RETRY &&
               is_news(entry, scope_format(entry->scope, "retry %d", message->turn.attempt), RETRY_MS)) {
        log_fields(LOG_WARNING, name_lane(message), "will retry: %s", result->redacted);
        publish(entry, "retried", "error", result->redacted);
    } else if (result->outcome == TURN_GAVE_UP && !result->ended) {
        log_fields(LOG_ERROR, name_lane(message), "lane failed: %s", result->redacted);
    } else if (result->outcome == TURN_ABSENT && is_news(entry, "absent", ABSENT_MS)) {
        log_fields(LOG_WARNING, name_lane(message), "left for another worker: %s", reason);
    }
}

json_t *journal_result(struct scope *scope, struct ttl_set *told, const struct message *message,
                       const struct turn_result *result) {
    struct entry entry = {scope, told, message, scope_json(scope, json_array())};
    if (result->started) {
        log_fields(LOG_INFO, name_lane(message), "run started");
        publish(&entry, "started", NULL, NULL);
    }
    if (result->warning && is_news(&entry, result->warning, WARNING_MS))
        log_fields(LOG_WARNING, name_lane(message), "%s", result->warning);
    tell_outcome(&entry, result);
    if (result->ended && result->error)
        log_fields(LOG_ERROR, with(name_lane(message), "state", json_string(run_state_name(result->ended))),
                   "run failed: %s", result->redacted);
    else if (result->ended)
        log_fields(LOG_INFO, with(name_lane(message), "state", json_string(run_state_name(result->ended))),
                   "run ended");
    return entry.events;
}
