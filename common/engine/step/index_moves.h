// What is to be done next for one stored index, by what the catalog shows, and the SQL for that.
//
// A concurrent statement runs outside the fence, so a process that froze may send one at any later time. That
// does no harm: an index is renamed under the fence before it is dropped, to a name that no other index ever
// has, and a second CREATE INDEX finds the name taken.
#pragma once

#include "store/indexes.h"

enum index_move {
    MOVE_NONE, // it is as the stage wants it, or its attempts are spent
    MOVE_WAIT,
    // These two are concurrent.
    MOVE_DROP,
    MOVE_BUILD,
    // These are done under the fence.
    MOVE_DOOM,     // an invalid index has its name
    MOVE_REPRIEVE, // it was never dropped, and gets its name back
    MOVE_FINISH,
};

enum index_move moves_decide(const struct stored_index *index, enum index_stage stage, int64_t attempts);
// For MOVE_DOOM, this also sets the index's doomed name.
struct strings moves_statements(struct scope *scope, struct stored_index *index, enum index_move move);
