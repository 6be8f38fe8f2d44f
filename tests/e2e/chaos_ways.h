// The ways of walking that the chaos tests cover. Each is a job that adds 1 to the column n of its tables.
#pragma once

#include <stdbool.h>
#include <stddef.h>

struct way {
    const char *name;
    const char *sql;       // the job file; or else
    const char *c_source;  // a C job in tests/e2e/jobs
    const char *c_header;  // the folder of its pgbackfill.h
    const char *tables[4]; // default: "counters"
    const char *key_type;  // default: "int"
    bool partitioned;
    bool counts_first_table; // the run's counters leave the other tables out
    bool opaque; // the engine cannot tell which tables the job uses, so DDL that needs its care is left out
    const char *preparation; // SQL, for when the tables have been made
    const char *csv;         // SQL that gives the lines of input.csv
    const char *word;        // one more for enqueue
    const char *sign;        // SQL that is true at some time in a run that really walks this way
    const char *outcome;     // SQL that is true once a run has succeeded
};

extern const struct way ways[];
extern const size_t way_count;
