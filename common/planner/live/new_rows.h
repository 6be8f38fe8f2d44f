// Rows that are inserted after the job's start are left alone by a statement that is not safe to repeat: the
// application that wrote them may have done that statement's work already.
#pragma once

#include "planner/rewrite/stage.h"

// For the draft that has just been added to the last stage. Statements that share batches take the same rows.
void new_rows_leave_alone(struct compiler *compiler, struct stages *stages);
