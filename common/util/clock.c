#include "util/clock.h"

#include <time.h>

int64_t clock_us(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

int64_t clock_ms(void) {
    return clock_us() / 1000;
}

void clock_sleep_ms(int64_t duration_ms) {
    struct timespec duration = {.tv_sec = duration_ms / 1000, .tv_nsec = duration_ms % 1000 * 1000000};
    nanosleep(&duration, NULL);
}

int64_t clock_backoff_ms(int64_t failures, int64_t first_ms, int64_t most_ms) {
    int64_t wait_ms = first_ms;
    for (int64_t i = 1; i < failures && wait_ms < most_ms; i++)
        wait_ms *= 2;
    if (wait_ms > most_ms)
        wait_ms = most_ms;
    // The clock's low digits are random enough to keep workers out of step.
    return wait_ms - wait_ms * (clock_us() % 1000) / 4000;
}

double clock_ms_since(int64_t start_us) {
    return (double)(clock_us() - start_us) / 1000;
}
