// Where PostgreSQL can find a statement's rows without reading most of its table, their keys are stored, and
// those are walked. Each batch still runs the whole statement on its rows as they are then.
#pragma once

#include "planner/rewrite/stage.h"

// Sets the `few` of a draft that walks a table, if that pays. Before the rules for a writing application.
void few_rows_find(struct compiler *compiler, struct draft *draft);
// Once no more drafts will join the last stage: makes it walk those keys, if each of its drafts has some.
void few_rows_walk(struct compiler *compiler, struct stages *stages);
