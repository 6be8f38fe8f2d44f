// A set of texts that each drop out after a while: what has been logged lately, or is being avoided.
#pragma once

#include "util/text.h"

#include <stdint.h>

// Start with {0}.
struct ttl_set {
    json_t *until_ms; // by text
};

// False if the text is there already; it then keeps its time.
bool ttl_set_add(struct ttl_set *ttl_set, const char *text, int64_t duration_ms);
// The texts that are there, until the next call.
struct strings ttl_set_list(struct scope *scope, struct ttl_set *ttl_set);
void ttl_set_free(struct ttl_set *ttl_set);
