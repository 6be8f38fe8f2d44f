// What the result for one row of a statement's target depends on.
#pragma once

#include "planner/rewrite/draft.h"

// A read under a LIMIT or a window counts as one of every column, as any write may change the order of rows
// that tie. These go by the values that it reads.
struct strings dependencies_columns_read(struct scope *scope, const struct read *read);
bool dependencies_see_effect(const struct read *read, const struct effect *effect,
                             const struct walked *walked);

// The reads of other rows that the statement's own batches change. Such a statement cannot be computed again
// on the tables as they are.
struct reads {
    const struct read **items;
    size_t count;
};

struct reads dependencies_changed_reads(struct compiler *compiler, const struct draft *draft,
                                        const struct subject *target);
// Whether a trigger, a function or a foreign key of the statement updates the table.
bool dependencies_updated_indirectly(const struct draft *draft, const struct table *table);
// Whether they write it in any way.
bool dependencies_changed_indirectly(const struct draft *draft, const struct table *table);
// Whether it may set any of these columns in rows of its target that are there already.
bool dependencies_may_set(const struct draft *draft, struct strings columns);
// The columns that it sets in another way than by adding to them.
struct strings dependencies_overwritten(struct scope *scope, const struct draft *draft);
// Whether a write to a row of its target could make what is stored for that row wrong. `n = n + stored.n`,
// for a row that is found by its key, stays right.
bool dependencies_can_go_stale(struct scope *scope, const struct draft *draft);
// Whether an upsert or a MERGE adds its values to those that are there.
bool dependencies_only_adds(struct scope *scope, const struct draft *draft);
// Whether to run it twice on a row does no more than to run it once.
bool dependencies_allow_repeat(struct scope *scope, const struct draft *draft);
