// Which run a job already has, given that its names may mean other tables in another session.
// The rules are in schema_identity.sql. A plan here has its session and its arguments.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"
#include "store/state.h"

struct existing_run {
    const char *id; // NULL if there is none
    enum run_state state;
    bool source_changed;
    const char *lapse; // with no `id`: why the run that it had no longer counts; or NULL
};

// In an open transaction, until whose end nobody else starts the job. `given` is its arguments without the
// defaults. A run whose work these tables may or may not hold is ERROR_USAGE, or with `ignore_unsure` no run.
bool identity_find_run(struct scope *scope, struct pg *pg, const struct plan *plan, const json_t *given,
                       bool ignore_unsure, struct existing_run *out);

// Records, with the next round trip, which tables a new run works on. `job` is as its file has it.
void identity_save(struct scope *scope, struct pg *pg, const struct job *job, const struct plan *plan,
                   const char *run);

// Whether `run`, which may be NULL, has @schemas and has not visited the schema of the plan's session.
bool identity_is_passed_over(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run,
                             bool *out);
// Makes a new run count only in that schema, which the run `earlier` has passed over.
void identity_save_for_schema(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run,
                              const char *earlier);
