// Where a new run stands among the runs of files that change the schema. The rules are in
// schema_migrations.sql.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

struct migration_order {
    struct strings awaited; // the ids of runs
    bool defers;            // the job can be planned only once those have ended
};

// In the transaction that records the run. `plan` has its session and its arguments. `in_order` says that the
// job is one of a row of migrations.
bool migration_order_find(struct scope *scope, struct pg *pg, const struct plan *plan, bool in_order,
                          struct migration_order *out);
// Records, with the next round trip, the tables that the words of an unplanned run name.
void migration_order_note_tables(struct scope *scope, struct pg *pg, const char *run);
