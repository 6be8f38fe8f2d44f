// Memory for what lives as long as a libuv handle does, and so fits no scope.
#pragma once

#include <stdlib.h>

// Zeroed; release it with free. As in a scope, running out ends the process.
static inline void *memory_new(size_t size) {
    void *memory = calloc(1, size);
    if (!memory)
        abort();
    return memory;
}
