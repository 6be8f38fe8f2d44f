// Turns a plain job into steps that together leave the data which its SQL would leave in psql.
// docs/architecture.md says how.
#pragma once

#include "plan/steps.h"

struct plain_job {
    struct step *steps;
    size_t step_count;
    struct strings notes; // how it will run
};

// `storage` is the id that the names of the run's tables end in. `plan` has its arguments resolved and
// pasted. It needs an open transaction, and leaves no trace in it.
bool plain_compile(struct scope *scope, struct pg *pg, const struct plan *plan, const char *storage,
                   struct plain_job *out);
