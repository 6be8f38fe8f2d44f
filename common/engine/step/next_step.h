// Which step follows the one that has just ended. Rows that a walk has put off get further rounds, and those
// that are left after these are listed.
#pragma once

#include "store/lanes.h"

struct next_step {
    int64_t distance;       // in the run's list; 0 if the run stays where it is
    int64_t further_rounds; // that the step will have begun
    const char *stop;       // why the run cannot go on until a retry; or NULL
};

// `scan` is that of the step: the run's, or a schema's lane's.
bool next_step_find(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane,
                    const struct scan *scan, struct next_step *out);
// As a further round begins its walk: its parts now hold the rows that were put off.
void next_step_clear_list(struct scope *scope, struct pg *pg, const struct plan *plan);
