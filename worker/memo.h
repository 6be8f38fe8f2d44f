// A set of texts that each drop out after a while: what has been logged lately, or is being avoided.
#pragma once

#include "util/text.h"

#include <stdint.h>

// Start with {0}.
struct memo {
    json_t *until_ms; // by text
};

// False if the text is there already; it then keeps its time.
bool memo_add(struct memo *memo, const char *text, int64_t duration_ms);
// The texts that are there, until the next call.
struct strings memo_list(struct scope *scope, struct memo *memo);
void memo_free(struct memo *memo);
