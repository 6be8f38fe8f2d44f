// The settings under which a job's SQL runs: those of the session that enqueued it, and its own SET lines.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Reads this session's settings into the plan, in a transaction that has not changed them, and puts them in
// force.
bool session_capture(struct scope *scope, struct pg *pg, struct plan *plan);
// Puts a plan's settings in force, with the default limits.
void session_enter(struct scope *scope, struct pg *pg, const struct plan *plan);
// Before a job is resolved. The SET lines that open a table job become settings of its whole batches, so that
// the plan, the walk and @verify see what its statements see. Any other that would move a table is refused.
bool session_adopt_sets(struct scope *scope, struct pg *pg, struct plan *plan);

// The setting that a statement sets, by SET or a lone set_config; else NULL.
const char *session_setting_of(struct scope *scope, const struct statement *statement);
// Whether some statement of the update sets the search path.
bool session_has_own_path(struct scope *scope, const struct job *job);
// Keeps the statement for the next round trip, if it is a SET whose value is the same in every batch.
bool session_replay_set(struct scope *scope, struct pg *pg, const struct plan *plan,
                        const struct statement *statement);
// Keeps the job's SET lines for the next round trip, for work that is done in its place.
void session_replay_sets(struct scope *scope, struct pg *pg, const struct plan *plan);
