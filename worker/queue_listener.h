// Blocks on Redis, on a connection of its own, until someone has pushed a message.
#pragma once

#include "dispatch.h"

struct queue_listener;

struct queue_listener *queue_listener_new(struct worker *worker, const struct redis_target *target,
                                          struct dispatch *dispatch);
// Begins to wait, unless it is waiting. It stops after an error.
void queue_listener_start(struct queue_listener *queue_listener);
bool queue_listener_is_waiting(const struct queue_listener *queue_listener);
void queue_listener_close(struct queue_listener *queue_listener);
