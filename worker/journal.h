// Tells of turns, in log lines and events, sparingly enough for a run of days.
#pragma once

#include "engine/turn.h"
#include "queue/message.h"
#include "ttl_set.h"

// Logs what is worth a line, and gives the events to publish (see lease_outcome), borrowed from the scope.
// `told` remembers what has been said lately.
json_t *journal_result(struct scope *scope, struct ttl_set *told, const struct message *message,
                       const struct turn_result *result);
