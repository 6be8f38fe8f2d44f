// What `status` shows of the lanes that are in a long turn. Functions that give nothing write with the next
// round trip.
#pragma once

#include "pg/pg.h"
#include "store/state.h"
#include "store/turns.h"

// It is shown for a few seconds, so it must be written again and again.
void long_work_note(struct scope *scope, struct pg *pg, const struct turn *turn, enum lane_hold hold,
                    const char *reason);
void long_work_forget(struct scope *scope, struct pg *pg, const struct turn *turn);
// Of all runs, but for this lane.
bool long_work_count_others(struct scope *scope, struct pg *pg, const char *run, int lane, int64_t *count);
