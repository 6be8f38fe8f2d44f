// The names under which a statement knows a relation.
#pragma once

#include "plan/plan.h"
#include "sql/shape.h"

// The alias, as spelt, that follows the relation which token `index` names; NULL if it has none.
const char *mention_alias(struct scope *scope, const struct statement *statement, size_t index);

bool token_is_batch(const struct token *token);
// :batch, :keys or :rows.
bool token_is_reserved(const struct token *token);

// A guess from the text at the walked table's name at each :batch: for the @verify of a plan that has none
// stored, and for a statement that the judge has not seen. `writes` are those of its writes that go to it.
struct strings mention_aliases(struct scope *scope, const struct plan *plan,
                               const struct statement *statement, const struct write *writes,
                               size_t write_count);
