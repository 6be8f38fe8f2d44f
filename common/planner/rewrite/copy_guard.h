// Keeps a DELETE from taking rows that the application has written since an earlier step copied their table.
#pragma once

#include "planner/rewrite/stage.h"

// Whether the stage inserts what it reads from the table.
bool copy_guard_copies(const struct stage *stage, const struct table *root);
// Has a digest of each row stored when the copy starts, and makes the draft delete only rows that still have
// theirs, and whose descendants by cascade do. With `shares`, the draft will share the batches of the last
// stage.
void copy_guard_add(struct compiler *compiler, struct stages *stages, struct draft *draft, bool shares);
