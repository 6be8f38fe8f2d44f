// Moves messages between Redis and the runners: claim, result, acknowledge and push.
#pragma once

#include "queue/lease.h"
#include "state.h"

struct dispatch;

struct dispatch *dispatch_new(struct worker *worker);
// Sends the acknowledgements that an outage held back, and claims messages while there is room.
void dispatch_poll(struct dispatch *dispatch);
// The leases to renew.
struct leases dispatch_leases(struct scope *scope, const struct dispatch *dispatch);
// Whether nothing is in hand that a drain should wait for.
bool dispatch_is_idle(const struct dispatch *dispatch);
// Only when it is idle.
void dispatch_close(struct dispatch *dispatch);
