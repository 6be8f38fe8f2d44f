// A clean-up that is safe to repeat runs again on each row that the application writes.
#pragma once

#include "planner/migration/sync/unit.h"

// For an UPDATE or a DELETE. Also sets `unproven`.
bool repeat_is_safe(struct scope *scope, struct data *data);
void repeat_set_up(struct migration *migration, struct setup *setup, struct unit *unit);
