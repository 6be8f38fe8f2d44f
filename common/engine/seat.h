// Limits the batches in flight on a database, whichever runs, workers and --inline processes they belong to.
//
// Each transaction of a lane takes the lowest seat that is free, and may work if that is within its run's
// limit. A seat is an advisory lock of the transaction. So it needs no session behind a pooler, and the
// server frees it when a worker dies.
#pragma once

#include "job/settings.h"
#include "pg/pg.h"

// Takes a seat with the next round trip.
const struct rows *seat_take(struct scope *scope, struct pg *pg);
// How many seats above the one that was taken are within the limit; negative if it is itself beyond that.
int64_t seat_count_spare(const struct rows *taken, const struct settings *settings);

// `max-batches`, where our role may have so many connections.
int64_t seat_limit(const struct settings *settings, int64_t connections);
