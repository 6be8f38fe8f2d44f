// Where steps write rows that no listing can follow, they note the ids of their transactions. A row that is
// neither as it was at their start nor from one of those has been written by the application.
#pragma once

#include "planner/live/listing.h"

struct own_writes {
    struct listing original;  // a row is known by its key, or else its place, together with its values
    const char *transactions; // a part; NULL if nothing is noted
};

// Whether the rows that the stages from `first` up to `end` write in the table carry the id of their batch's
// transaction.
bool own_writes_can_tell(struct compiler *compiler, const struct stage *first, const struct stage *end,
                         const struct table *table);
// `columns` are those that matter.
struct own_writes own_writes_note(struct compiler *compiler, struct stage *first, struct stage *end,
                                  const struct table *table, struct strings columns, const char *about);
// The condition that the row known as `alias` is the application's.
const char *own_writes_exclude(struct scope *scope, const struct own_writes *own, const char *alias);
