// A lasting connection to Redis on a libuv loop. It connects on demand and runs commands in order, one at a
// time. It follows MOVED. It sends an EVAL by its digest, and again with the keys that it asks for (eval.h).
//
// After a loss, commands fail at once for a short and growing while. A command that fails with ERROR_OUTAGE
// may have run.
#pragma once

#include "redis/target.h"

#include <uv.h>

struct link;

// `reply` is as redis_call gives it. The scope ends with the callback.
typedef void link_callback(void *context, struct scope *scope, json_t *reply);

// After link_close, the loop must run until it is idle before `scope` ends.
struct link *link_new(struct scope *scope, uv_loop_t *loop, const struct redis_target *target);
// Calls back once, later and within deadlines, unless the link is closed first. `words` are copied.
// `blocks_ms` is how long the command itself may block.
void link_call(struct link *link, struct strings words, int64_t blocks_ms, link_callback *on_done,
               void *context);
void link_close(struct link *link);
