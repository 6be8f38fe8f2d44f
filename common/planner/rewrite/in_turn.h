// Statements that run one after another, but must all see the data as it was before the first.
#pragma once

#include "planner/rewrite/draft.h"

enum turn_kind {
    TURN_PLAIN,
    TURN_OF_MERGE,       // it is some of the actions of a MERGE
    TURN_USES_RETURNED,  // a CTE of it reads what an earlier statement returns
    TURN_DELETES_COPIED, // see copy_first.h
};

// Adds a draft for the next statement.
bool in_turn_add(struct compiler *compiler, const char *statement, enum turn_kind kind, struct drafts *out);
