// Decides what follows a turn: which messages, log lines and events, and whether a reconciler should look
// now.
#pragma once

#include "engine/turn.h"
#include "queue/lease.h"
#include "state.h"

struct lease_outcome settle_result(struct scope *scope, struct worker *worker, struct database *database,
                                   const struct message *message, const struct turn_result *result);
struct lease_outcome settle_unreadable(struct worker *worker, const char *reason);
// Call it every so often: ends an outage that turns met, once no turn has come to tell how things stand.
void settle_old_outage(struct database *database);
