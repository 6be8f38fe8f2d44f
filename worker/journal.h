// Tells of steps, in log lines and events, sparingly enough for a run of days.
#pragma once

#include "engine/step.h"
#include "memo.h"
#include "queue/message.h"

// Logs what is worth a line, and gives the events to publish (see lease_outcome), borrowed from the scope.
// `told` remembers what has been said lately.
json_t *journal_step(struct scope *scope, struct memo *told, const struct message *message,
                     const struct step *step);
