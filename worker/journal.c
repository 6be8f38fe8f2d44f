#include "journal.h"

#include "util/json.h"
#include "util/log.h"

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

static void tell_batch(const struct message *message, const struct step *step) {
    json_t *fields = name_lane(message);
    with(fields, "rows_scanned", json_integer(step->rows_scanned));
    with(fields, "rows_changed", json_integer(step->rows_changed));
    log_fields(LOG_DEBUG, with(fields, "batch_ms", json_integer((json_int_t)step->batch_ms)), "batch");
}

static void tell_outcome(const struct entry *entry, const struct step *step) {
    const struct message *message = entry->message;
    if (step->outcome == STEP_BATCH) {
        tell_batch(message, step);
    } else if (step->outcome == STEP_WAITING && step->reason_is_new && is_news(entry, "waiting", HOLD_MS)) {
        log_fields(LOG_INFO, name_lane(message), "waiting: %s", step->reason);
    } else if (step->outcome == STEP_THROTTLED && step->reason_is_new &&
               is_news(entry, "throttled", HOLD_MS)) {
        log_fields(LOG_INFO, name_lane(message), "throttled: %s", step->reason);
        publish(entry, "throttled", "reason", step->reason);
    } else if (step->outcome == STEP_RETRY &&
               is_news(entry, scope_format(entry->scope, "retry %d", message->turn.attempt), RETRY_MS)) {
        log_fields(LOG_WARNING, name_lane(message), "will retry: %s", step->reason);
        publish(entry, "retried", "error", step->reason);
    } else if (step->outcome == STEP_GAVE_UP && !step->ended) {
        log_fields(LOG_ERROR, name_lane(message), "lane failed: %s", step->reason);
    } else if (step->outcome == STEP_ABSENT && is_news(entry, "absent", ABSENT_MS)) {
        log_fields(LOG_WARNING, name_lane(message), "left for another worker: %s", step->reason);
    }
}

json_t *journal_step(struct scope *scope, struct ttl_set *told, const struct message *message,
                     const struct step *step) {
    struct entry entry = {scope, told, message, scope_json(scope, json_array())};
    if (step->started) {
        log_fields(LOG_INFO, name_lane(message), "run started");
        publish(&entry, "started", NULL, NULL);
    }
    if (step->warning && is_news(&entry, step->warning, WARNING_MS))
        log_fields(LOG_WARNING, name_lane(message), "%s", step->warning);
    tell_outcome(&entry, step);
    if (step->ended && step->error)
        log_fields(LOG_ERROR, with(name_lane(message), "state", json_string(step->ended)), "run failed: %s",
                   step->error);
    else if (step->ended)
        log_fields(LOG_INFO, with(name_lane(message), "state", json_string(step->ended)), "run ended");
    return entry.events;
}
