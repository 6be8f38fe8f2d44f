// Columns that UPDATEs derive. A row is computed again from the start: its columns go back to their first
// values, and each statement is applied to it in turn. A value that the application has written is listed,
// and stays for as long as it differs from ours.
#pragma once

#include "planner/migration/sync/unit.h"

void derive_set_up(struct migration *migration, struct setup *setup, struct unit *unit);
// From this step on a BEFORE trigger computes the columns, as a constraint on them would refuse a row that
// waits.
struct plan_step derive_at_once(struct migration *migration, struct unit *unit);
// Whether all its columns are the second ones of type changes.
bool derive_only_converts(const struct unit *unit);

// For the fill: what must hold of a row for the statement to write it.
const char *derive_condition(struct migration *migration, const struct data *data);
// Adds the statements that must come before it: see former.h.
void derive_write_preface(struct migration *migration, const struct data *data, struct strings *statements);
// A statement that logs each row which the fill has not left right; or NULL.
const char *derive_proof(struct migration *migration, const struct data *data);
