// The settings that a plain job's SET lines have put in force, as each batch must repeat them.
#pragma once

#include "planner/rewrite/compiler.h"

struct preamble {
    struct preamble_entry *entries;
    size_t count;
    struct strings statements; // SET LOCAL ...; a new list after each change
};

// Each also puts the settings in force, back to the savepoint "plain". This one takes a SET or a RESET...
bool preamble_apply(struct compiler *compiler, struct preamble *preamble, const struct statement *statement);
// ...this a SELECT that does nothing but change settings, which it runs to learn their values...
bool preamble_apply_select(struct compiler *compiler, struct preamble *preamble,
                           const struct analysis *select);
// ...and this ends those that last until a COMMIT.
bool preamble_commit(struct compiler *compiler, struct preamble *preamble);
