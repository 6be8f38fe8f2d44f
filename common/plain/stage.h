// Statements that share their batches, and so make one step.
#pragma once

#include "plain/draft.h"

struct stage {
    struct drafts drafts;
    struct strings settings;
    struct parts parts;
    struct effects effects;
};

struct stages {
    struct stage *items;
    size_t count;
};

// Compiles one statement, which is to run under `settings`, after those that are there. Gives what it
// changes.
bool stages_add(struct compiler *compiler, struct stages *stages, struct statement statement,
                struct strings settings, struct effects *effects);
// Adds a stage for a draft that is ready, or adds the draft to the last one.
void stages_place(struct compiler *compiler, struct stages *stages, struct draft *draft,
                  struct strings settings);
bool stage_has_one_lane(const struct stage *stage);
