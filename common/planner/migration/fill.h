// The file's data statements, written out as a plain job. A worker plans that once the new columns are there.
#pragma once

#include "planner/migration/model.h"

// It has no `fill` if there is nothing to fill. With `proves`, a last pass looks for rows that are not right.
struct plan_step fill_step(struct migration *migration, bool proves);
// The statements to run once more if the build finds rows that break it; NULL if that would not be safe.
const char *fill_clean_up(struct migration *migration, const struct build *build);

// Gives the steps for `source`, in a plan of their own. `whole` has the run's job and session.
bool fill_resolve(struct scope *scope, struct pg *pg, const struct plan *whole, const struct plan_ddl *fill,
                  const char *storage, const struct settings *settings, struct plan *out);
