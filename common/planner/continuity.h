// Whether a job that has been edited can go on from where its old plan stopped.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

struct standing {
    const struct plan *step;   // the one in hand, as loaded
    const json_t *whole;       // the stored plan, with all of its steps
    const json_t *fingerprint; // may be NULL
    bool begun;                // that step has a scan
    int64_t place;             // of that step in the list
};

// Where the run goes on with an edited plan: a step that has not begun has its parts computed again.
int64_t continuity_place(struct standing standing);

// Refuses `edited` if it changes what cursors, stored rows, undo data or finished steps depend on.
bool continuity_check(struct scope *scope, struct pg *pg, struct standing standing,
                      const struct plan *edited);
