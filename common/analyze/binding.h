// Which of a statement's relations each :batch refers to.
#pragma once

#include "analyze/analysis.h"

// Sets the `relation` of each mark that can see the walked table.
void binding_resolve(struct scope *scope, const struct analysis *analysis, const struct walked *walked);
// The name by which the statement knows the mark's relation where the mark stands, as SQL. NULL if the mark
// has no relation, or a nearer one hides its name.
const char *binding_name(struct scope *scope, const struct analysis *analysis, const struct mark *mark);
// Whether the relation is the walked table, or a view or subquery that shows its key.
bool binding_shows_key(const struct walked *walked, const struct relation *relation);
