// Opens a socket on a libuv loop: looks the name up off the loop, and tries each of its addresses in turn.
#pragma once

#include "redis/url.h"

#include <uv.h>

struct dial;

// Gives a stream, to be closed with dial_hang_up; or NULL and libuv's error.
typedef void dial_callback(void *context, uv_stream_t *stream, int status);

// Calls back once, later and within a deadline, unless it is cancelled first. `address` must last till then.
struct dial *dial_start(uv_loop_t *loop, struct redis_address address, dial_callback *on_done, void *context);
void dial_cancel(struct dial *dial);
void dial_hang_up(uv_stream_t *stream);
