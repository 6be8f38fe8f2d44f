// A message from a Redis list.
#include "queue/message.h"
#include "target.h"
#include "util/json.h"

static void check_round_trip(struct scope *scope, const struct message *message) {
    require(message->turn.lane >= 0 && message->turn.seq >= 0 && message->turn.attempt >= 0);
    const char *printed = message_print(scope, message);
    struct message again;
    require(message_parse(scope, printed, &again));
    require(text_equal(again.turn.run, message->turn.run) && again.turn.seq == message->turn.seq);
    require(text_equal(message_print(scope, &again), printed));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    const char *text = scope_copy_bytes(&scope, (const char *)data, size);
    struct message message;
    if (message_parse(&scope, text, &message))
        check_round_trip(&scope, &message);
    else
        require_error(&scope, ERROR_FATAL);
    const json_t *obituary = json_parse(&scope, message_obituary(&scope, text, "why"));
    require(text_equal(json_get_text(obituary, "error"), "why"));
    scope_free(&scope);
    return 0;
}
