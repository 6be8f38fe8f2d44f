#include "bell.h"

void bell_init(struct bell *bell) {
    uv_mutex_init(&bell->mutex);
    uv_cond_init(&bell->condition);
    bell->rung = false;
}

void bell_destroy(struct bell *bell) {
    uv_cond_destroy(&bell->condition);
    uv_mutex_destroy(&bell->mutex);
}

void bell_ring(struct bell *bell) {
    uv_mutex_lock(&bell->mutex);
    bell->rung = true;
    uv_mutex_unlock(&bell->mutex);
    uv_cond_signal(&bell->condition);
}

bool bell_wait(struct bell *bell, int64_t timeout_ms) {
    uv_mutex_lock(&bell->mutex);
    int status = 0;
    while (!bell->rung && status == 0)
        status = uv_cond_timedwait(&bell->condition, &bell->mutex, (uint64_t)timeout_ms * 1000000);
    bool rung = bell->rung;
    bell->rung = false;
    uv_mutex_unlock(&bell->mutex);
    return rung;
}
