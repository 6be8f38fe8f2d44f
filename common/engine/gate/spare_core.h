// Whether the server has a core for a run's second lane. Without one, each statement of the application
// queues behind a batch. A plain role cannot read the server's load, so the lane tries a core out.
#pragma once

#include "engine/gate/signal.h"

// Judges by `lost`, the share of a trial's time that its core spent on others.
void spare_core_judge(const struct observation *seen, double lost, struct reading *reading);
