#include "wakeup.h"

void wakeup_init(struct wakeup *wakeup) {
    uv_mutex_init(&wakeup->mutex);
    uv_cond_init(&wakeup->condition);
    wakeup->signalled = false;
}

void wakeup_destroy(struct wakeup *wakeup) {
    uv_cond_destroy(&wakeup->condition);
    uv_mutex_destroy(&wakeup->mutex);
}

void wakeup_signal(struct wakeup *wakeup) {
    uv_mutex_lock(&wakeup->mutex);
    wakeup->signalled = true;
    uv_mutex_unlock(&wakeup->mutex);
    uv_cond_signal(&wakeup->condition);
}

void wakeup_await(struct wakeup *wakeup) {
    uv_mutex_lock(&wakeup->mutex);
    while (!wakeup->signalled)
        uv_cond_wait(&wakeup->condition, &wakeup->mutex);
    wakeup->signalled = false;
    uv_mutex_unlock(&wakeup->mutex);
}

bool wakeup_wait(struct wakeup *wakeup, int64_t timeout_ms) {
    uv_mutex_lock(&wakeup->mutex);
    int status = 0;
    while (!wakeup->signalled && status == 0)
        status = uv_cond_timedwait(&wakeup->condition, &wakeup->mutex, (uint64_t)timeout_ms * 1000000);
    bool signalled = wakeup->signalled;
    wakeup->signalled = false;
    uv_mutex_unlock(&wakeup->mutex);
    return signalled;
}
