#include "queue/message.h"

#include "util/json.h"

#include <limits.h>
#include <string.h>
#include <time.h>

enum {
    MESSAGE_VERSION = 1,
    QUOTED_BYTES = 2048,
};

static const char *print_with(struct scope *scope, const struct message *message, struct strings cursor) {
    const struct turn *turn = &message->turn;
    json_t *object = json_pack(
        "{si so so so si sI so si}", "v", MESSAGE_VERSION, "job", json_from_text(turn->job), "run",
        json_from_text(turn->run), "database", json_from_text(message->database), "lane", turn->lane, "seq",
        (json_int_t)turn->seq, "cursor", json_from_strings(cursor), "attempt", turn->attempt);
    return json_print(scope, scope_json(scope, object));
}

const char *message_print(struct scope *scope, const struct message *message) {
    const char *text = print_with(scope, message, message->turn.cursor);
    return strlen(text) <= MESSAGE_MOST_BYTES ? text : print_with(scope, message, (struct strings){0});
}

static bool read_text(struct scope *scope, const json_t *object, const char *field, const char **out) {
    *out = json_get_text(object, field);
    return (*out && **out) ||
           scope_fail(scope, ERROR_FATAL, "the message's \"%s\" is missing or not a text", field);
}

static bool read_number(struct scope *scope, const json_t *object, const char *field, int64_t most,
                        int64_t *out) {
    *out = json_get_integer(object, field);
    if (json_is_integer(json_object_get(object, field)) && *out >= 0 && *out <= most)
        return true;
    return scope_fail(scope, ERROR_FATAL, "the message's \"%s\" is missing or not a whole number in range",
                      field);
}

static bool read_cursor(struct scope *scope, const json_t *object, struct strings *out) {
    const json_t *cursor = json_object_get(object, "cursor");
    bool fine = !cursor || json_is_null(cursor) || json_is_array(cursor);
    for (size_t i = 0; i < json_array_size(cursor); i++)
        fine = fine && (json_is_string(json_array_get(cursor, i)) || json_is_null(json_array_get(cursor, i)));
    *out = json_to_strings(scope, cursor);
    return fine || scope_fail(scope, ERROR_FATAL, "the message's \"cursor\" is not an array of texts");
}

static bool read_fields(struct scope *scope, const json_t *object, struct message *out) {
    int64_t lane = 0;
    int64_t attempt = 0;
    bool fine =
        read_text(scope, object, "job", &out->turn.job) && read_text(scope, object, "run", &out->turn.run) &&
        read_text(scope, object, "database", &out->database) &&
        read_number(scope, object, "lane", INT_MAX, &lane) &&
        read_number(scope, object, "seq", INT64_MAX, &out->turn.seq) &&
        read_cursor(scope, object, &out->turn.cursor) &&
        (!json_object_get(object, "attempt") || read_number(scope, object, "attempt", INT_MAX, &attempt));
    out->turn.lane = (int)lane;
    out->turn.attempt = (int)attempt;
    return fine;
}

bool message_parse(struct scope *scope, const char *text, struct message *out) {
    *out = (struct message){0};
    if (strlen(text) > MESSAGE_MOST_BYTES)
        return scope_fail(scope, ERROR_FATAL, "the message is longer than %d bytes", MESSAGE_MOST_BYTES);
    const json_t *object = json_parse(scope, text);
    if (!json_is_object(object))
        return scope_fail(scope, ERROR_FATAL, "the message is not a JSON object");
    int64_t version;
    if (!read_number(scope, object, "v", INT_MAX, &version))
        return false;
    if (version != MESSAGE_VERSION)
        return scope_fail(
            scope, ERROR_FATAL,
            "the message is of version %d, and this release reads only version %d; upgrade the workers",
            (int)version, MESSAGE_VERSION);
    return read_fields(scope, object, out);
}

// A message that can be read keeps its fields, so that the entry looks like any other message.
const char *message_obituary(struct scope *scope, const char *text, const char *error) {
    struct scope trial = {0};
    json_t *entry = message_parse(&trial, text, &(struct message){0}) ? json_parse(scope, text) : NULL;
    scope_free(&trial);
    if (!entry) {
        const char *start = scope_copy_bytes(scope, text, strnlen(text, QUOTED_BYTES));
        entry = scope_json(scope, json_pack("{so}", "message", json_from_text(start)));
    }
    json_object_set_new(entry, "error", json_from_text(error));
    json_object_set_new(entry, "died_at", json_integer(time(NULL)));
    return json_print(scope, entry);
}
