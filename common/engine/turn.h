// The engine's front door: takes one turn of one lane. It knows PostgreSQL and nothing of Redis.
#pragma once

#include "engine/result.h"

// Hears whether a turn has a seat as soon as that is known, on the turn's thread. A process that waits for
// this before it opens another connection opens no more than it can use.
struct seat_listener {
    void (*on_answer)(void *context, bool seated);
    void *context;
};

// Blocks. Only `job`, `run`, `lane` and `seq` of the turn are trusted to name the lane; all else comes from
// PostgreSQL. It cannot fail: whatever goes wrong is an outcome. The result lives in `scope`. `listener` may
// be NULL.
struct turn_result turn_take(struct scope *scope, struct pg *pg, const char *jobs_folder,
                             const struct turn *turn, const struct seat_listener *listener);
