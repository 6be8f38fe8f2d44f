// Decides what follows a step: which messages, log lines and events, and whether a reconciler should look
// now.
#pragma once

#include "engine/step.h"
#include "queue/lease.h"
#include "state.h"

struct lease_outcome settle_step(struct scope *scope, struct worker *worker, struct database *database,
                                 const struct message *message, const struct step *step);
struct lease_outcome settle_unreadable(struct worker *worker, const char *reason);
// Call it every so often: ends an outage that steps met, once no step has come to tell how things stand.
void settle_old_outage(struct database *database);
