// A thread that looks after one database, in a round each second: it gives each open lane a message, keeps
// the pause flags in step, and refreshes the runs' hashes. A database that hangs holds up its own keeper
// alone.
#pragma once

#include "cli/config.h"
#include "outage.h"
#include "redis/target.h"

#include <uv.h>

struct keeper;

// Lives in the scope. It signals `news` when the database comes back, or on keeper_refusal.
struct keeper *keeper_start(struct scope *scope, const struct config *config, size_t database,
                            const struct redis_target *target, uv_async_t *news);
// Asks for a round now. `ended_run` is a run that has just ended, or NULL.
void keeper_prompt(struct keeper *keeper, const char *ended_run);

struct outage *keeper_outage(struct keeper *keeper);
// Call it every so often: a database that has kept the keeper waiting too long is then taken to be away.
void keeper_check_silence(struct keeper *keeper);
// Why the database could never be used, if waiting will not mend that: a bad URL or password. Else NULL.
const struct error *keeper_refusal(struct keeper *keeper);

// The keeper ends once it has published the runs that have ended.
void keeper_stop(struct keeper *keeper);
// False if it is still waiting for a server at `deadline_ms`; its scope must then never be freed.
bool keeper_join(struct keeper *keeper, int64_t deadline_ms);
