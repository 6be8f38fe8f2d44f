// How far the physical replicas are behind.
#pragma once

#include "engine/pace.h"
#include "pg/pg.h"

struct lag {
    bool hidden;        // there are replicas that this role cannot see
    int64_t behind_ms;  // of the slowest
    const char *sender; // the process that feeds it
};

// Asks with the next round trip.
const struct rows *lag_ask(struct scope *scope, struct pg *pg);
// Reads the answer, and moves the pace's mark on once the replicas have passed it.
struct lag lag_judge(const struct rows *answer, struct pace *pace);
// Why a run with this `max-lag` must wait; NULL if it need not.
const char *lag_objection(struct scope *scope, struct lag lag, int64_t most_ms);
