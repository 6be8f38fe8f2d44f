// Random plain jobs on random schemas. PLAIN_SEED and PLAIN_ROUNDS choose other rounds, each of one schema
// and 25 jobs; a failure names its seed.
#pragma once

#include "support/fixture.h"
#include "support/grammar.h"

extern struct grammar grammar;
extern struct session *oracle;

// Contents are the rows of all tables, as the view `contents` gives them.
struct generated_job {
    const char *name, *script;
    const char *title;  // all that is needed to repeat it
    const char *refill; // SQL that gives the tables their contents `before`
    const char *before, *expected;
    void (*after_turn)(void); // may be NULL. With it, the run has one lane, so that nothing runs meanwhile.
};

struct job_end {
    bool refused;
    const char *state, *detail;
};

// Calls `check` with each job, which PostgreSQL takes and which changes something. Gives their number.
int generated_each(int default_rounds, void (*check)(struct generated_job *job));
// The contents that the script leaves between two pieces of SQL, in a transaction that is rolled back; NULL
// if PostgreSQL refuses it, or has a choice.
const char *generated_expect(const char *before, const char *script, const char *after);
struct job_end generated_run(const struct generated_job *generated);
bool oracle_takes(const char *sql);
