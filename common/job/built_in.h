// The jobs that are compiled in. jobs/CMakeLists.txt writes the list.
#pragma once

#include <pgbackfill.h>

struct built_in_job {
    const char *name;
    const char *source;             // of a SQL job, else NULL
    const struct backfill_job *job; // of a C job, else NULL
};

// By name; the last has none.
extern const struct built_in_job built_in_jobs[];
