// The names under which a statement knows a relation.
#pragma once

#include "sql/shape.h"

// The alias, as spelt, that follows the relation which token `index` names; NULL if it has none.
const char *mention_alias(struct scope *scope, const struct statement *statement, size_t index);

// The nearest token before `index`, in its own query or one around it, that puts the table `name` (as the
// catalog spells it) into a FROM list or makes it a target. `index` if there is none.
size_t mention_find(const struct statement *statement, size_t index, const char *name);
