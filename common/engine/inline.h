// Drives a run in this process, with no Redis. Its lanes work side by side. Safe beside workers.
#pragma once

#include "engine/turn.h"

// Called in the calling thread after each turn, and with an empty result during a wait. Return false to stop;
// the run stays as it is, for anyone to finish.
typedef bool inline_observer(void *context, const struct turn_result *result);

// Returns true once the run has ended, in whatever state, or the observer has stopped it. It waits out pauses
// and outages. ERROR_ABSENT if this process lacks the run's C job or program.
bool inline_drive(struct scope *scope, struct pg *pg, const char *jobs_folder, const char *run,
                  inline_observer *on_result, void *context);
