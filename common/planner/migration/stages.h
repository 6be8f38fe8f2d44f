// Puts a rehearsed file's work in order: add, fill, check, wait and complete.
#pragma once

#include "planner/migration/model.h"

// Sets the migration's `steps`. `trials` are statements with which a rehearsal can test our functions.
void stages_write(struct migration *migration, struct strings *trials);
