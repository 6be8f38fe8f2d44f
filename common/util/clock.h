// Time for deadlines and measurements, and waits between attempts.
#pragma once

#include <stdint.h>

// Monotonic; only differences mean anything.
int64_t clock_ms(void);
int64_t clock_us(void);
double clock_ms_since(int64_t start_us);
// Returns early on a signal.
void clock_sleep_ms(int64_t duration_ms);
// `first_ms`, doubled for each failure after the first up to `most_ms`, then up to a quarter less at random.
int64_t clock_backoff_ms(int64_t failures, int64_t first_ms, int64_t most_ms);
