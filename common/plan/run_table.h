// The tables that a run keeps in our schema. The name of each ends in the run's id.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// KIND_RUN, qualified and quoted: a table of the whole run.
const char *run_table_name(struct scope *scope, const struct pg *pg, const char *kind, const char *run);
// What stands for the run's id in the names of the plan's tables, which may be one lane's.
const char *run_tables_owner(const struct plan *plan);
// A table of this step alone, and of this lane alone where the plan is one lane's.
const char *run_table_of_step(struct scope *scope, const struct pg *pg, const char *kind,
                              const struct plan *plan);

// The statement that makes `table` of the rows of `query`, or with no rows, to be sent next.
struct sql *run_table_create(struct pg *pg, const char *table, const struct sql *query, bool filled);
// The same for an unlogged table: see staging.h.
struct sql *run_table_stage(struct pg *pg, const char *table, const struct sql *query, bool filled);
// With the next round trip, lets `role` read the table and add to it, unless `role` is NULL.
void run_table_grant(struct scope *scope, struct pg *pg, const char *table, const char *role);
// Any other DDL on such a table, or its ANALYZE. It holds no SQL of a job's.
struct sql *run_table_sql(struct scope *scope, const char *format, ...) PRINTF_LIKE(2);
// With the next round trip, after a transaction has made tables: see store/schema_secured.sql.
void run_tables_secure(struct scope *scope, struct pg *pg, const char *run);

// The run's tables but for its undo data, with the columns `name` (qualified and quoted) and `bytes`.
const struct rows *run_tables_list(struct scope *scope, struct pg *pg, const char *run);
// Drops those, with the next round trip.
bool run_tables_drop(struct scope *scope, struct pg *pg, const char *run);
// The same, but for its input files, which it could not make again.
bool run_tables_drop_derived(struct scope *scope, struct pg *pg, const char *run);

// Drops a table with the next round trip, unless a backup has it open. It is then left for run_tables_sweep.
void run_table_discard(struct scope *scope, struct pg *pg, const char *table);
// The same for those in run_tables_list whose names begin with `kind`.
bool run_tables_discard(struct scope *scope, struct pg *pg, const char *run, const char *kind);
// With the next round trip, drops what any run has left in that way, and is no longer open.
void run_tables_sweep(struct scope *scope, struct pg *pg);
