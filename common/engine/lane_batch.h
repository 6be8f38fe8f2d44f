// What a lane's window and pace say about its next batch, and what they learn from it.
#pragma once

#include "engine/fence.h"

// Sets the range and the size of an open batch.
void lane_batch_aim(struct batch *batch, const struct run *run, const struct lane *lane);
// The update holds the application's rows, so one that runs far past its aim is to be rolled back, and to
// come again smaller. Call it just before the update.
void lane_batch_set_cut_off(struct batch *batch, const struct lane *lane);
// Moves the lane, which is yet to be saved, past the batch.
void lane_batch_advance(struct fence *fence, const struct batch *batch, struct timing timing);
// Spares the batch the wait for the disk, where that is harmless.
void lane_batch_commit_lazily(const struct batch *batch, const struct source *source);
