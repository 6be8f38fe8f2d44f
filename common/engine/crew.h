// Threads that take turns side by side, each on a connection of its own. For one calling thread.
#pragma once

#include "engine/turn.h"

enum {
    CREW_MOST_TURNS = 64
};

// Its connections are like `pg`. They are opened as needed, and closed with `scope`, by when it must be idle.
struct crew *crew_new(struct scope *scope, const struct pg *pg, const char *jobs_folder);

// Starts the turn, whose texts are borrowed until it is collected. False if no connection is free.
bool crew_start(struct crew *crew, const struct turn *turn);
// Waits up to `wait_ms`, or until a signal, for a turn to end; false if none has. The result lives until the
// next call on the crew. A connection that never worked is given up in silence, as the server may allow no
// more.
bool crew_collect(struct crew *crew, int64_t wait_ms, struct turn_result *out);

// Closes the connections that no turn is using.
void crew_close_idle(struct crew *crew);

size_t crew_count_busy(const struct crew *crew);
bool crew_is_idle(const struct crew *crew);
bool crew_has_lane(const struct crew *crew, int lane);
// Whether a turn could be started now.
bool crew_has_room(const struct crew *crew);
