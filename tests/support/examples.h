// The jobs in jobs/examples, and ways to run a job that the tests of each kind of job share.
#pragma once

#include "support/programs.h"

// Loads demo/shop.sql, and copies jobs/examples to the jobs folder.
void load_examples(void);

// Enqueues a job in batches of 50, kills the worker inside a batch, and has another worker end the run, which
// must succeed. The batch is the one that needs `row`, and must not be the first:
//
//     run_with_kill("counters WHERE id = 500", "bump", "name=value");
#define run_with_kill(row, ...) run_with_kill_during(row, "", __VA_ARGS__)
// The same, and the application runs the SQL `meanwhile` between the two workers.
#define run_with_kill_during(row, meanwhile, ...) run_words_with_kill(row, meanwhile, WORDS(__VA_ARGS__))
void run_words_with_kill(const char *row, const char *meanwhile, const char *const *words);

// Writes a job and runs it in one process. Gives a struct outcome.
#define run_inline(name, source, ...) (write_job(name, source), enqueue(name, "--inline", ##__VA_ARGS__))

#define assert_succeeds(job) assert_exit(backfillctl("wait", job), 0)
// Waits for the run to fail, with `part` in its error.
#define assert_fails_with(job, part)                                                                         \
    do {                                                                                                     \
        await_state(job, "failed");                                                                          \
        assert_contains(status_field(job, "error"), part);                                                   \
    } while (0)
