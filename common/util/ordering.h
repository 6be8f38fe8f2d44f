// Puts named things in an order in which each comes later than those that it waits for.
#pragma once

#include "util/text.h"

struct ordered {
    const char *name; // several may have the same
    struct strings after;
};

// The places that the items have now, in their new order. Items keep their order as far as they can, and a
// cycle is left as it is. A name that no item has is not waited for.
const size_t *ordering_sort(struct scope *scope, const struct ordered *items, size_t count);
