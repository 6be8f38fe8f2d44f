// Tells of steps, in log lines and events, sparingly enough for a run of days.
#pragma once

#include "engine/step.h"
#include "queue/message.h"
#include "ttl_set.h"

// Logs what is worth a line, and gives the events to publish (see lease_outcome), borrowed from the scope.
// `told` remembers what has been said lately.
json_t *journal_step(struct scope *scope, struct ttl_set *told, const struct message *message,
                     const struct step *step);
