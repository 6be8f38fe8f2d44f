// What a statement changes: its targets, what foreign keys carry on from there, and what triggers may touch.
#pragma once

#include "plain/probe.h"
#include "sql/shape.h"

struct effect {
    const struct table *table; // a root
    enum verb verb;            // INSERT, UPDATE or DELETE
    struct strings columns;    // that an UPDATE sets
    const char *trigger_code;  // or NULL
    bool cascaded;             // by a foreign key or a trigger
    // A batch changes only rows whose `confined` columns equal `key` of its own rows; none if that is not
    // known.
    struct strings confined, key;
};

struct effects {
    struct effect *items;
    size_t count;
};

struct effects effects_of(struct compiler *compiler, const struct statement *statement,
                          const struct write *write);
void effects_add(struct scope *scope, struct effects *effects, struct effects more);
// Adds what the volatile functions of the probe may write, as if triggers did.
void effects_add_calls(struct scope *scope, struct effects *effects, const struct probe *probe);
// Records what confines the write itself, though not its cascades.
void effects_confine(struct effects effects, struct strings confined, struct strings key);

// Whether the scan may see a change. With `in_batches`, only one that another batch has made.
bool effects_reach(struct effects effects, const struct scan *scan, bool in_batches);
// Whether they may change anything in the table.
bool effects_touch(struct effects effects, const struct table *root);
// Whether any scan or function of the probe may.
bool effects_are_seen(struct effects effects, const struct probe *probe, bool in_batches);
// The first changed table that the code of a function or trigger names, or NULL. `code` may be NULL.
const struct table *effects_named_in(struct effects effects, const char *code);
// Whether a foreign key or a trigger makes them update rows of `table`.
bool effects_cascade_into(struct effects effects, const struct table *table);
bool effects_include(struct effects effects, enum verb verb);

// Whether a foreign key may be broken from the time of `first` until that of `second`. With `deferred_only`,
// whether any constraint that is checked at the commit may be.
bool effects_must_follow(struct compiler *compiler, struct effects first, struct effects second,
                         bool deferred_only);
