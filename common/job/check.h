// The rules of a SQL job that need no database.
#pragma once

#include "job/directive.h"

// Whether the job's lines go together. `lines` holds, for each kind of directive, its line or 0.
bool check_directives(struct scope *scope, const struct job *job, const int *lines);
// Whether each section holds what it may. Pasting can change the answer.
bool check_statements(struct scope *scope, const struct job *job);
