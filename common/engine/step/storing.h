// The turns in which a lane stores rows: one that reads them, and then one for each piece (plan/staging.h).
// The lane's own scan tells how far they are.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

// Reads the rows in the fence's transaction, and adds what it has staged to `unsaved`.
typedef bool storing_reader(struct fence *fence, json_t *unsaved);

bool storing_is_done(const struct lane *lane);
// The next turn, until it is done. `read` runs under the job's settings, a watch and snapshot-timeout.
bool storing_turn(struct fence *fence, struct transaction isolation, storing_reader *read,
                  struct turn_result *result);

// The two halves of that, for rows that are read in another way: ending the turn that has read them, and a
// turn for a piece. After a lack of space, nothing is left of them.
bool storing_commit(struct fence *fence, json_t *unsaved, struct turn_result *result);
bool storing_save_turn(struct fence *fence, struct turn_result *result);
