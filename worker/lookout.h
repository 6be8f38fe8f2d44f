// Blocks on Redis, on a connection of its own, until someone has pushed a message.
#pragma once

#include "dispatch.h"

struct lookout;

struct lookout *lookout_new(struct worker *worker, const struct redis_target *target,
                            struct dispatch *dispatch);
// Begins to wait, unless it is waiting. It stops after an error.
void lookout_post(struct lookout *lookout);
void lookout_close(struct lookout *lookout);
