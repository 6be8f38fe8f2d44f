// A statement that changes what it reads is computed again on its table as that would be without its batches:
// a WITH item of the table's name, in which the rows that are done have the values that were stored for them.
#pragma once

#include "planner/rewrite/draft.h"

bool table_before_is_possible(const struct draft *first);
// Whether the item would give all that the read takes from rows which `first` has deleted.
bool table_before_restores(struct scope *scope, const struct draft *first, const struct read *read);
// Takes the schema off the table's name, so that the item stands for it.
struct statement table_before_unqualify(struct compiler *compiler, const struct draft *first,
                                        const struct statement *statement);
const char *table_before_item(struct compiler *compiler, const struct draft *first);
// Whether the round's matches read nothing else that the job has changed, as through a view or a function.
bool table_before_hides_changes(struct compiler *compiler, const struct draft *round);
// Whether the query reads the table only in the item, and as `alias`.
bool table_before_hides_table(struct compiler *compiler, const char *query, const struct table *table,
                              const char *alias);
