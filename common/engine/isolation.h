// The transaction that a lane's next batch needs.
#pragma once

#include "engine/fence.h"

// With the fence entered: enters it again if the batch needs another transaction than the one in which every
// turn begins. Sets `repeatable_read`, `serializable` and `locked_tables` of `*out`.
bool isolation_enter(struct fence *fence, struct transaction *out);
