// Brings the planner's statistics up to date with what a walk has changed, unless that is too little to
// matter.
#pragma once

#include "engine/fence.h"

// In an open transaction. It passes over a table that the role does not own or that is being vacuumed, and
// gives up on one that takes long: autovacuum gets to those. Only an outage is an error, or having to give
// way.
bool analyze_changes(struct fence *fence);
