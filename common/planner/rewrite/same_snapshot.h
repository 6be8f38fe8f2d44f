// Statements that run one after another, but must all see the data as it was before the first.
#pragma once

#include "planner/rewrite/draft.h"

enum piece_kind {
    PIECE_PLAIN,
    PIECE_OF_MERGE,       // it is some of the actions of a MERGE
    PIECE_USES_RETURNED,  // a CTE of it reads what an earlier statement returns
    PIECE_DELETES_COPIED, // see copy_first.h
};

// Adds a draft for the next statement.
bool same_snapshot_add(struct compiler *compiler, const char *statement, enum piece_kind kind,
                       struct drafts *out);
