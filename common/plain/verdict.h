// Decides whether a statement that :batch confines gives the one statement's result, at a linear cost.
#pragma once

#include "plain/draft.h"

// Why the draft's settled statement does not, in words that follow "as"; NULL if it does.
const char *verdict_obstacle(struct compiler *compiler, const struct draft *draft);
// Settles `statement` if it does, as it is or with its sub-queries stored. Else it leaves the draft's parts
// alone, and gives the obstacle.
const char *verdict_try(struct compiler *compiler, struct draft *draft, struct statement statement);
// A scan of the settled statement that reads what other batches change; or NULL.
const struct scan *verdict_changed_scan(const struct draft *draft);
// A function of the settled statement that reads what other batches change; or NULL.
const struct function *verdict_changed_call(const struct draft *draft);
// Whether token `index` calls a function whose result would change as batches are committed.
bool verdict_call_sees_changes(const struct draft *draft, const struct statement *statement, size_t index);
// Whether the span names a system column that a write changes, such as ctid.
bool verdict_uses_place(const struct statement *statement, struct span span);
