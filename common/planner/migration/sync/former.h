// A derived column that was there before the file. To compute a row again, its value without the file must be
// known. So the fill first lists each that is not the column's default, and triggers list those that the
// application writes later.
#pragma once

#include "planner/migration/sync/unit.h"

// `columns` are such columns of the unit's.
void former_set_up(struct migration *migration, struct setup *setup, struct unit *unit,
                   struct objects columns);
// PL/pgSQL that gives the column of backfill_row its former value.
const char *former_restore(struct migration *migration, struct unit *unit, const struct object *column);
// The fill's statement that lists them.
const char *former_listing(struct migration *migration, struct unit *unit, const struct object *column);
