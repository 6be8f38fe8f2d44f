// Wakes a thread that sleeps between pieces of work. Rings that come before it wakes count as one.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <uv.h>

struct bell {
    uv_mutex_t mutex;
    uv_cond_t condition;
    bool rung;
};

void bell_init(struct bell *bell);
void bell_destroy(struct bell *bell);
void bell_ring(struct bell *bell);
// False if the time ran out.
bool bell_wait(struct bell *bell, int64_t timeout_ms);
