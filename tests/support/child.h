// Programs that a test starts. They get the test's environment, and die with it.
// A name without a slash is looked for among the programs just built, then among those of the servers under
// test (psql, pg_dump, redis-server), then on PATH.
#pragma once

#include "support/check.h"

#include <signal.h>
#include <sys/types.h>

struct outcome {
    int code; // the exit code, or 128 plus the signal that ended it
    const char *out, *err;
};

struct child {
    pid_t pid;
    const char *name, *out_path, *err_path;
    int stop_signal;
    bool ended;
    int code;
    struct child *older;
};

struct child_options {
    const char *input;  // its stdin; default: empty
    const char *folder; // where it starts; default: the test's folder
    bool unprivileged;  // as "nobody", if the tests run as root
    int stop_signal;    // ends it at once, for a server; default: SIGTERM, which lets it check for leaks
};

// Runs a program to its end: child_run("ls", "-l", path).
#define child_run(...) child_wait(child_start(__VA_ARGS__))
// Starts one in the background.
#define child_start(...) child_spawn(WORDS(__VA_ARGS__), (struct child_options){0})
struct child *child_spawn(const char *const *words, struct child_options options);

void child_signal(struct child *child, int signal);
bool child_running(struct child *child);
// Fails the test if it has not ended by the deadline.
struct outcome child_wait(struct child *child);
// Signals, then waits: child_end(worker, SIGKILL).
struct outcome child_end(struct child *child, int signal);
// Newest first. The fixture calls it.
void child_stop_all(void);

// Its stderr and its stdout, so far.
const char *child_log(const struct child *child);
const char *child_output(const struct child *child);
#define await_log(writer, part)                                                                              \
    do {                                                                                                     \
        const struct child *writer_ = (writer);                                                              \
        await_contains(child_log(writer_), part);                                                            \
    } while (0)

// Lets unprivileged children write to a file or folder.
void child_give(const char *path);

#define assert_exit(result, expected)                                                                        \
    do {                                                                                                     \
        struct outcome outcome_ = (result);                                                                  \
        cr_assert(outcome_.code == (int)(expected), "exit code %d, expected %d\nstdout: %s\nstderr: %s",     \
                  outcome_.code, (int)(expected), outcome_.out, outcome_.err);                               \
    } while (0)

// The program exited with `expected`, and its stderr contains `part`.
#define assert_refused(result, expected, part)                                                               \
    do {                                                                                                     \
        struct outcome refusal_ = (result);                                                                  \
        assert_exit(refusal_, expected);                                                                     \
        assert_contains(refusal_.err, part);                                                                 \
    } while (0)
