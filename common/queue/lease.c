#include "queue/lease.h"

#include "queue/script.h"
#include "util/json.h"

// The result of claim.lua.
enum {
    ANSWER_MESSAGE,
    ANSWER_QUEUE,
    ANSWER_LANE,
    ANSWER_DUE_MS,
    ANSWER_NEWLY_PAUSED,
    ANSWER_OTHER_DATABASE,
};

static json_t *lane_record(const char *text, const struct message *message) {
    return json_pack("{ss so so sI}", "message", text, "queue", json_from_text(message->turn.queue),
                     "database", json_from_text(message->database), "seq", (json_int_t)message->turn.seq);
}

json_t *lease_offers(struct scope *scope, const char *database, struct turns turns) {
    json_t *offers = json_array();
    for (size_t i = 0; i < turns.count; i++) {
        const struct turn *turn = &turns.items[i];
        if (turn->parked)
            continue;
        struct message message = {database, *turn};
        json_array_append_new(offers,
                              json_pack("{so so sI}", "lane",
                                        json_from_text(scope_format(scope, "%s:%d", turn->run, turn->lane)),
                                        "record", lane_record(message_print(scope, &message), &message),
                                        "delay_ms", (json_int_t)turn->delay_ms));
    }
    return offers;
}

static json_t *claim_input(const struct lease_request *request) {
    return json_pack("{so sI so so so si}", "holder", json_from_text(request->holder), "lease_ms",
                     (json_int_t)request->lease_ms, "queues", json_from_strings(request->queues), "databases",
                     json_from_strings(request->databases), "shunned",
                     json_from_strings(request->shunned_runs), "most_bytes", MESSAGE_MOST_BYTES);
}

struct strings lease_claim(struct scope *scope, const char *prefix, const struct lease_request *request) {
    return script_words(scope, prefix, SCRIPT_FINISH_AND_CLAIM, claim_input(request));
}

struct strings lease_finish(struct scope *scope, const char *prefix, const struct lease *lease,
                            const struct lease_outcome *outcome, const struct lease_request *request) {
    json_t *input = claim_input(request);
    json_object_set_new(
        input, "done",
        json_pack("{ss* so so so ss*}", "lane", lease->lane, "holder", json_from_text(lease->holder), "turns",
                  lease_offers(scope, lease->message.database, outcome->next), "events",
                  outcome->events ? json_incref(outcome->events) : json_array(), "dead",
                  outcome->error ? message_obituary(scope, lease->text, outcome->error) : NULL));
    return script_words(scope, prefix, SCRIPT_FINISH_AND_CLAIM, input);
}

static const char *answer_text(struct scope *scope, const json_t *reply, size_t index) {
    return scope_copy(scope, json_string_value(json_array_get(reply, index)));
}

struct lease_answer lease_read_answer(struct scope *scope, const json_t *reply, const char *holder) {
    struct lease_answer answer = {
        .lease = {.text = answer_text(scope, reply, ANSWER_MESSAGE),
                  .lane = answer_text(scope, reply, ANSWER_LANE),
                  .holder = scope_copy(scope, holder)},
        .due_ms = json_integer_value(json_array_get(reply, ANSWER_DUE_MS)),
        .newly_paused = json_integer_value(json_array_get(reply, ANSWER_NEWLY_PAUSED)) != 0,
        .other_database = answer_text(scope, reply, ANSWER_OTHER_DATABASE),
    };
    if (!answer.lease.text)
        return answer;
    if (!message_parse(scope, answer.lease.text, &answer.lease.message))
        answer.unreadable = scope->error.message;
    else if (!answer.lease.lane)
        answer.unreadable = "Redis cannot read the message";
    scope_clear_error(scope);
    answer.lease.message.turn.queue = answer_text(scope, reply, ANSWER_QUEUE);
    return answer;
}

struct strings lease_heartbeat(struct scope *scope, const char *prefix, const struct roster_entry *worker,
                               int64_t lease_ms, struct leases held) {
    json_t *leases = json_array();
    for (const struct lease *lease = held.items; lease && lease < held.items + held.count; lease++)
        json_array_append_new(leases, json_pack("{ss so so}", "lane", lease->lane, "holder",
                                                json_from_text(lease->holder), "record",
                                                lane_record(lease->text, &lease->message)));
    return script_words(scope, prefix, SCRIPT_HEARTBEAT,
                        json_pack("{so sI sI so}", "worker", roster_entry_json(worker), "rest_ms",
                                  (json_int_t)worker->rest_ms, "lease_ms", (json_int_t)lease_ms, "held",
                                  leases));
}
