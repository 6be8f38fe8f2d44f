// Turns a plain job into steps that together leave the data which its SQL would leave in psql.
// docs/architecture.md says how.
#pragma once

#include "planner/plain_steps.h"

struct plain_job {
    struct step *steps;
    size_t step_count;
    struct strings notes; // how it will run
};

// `plan` has its arguments resolved and pasted. It needs an open transaction, and leaves no trace in it.
bool plain_compile(const struct planning *planning, const struct plan *plan, struct plain_job *out);
