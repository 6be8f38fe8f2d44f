// A table that an INSERT ... SELECT fills. For a logged key, the rows that the query gives now are compared
// with those of the copy. Rows that the application has written in the copy stay for as long as they differ.
#pragma once

#include "planner/migration/sync/unit.h"

void copy_set_up(struct migration *migration, struct setup *setup, struct unit *unit);
// The statement as the fill runs it.
const char *copy_fill(struct migration *migration, const struct data *data);
// A statement that logs each key which the copy lacks.
const char *copy_proof(struct migration *migration, const struct data *data);
