// The rules of a SQL job that need no database.
#pragma once

#include "job/directive.h"

// Whether the job's lines go together. `lines` holds, for each kind of directive, its line or 0.
bool check_directives(struct scope *scope, const struct job *job, const int *lines);
// Refuses SQL that may be meant as the way back. It is for new runs only: a stored job is read as it was.
bool check_runs_forwards(struct scope *scope, const struct job *job);
// Whether each section holds what it may. Pasting can change the answer.
bool check_statements(struct scope *scope, const struct job *job);
