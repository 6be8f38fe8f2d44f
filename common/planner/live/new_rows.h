// Rows that are inserted after the job's start are left alone by a statement that is not safe to repeat: the
// application that wrote them may have done that statement's work already.
#pragma once

#include "planner/rewrite/stage.h"

// For the draft that has just been added to the last stage. Statements that share batches take the same rows.
void new_rows_leave_alone(struct compiler *compiler, struct stages *stages);
// The condition that the row known as `alias` is no later than the start; "true" if nothing is stored.
const char *new_rows_were_there(struct scope *scope, const struct start_rows *start, const char *alias);
// The last stage walks only the keys that this query gives, so no others need be stored for it.
void new_rows_keep_to(struct scope *scope, struct stages *stages, const char *keys);
