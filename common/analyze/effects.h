// Finds all that a statement reads and changes: follows its writes through generated columns, foreign keys
// and triggers, and its calls into their functions. For analysis.c.
#pragma once

#include "analyze/model.h"

// Sets `reads`, `effects`, `code` and `draws_numbers`, and adds the calls of defaults. `walked` may be NULL.
void effects_find(struct catalog *catalog, struct analysis *analysis, const struct table *walked);
// Before that, for a CALL or DO: adds a call of the code that it runs.
void effects_add_command(struct catalog *catalog, struct analysis *analysis);
// In its place: adds these writes, and all that they set off.
void effects_follow(struct catalog *catalog, struct analysis *analysis, struct effects writes);
