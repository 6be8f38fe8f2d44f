// Pause flags, which live in Redis and are recorded in each database, so that either may be lost or down.
#pragma once

#include "redis/redis.h"
#include "store/pause.h"

// These two change one database and Redis together: call them for each database. Name the flag with
// pause_flag. Pass a NULL `redis` if it is down (see redis_connect): the change then holds in PostgreSQL, and
// a worker copies it to Redis later. Pass a NULL `pg` to change Redis alone, as redis-cli would.
//
// `duration_ms` 0 pauses until it is resumed. The schema is made if it is not there.
bool flags_pause(struct scope *scope, struct redis *redis, struct pg *pg, const char *flag,
                 int64_t duration_ms);
bool flags_resume(struct scope *scope, struct redis *redis, struct pg *pg, const char *flag);

// The flags that hold now, of those that are recorded in this database or apply to an active run in it: see
// pauses_holding. It changes nothing. `redis` may be NULL, and the schema may be missing.
bool flags_list(struct scope *scope, struct redis *redis, struct pg *pg, struct pauses *out);

// For workers: records what was set or deleted in Redis, and puts back what Redis has lost. The schema must
// exist. Gives the flags that hold.
bool flags_reconcile(struct scope *scope, struct redis *redis, struct pg *pg, struct pauses *out);
