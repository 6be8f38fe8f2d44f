// Tables of jobs, each with what `enqueue` must make of it.
#pragma once

#include "support/check.h"

enum verdict {
    SOUND,     // it runs with no warning, and leaves what the one statement would
    WARNED,    // it runs, with a warning
    REFUSED,   // nothing is written
    PER_BATCH, // it is refused, and runs once it has the line @per-batch
};

struct verdict_case {
    enum verdict verdict;
    const char *job;  // a table job on `t`, unless it opens with lines of its own
    const char *says; // in the warning or refusal; for a sound job, the one statement if that is not the job
                      // with `true` for :batch
};

// t (id, parent, tag, n): 30 rows in a tree, with 4 tags.   child (id, t_id, n): two for each row of t.
// tags (name, n): the first two tags.   sink (id, tag, n), archive.t: empty.   shown: a view of t.
void verdicts_create_tables(void);
// Runs each job on fresh rows, in batches of 7, and reports all that get another verdict.
void verdicts_check(const struct verdict_case *cases, size_t count);
