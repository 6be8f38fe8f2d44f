// Records that a run is closed as good enough. These write with the next round trip.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

struct acceptance {
    const char *by;
    const char *reason;
};

// The run's row must be locked.
void acceptance_save(struct scope *scope, struct pg *pg, const char *run, struct acceptance acceptance);

// Records an accepted run that has done nothing, of a plan with only its session and its arguments. `given`
// is those without the defaults. Gives its id.
const char *acceptance_insert(struct scope *scope, struct pg *pg, const struct plan *plan,
                              const json_t *given, struct acceptance acceptance);
