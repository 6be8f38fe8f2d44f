// The file's DDL runs on completion, in its own order. This finds what must come before the fill instead.
#pragma once

#include "planner/migration/model.h"

// Sets `early` of each change. Refuses one that an earlier data statement must not see.
bool early_choose(struct migration *migration);
// Whether a data statement needs it, and none changes what it is built from.
bool early_build(const struct migration *migration, const struct build *build);
// The step of a change that is early, to be taken in their order.
struct plan_step early_step(struct migration *migration, struct ddl *change);
