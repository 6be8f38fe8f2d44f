// Keeps the user's triggers from firing for our batches alone. DISABLE TRIGGER would hold for the application
// too, and session_replication_role needs a superuser and turns foreign keys off. So until the run completes,
// such a trigger has a WHEN that asks a setting.
#pragma once

#include "planner/migration/model.h"

#define SETTING_MUTED "pgbackfill.muted"

// The setting's value that mutes these, as a literal.
const char *mute_value(const struct migration *migration, struct objects triggers);
// Its `undo` puts the trigger back.
struct plan_step mute_step(struct migration *migration, const struct object *trigger);
