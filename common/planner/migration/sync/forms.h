// Decides how each data statement is kept in step with the application.
#pragma once

#include "planner/migration/model.h"

// Refuses a statement that cannot be, if something later depends on it.
bool forms_choose(struct migration *migration);
// The columns of its table that a statement sets; for an INSERT, those that it gives values.
struct strings forms_written(struct scope *scope, const struct data *data);
