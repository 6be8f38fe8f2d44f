// A thread that looks after one database, in a round each second: it gives each open lane a message, keeps
// the pause flags in step, and refreshes the runs' hashes. A database that hangs holds up its own
// reconciler alone.
#pragma once

#include "cli/config.h"
#include "outage.h"
#include "redis/target.h"

#include <uv.h>

struct reconciler;

// Lives in the scope. It signals `news` when the database comes back, or on reconciler_refusal. While the
// database has no active run, it asks Redis about the pause flags only every `idle_ms`.
struct reconciler *reconciler_start(struct scope *scope, const struct config *config, size_t database,
                                    const struct redis_target *target, uv_async_t *news, int64_t idle_ms);
// Asks for a round now. `ended_run` is a run that has just ended, or NULL.
void reconciler_prompt(struct reconciler *reconciler, const char *ended_run);

// Whether the last round that reached the database found no active run.
bool reconciler_is_idle(const struct reconciler *reconciler);
struct outage *reconciler_outage(struct reconciler *reconciler);
// Call it every so often: a database that has kept the reconciler waiting too long is then taken to be down.
void reconciler_check_silence(struct reconciler *reconciler);
// Why the database could never be used, if waiting will not fix that: a bad URL or password. Else NULL.
const struct error *reconciler_refusal(struct reconciler *reconciler);

// The reconciler ends once it has published the runs that have ended.
void reconciler_stop(struct reconciler *reconciler);
// False if it is still waiting for a server at `deadline_ms`; its scope must then never be freed.
bool reconciler_join(struct reconciler *reconciler, int64_t deadline_ms);
