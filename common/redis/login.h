// Gets a wire to the primary that is ready for commands: Sentinel lookup, AUTH, SELECT and ROLE.
#pragma once

#include "redis/target.h"
#include "redis/wire.h"

struct login;

// Gives the wire, which needs a new listener; or NULL and the error.
typedef void login_callback(void *context, struct wire *wire, const struct error *error);

// Calls back once, later and within deadlines, unless it is cancelled first. `redirect` (copied) is the
// server to use in place of the target's own, or NULL.
struct login *login_start(uv_loop_t *loop, const struct redis_target *target,
                          const struct redis_address *redirect, login_callback *on_done, void *context);
void login_cancel(struct login *login);
