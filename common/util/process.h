// Runs a program to its end, with no shell and under a time limit. Safe from any thread.
#pragma once

#include "util/text.h"

#include <stdint.h>

struct process {
    const char *path;
    const char *input;
    int64_t timeout_ms;
    size_t most_bytes; // of its output

    struct text output;
    const char *complaint; // the end of its stderr; never NULL
};

// True if it exited with 0. Else ERROR_TOO_LARGE, ERROR_TOO_SLOW or ERROR_FAILED. Nothing that it started
// outlives the call, unless that left its process group.
bool process_run(struct scope *scope, struct process *process);
