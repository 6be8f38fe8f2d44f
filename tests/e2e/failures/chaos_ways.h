// The ways of walking that the chaos tests cover. Each is a job that adds 1 to the column n of its tables.
#pragma once

#include <stdbool.h>
#include <stddef.h>

struct way {
    const char *name;

    // The job: a file, or else a C job in tests/e2e/jobs.
    const char *sql;
    const char *c_source;
    const char *csv;         // SQL that gives the lines of the file for its @input, which is named "file"
    bool sizes_itself;       // it gets no batch-size, and no lanes
    bool opaque;             // the engine cannot tell its tables, so it gets no DDL that should stop it
    bool counts_first_table; // the run's counters leave its other tables out

    const char *tables[4]; // default: "counters"
    const char *key_type;  // default: "int"
    bool partitioned;
    const char *preparation; // SQL, for when the tables have been made

    // Each is a query of one boolean, and optional.
    const char *slow_reader_cue; // the application is to keep a snapshot for some seconds
    const char *sign;            // true at some time in a run that really walks this way
    const char *outcome;         // true once a run has succeeded
};

extern const struct way ways[];
extern const size_t way_count;
