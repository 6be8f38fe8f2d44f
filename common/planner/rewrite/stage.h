// Statements that share their batches, and so make one step.
#pragma once

#include "planner/rewrite/draft.h"

// The keys that were there when the job started; see live/new_rows.h. Each name is a part's, or NULL.
struct start_rows {
    const struct table *table; // NULL if nothing is stored
    size_t stored_with;        // the place of the stage that stores them
    struct strings key;
    const char *highest; // where keys rise
    const char *keys, *mark;
};

struct stage {
    struct drafts drafts;
    struct strings settings;
    struct parts parts;
    struct effects effects;
    struct start_rows start;
    bool is_relied_on; // a later one deletes or overwrites what it reads
};

struct stages {
    struct stage *items;
    size_t count;
};

// Makes a draft of one of the job's statements.
bool stages_open(struct compiler *compiler, struct statement statement, struct draft *out);
// Rewrites it, to run under `settings` after the stages that are there.
bool stages_add(struct compiler *compiler, struct stages *stages, struct draft draft,
                struct strings settings);
// Adds a stage for a draft that is ready, or adds the draft to the last one.
void stages_place(struct compiler *compiler, struct stages *stages, struct draft *draft,
                  struct strings settings);
bool stage_has_settings(const struct stage *stage, struct strings settings);
bool stage_has_one_lane(const struct stage *stage);
