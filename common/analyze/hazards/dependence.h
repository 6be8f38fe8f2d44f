// Whether a statement's columns tell which batch a row belongs to. `anchor` is the relation of a :batch.
#pragma once

#include "analyze/equivalence.h"
#include "analyze/hazards/hazard.h"

// Whether all rows that agree in these expressions are in one batch. True without an anchor.
bool batch_follows_values(const struct batching *batching, const struct analysis *analysis,
                          const struct relation *anchor, struct expressions values);
// Whether each row of this join can go with the rows of only one batch.
bool batch_follows_rows(const struct batching *batching, const struct analysis *analysis,
                        const struct relation *anchor, const struct join *rows);
// How many of the relations have at most one row for each row of `relation`, itself included.
size_t dependence_count_decided(struct scope *scope, const struct analysis *analysis,
                                const struct relation *relation, struct relations among);
