// Keeps what a file fills in step with the application, until the run completes. See unit.h.
#pragma once

#include "planner/migration/sync/unit.h"

struct setup sync_set_up(struct migration *migration);
// The calls that work off the logs, in order.
struct strings sync_catch_up(const struct migration *migration);
// The unit that writes one of the build's columns; or NULL.
struct unit *sync_unit_of(const struct migration *migration, const struct build *build);
// Adds to the step of a foreign key on such a column what keeps it from acting on values that lag.
void sync_guard_foreign_key(struct migration *migration, struct build *build);
