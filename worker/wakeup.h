// Wakes a thread that sleeps between pieces of work. Signals that come before it wakes count as one.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <uv.h>

struct wakeup {
    uv_mutex_t mutex;
    uv_cond_t condition;
    bool signalled;
};

void wakeup_init(struct wakeup *wakeup);
void wakeup_destroy(struct wakeup *wakeup);
void wakeup_signal(struct wakeup *wakeup);
void wakeup_await(struct wakeup *wakeup);
// False if the time ran out.
bool wakeup_wait(struct wakeup *wakeup, int64_t timeout_ms);
