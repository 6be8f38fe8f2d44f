// Follows the runs of one database from round to round: keeps their hashes fresh, and logs their progress.
#pragma once

#include "redis/redis.h"
#include "store/pause.h"
#include "store/turns.h"

struct watch {
    struct redis *redis;
    struct pg *pg;
    const char *database;
    json_t *runs;  // by id: {refreshed_mark, refreshed_ms, logged_mark, logged_ms}
    json_t *flags; // those that held at the last round
};

void watch_init(struct watch *watch, struct redis *redis, struct pg *pg, const char *database);
void watch_free(struct watch *watch);
// Logs the flags that have come or gone.
void watch_log_pauses(struct watch *watch, struct pauses pauses);
// Follows a run that may have ended before any round saw it.
void watch_add(struct watch *watch, const char *run);
// `turns` are those of every active run, and `pauses` all that hold. A run that cannot be published
// does not keep the others from it.
bool watch_round(struct scope *scope, struct watch *watch, struct turns turns, struct pauses pauses);
