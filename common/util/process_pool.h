// Keeps programs alive between exchanges. One that has been idle for a minute is stopped, and so are all at
// exit.
#pragma once

#include "util/process.h"

// Asks an idle program that was started under the same `key`, or else a new one. Safe from any thread.
bool process_pool_ask(struct scope *scope, const char *key, const char *path, struct exchange *exchange);
