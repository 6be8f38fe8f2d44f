// An UPDATE moves rows to other parents, and a later DELETE takes the old ones:
//
//     UPDATE posts SET author = same_as FROM people WHERE people.id = author AND same_as IS NOT NULL;
//     DELETE FROM people WHERE same_as IS NOT NULL;
//
// A parent that has got a child in between is put off. Its further round runs that UPDATE on the child first.
#pragma once

#include "planner/rewrite/stage.h"

struct move {
    struct stage *stage;
    const struct draft *update; // whose matches are stored
    const struct referrer *link;
};

struct moves {
    struct move *items;
    size_t count;
};

// The moves that come before the draft, which is to follow the stages under `settings`.
struct moves late_children_find(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                                struct strings settings);
// The condition that the draft's row has a late child which would keep it from being deleted; or NULL. One
// that a cascade would take is seen_rows.h's.
const char *late_children_hold_back(struct compiler *compiler, struct moves moves, const struct draft *draft);
// Adds to the draft's round those moves that give the same now as they would have given in their own turn.
void late_children_move(struct compiler *compiler, const struct stages *stages, struct moves moves,
                        struct draft *draft);
