// Takes each request past the guard to its handler, and lends that handler connections.
#pragma once

#include "cli/config.h"
#include "serve/guard.h"

// The handler lives as long as `scope`. NULL if the configuration is bad.
struct http_handler *routes_new(struct scope *scope, const struct config *config, struct guard guard);
