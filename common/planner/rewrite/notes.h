// Says in a few lines how a plain job will run.
#pragma once

#include "planner/rewrite/stage.h"

void notes_add(struct scope *scope, struct stages stages, struct strings *notes);
