// Chooses the key by which a table is walked, and the one by which its rows are found again.
#pragma once

#include "planner/rewrite/compiler.h"

// A table as a statement names it.
struct subject {
    const struct table *table;
    const char *spelling, *alias;
    const char *alias_name; // as the catalog would spell it
    bool only;
};

// The columns of a unique index that tell its rows apart, and hold none of `moving`; none if there are none.
struct strings key_identity(const struct subject *subject, struct strings moving);
// The best key that holds none of `moving`; none if there is none. A table that has an identity is never
// walked by a mere index, whose ties could make one batch of most of it.
struct strings key_to_walk(struct compiler *compiler, const struct subject *subject, struct strings moving);
// Rows that tie in a key, or have a NULL in it, share a batch. Whether the statistics show that they are too
// many.
bool key_is_too_coarse(struct compiler *compiler, const struct table *table, struct strings key);
// Whether the application is likely to change a column of the key, which @key has not confirmed.
bool key_may_change(struct compiler *compiler, const struct subject *subject, struct strings key);
// Refuses such a key, unless the statement itself sets that column.
bool key_check_stays(struct compiler *compiler, const struct subject *subject, struct strings key,
                     struct strings moving);
bool key_leads_index(const struct table *table, const char *column);
// Refuses the job, and says which index would do.
bool key_refuse(struct compiler *compiler, const struct subject *subject, struct strings moving);
// Refuses a view or a foreign table as a target.
bool key_check_target(struct compiler *compiler, const struct table *table);
