// What a process remembers from one turn to the next. It is lost with the process, and other workers have
// their own, so nothing that must be right may depend on it. Safe from any thread.
#pragma once

#include "pg/pg.h"
#include "util/record.h"

// Names one thing that is remembered about a run. A copy of a database has the same runs, and other keys.
const char *cache_key(struct scope *scope, const struct pg *pg, const char *run, const char *topic);
// What was never stored reads as empty. An entry is kept for at least ten minutes.
void cache_load(struct scope *scope, const char *key, const struct member *members, void *record);
void cache_store(struct scope *scope, const char *key, const struct member *members, const void *record);
