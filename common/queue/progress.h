// What Redis shows of a run, for people and their tools to read: its hash, and events on a stream.
#pragma once

#include "pg/pg.h"
#include "redis/redis.h"

// Copies the run's report from PostgreSQL to its hash. What has changed since the last copy is published as
// events: batch, paused, failed and completed. Call it after changing a run's state; it is safe to repeat.
bool progress_refresh(struct scope *scope, struct redis *redis, struct pg *pg, const char *database,
                      const char *run);
// The same, unless someone has done it within the last second. `refreshed` says which.
bool progress_keep_fresh(struct scope *scope, struct redis *redis, struct pg *pg, const char *database,
                         const char *run, bool *refreshed);
// Deletes the run's hash and its pause flag.
bool progress_forget(struct scope *scope, struct redis *redis, const char *run);
