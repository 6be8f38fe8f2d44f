// DDL under a lock that the application queues behind. It either gets through in a moment, or gives way.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Runs the `own_sql` and `sql` of `ddl` in the open transaction, which is READ COMMITTED, and leaves the
// job's session. Commit at once.
bool brief_run(struct scope *scope, struct pg *pg, const struct plan *plan, const struct plan_ddl *ddl);
// Whether the scope's error only says that it has given way.
bool brief_gave_way(const struct scope *scope);
// Who holds a lock that it would wait for, as a reason for `status`; NULL if nobody does. It ends any open
// transaction. `*stays` is false for a vacuum, which gives way to one who asks.
const char *brief_find_blocker(struct scope *scope, struct pg *pg, const struct plan_ddl *ddl, bool *stays);
