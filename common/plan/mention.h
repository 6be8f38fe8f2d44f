// The names under which a statement knows a relation.
#pragma once

#include "plan/plan.h"
#include "sql/shape.h"

// The alias, as spelt, that follows the relation which token `index` names; NULL if it has none.
const char *mention_alias(struct scope *scope, const struct statement *statement, size_t index);

// The nearest token before `index`, in its own query or one around it, that puts the table `name` (as the
// catalog spells it) into a FROM list or makes it a target. `index` if there is none.
size_t mention_find(const struct statement *statement, size_t index, const char *name);

bool token_is_batch(const struct token *token);
// The name of the walked table at each :batch of a statement. `writes` are those of its writes that go to it.
struct strings mention_aliases(struct scope *scope, const struct plan *plan,
                               const struct statement *statement, const struct write *writes,
                               size_t write_count);
