// Lets `backfill-worker --health` ask whether a worker's loop is alive, whatever the state of the servers.
//
// Each worker answers on an abstract Unix socket named after its prefix. That needs no writable folder, goes
// with the process, and is seen within one network namespace: a host, a container or a pod.
#pragma once

#include "util/scope.h"

#include <uv.h>

// Answers from the loop until the handle is closed. NULL with an error if it cannot listen.
uv_handle_t *health_serve(struct scope *scope, uv_loop_t *loop, const char *prefix);
// ERROR_FAILED unless some worker answers.
bool health_check(struct scope *scope, const char *prefix);
