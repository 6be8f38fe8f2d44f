// runs.comes_after: the earlier runs that a run waits for because they use its tables. It names only the
// nearest, as those wait for the rest; see schema_order.sql. Functions that give nothing write with the next
// round trip.
#pragma once

#include "store/runs.h"

void run_order_save(struct scope *scope, struct pg *pg, const char *id, struct strings earlier);
// For a migration's run: adds the earlier runs on its tables that have not succeeded, other than the
// `settled`.
void run_order_keep(struct scope *scope, struct pg *pg, const struct run *run, struct strings settled);
// For a run that had succeeded or been accepted, and is taken up again: its followers that have not begun
// wait for it once more.
void run_order_recall(struct scope *scope, struct pg *pg, const char *id);

// The nearest runs that it still waits for, with the columns id, job, state and active; ended ones first.
const struct rows *run_order_read_awaited(struct scope *scope, struct pg *pg, const char *id);
// The `job` of each run that has ended without success, and is among `ids` or holds one of them back.
const struct rows *run_order_read_obstacles(struct scope *scope, struct pg *pg, struct strings ids);
// The `job` of each run under way that came after this one, also by @after.
const struct rows *run_order_read_running_followers(struct scope *scope, struct pg *pg,
                                                    const struct run *run);
// The ids of these runs, and of the runs under way that they wait for, oldest first.
const struct rows *run_order_read_with_awaited(struct scope *scope, struct pg *pg, struct strings ids);
// The `id` and `state` of each migration's latest run.
const struct rows *run_order_read_migrations(struct scope *scope, struct pg *pg);
