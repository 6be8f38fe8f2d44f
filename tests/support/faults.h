// A few workers behind proxies, and the faults that the chaos test inflicts on them and on the servers.
#pragma once

#include <stdint.h>

// Starts the workers. The seed decides every choice below; the timing is the machine's.
void faults_start(uint64_t seed);
// From 0 up to, but not including, `limit`.
int faults_random(int limit);
// Inflicts one, at random.
void faults_inflict(void);
// Call it often: wakes the frozen workers whose time is up.
void faults_thaw(void);
void faults_thaw_all(void);
// Has each worker drain, and fails the test unless it exits cleanly.
void faults_stop(void);
