// The JSON that asks for one batch. It does no I/O.
#pragma once

#include "store/turns.h"

enum {
    MESSAGE_MOST_BYTES = 64 * 1024,
};

struct message {
    const char *database; // its name
    struct turn turn;     // `queue` and `delay_ms` do not travel
};

// A cursor that would take it past the limit is left out: it is only there for people to read.
const char *message_print(struct scope *scope, const struct message *message);
// Errors are ERROR_FATAL.
bool message_parse(struct scope *scope, const char *text, struct message *out);
// The entry of the dead list for a message, readable or not.
const char *message_obituary(struct scope *scope, const char *text, const char *error);
