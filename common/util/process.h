// Runs a program, with no shell and under a time limit. Its stderr goes to the debug log. Safe from any
// thread.
#pragma once

#include "util/text.h"

#include <stdint.h>

// What a program is given, and what it answers. The errors are ERROR_TOO_LARGE, ERROR_TOO_SLOW,
// ERROR_CRASHED, and ERROR_FAILED if it cannot be started.
struct exchange {
    const char *input;
    const char *end_mark; // for process_ask: the answer ends before the line that holds this text
    int64_t timeout_ms;
    size_t most_bytes; // of its output

    struct text output;
    const char *complaint; // the end of its stderr; NULL if it did not start
};

// True if it exited with 0. Nothing that it started outlives the call, unless that left its process group.
bool process_run(struct scope *scope, const char *path, struct exchange *exchange);

// A program that stays alive between exchanges. The caller must ignore SIGPIPE, and call process_stop.
struct process *process_start(struct scope *scope, const char *path);
// After a failure the program is dead.
bool process_ask(struct scope *scope, struct process *process, struct exchange *exchange);
bool process_has_exited(const struct process *process);
// Closes its stdin, gives it a second to exit, kills its process group, and frees it.
void process_stop(struct process *process);
