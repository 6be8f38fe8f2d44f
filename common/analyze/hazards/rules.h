// The rules behind hazards_find, and what they share.
#pragma once

#include "analyze/hazards/hazard.h"

void hazards_add(struct batching *batching, struct hazard hazard);
// Whether the relation is the walked table, or a view through which that is written.
bool batching_walks(const struct batching *batching, const struct relation *relation);

// Does each write keep to the batch, and get the rows that it would in the one statement?
void confinement_check(struct batching *batching, const struct analysis *analysis);
// Does a batch read what another writes?
void overlap_check(struct batching *batching, const struct analysis *reading);
// Is something that the one statement computes once computed in each batch?
void repetition_check(struct batching *batching, const struct analysis *analysis);
// Does it matter if a batch's writes to a foreign table stay, while the rest of it is rolled back?
void foreign_check(struct batching *batching, const struct analysis *analysis);
