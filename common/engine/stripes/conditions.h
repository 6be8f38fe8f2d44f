// What the server shows that bears on stripes: indexes, snapshots, its cache and its checkpoints.
#pragma once

#include "pace/pace.h"
#include "pg/pg.h"

// SQL for the age of the oldest snapshot that a slot keeps. Some hosts deny it.
#define CONDITIONS_SLOT_AGE "SELECT max(age(slot.xmin)) FROM pg_get_replication_slots() slot"

struct conditions {
    const char *index, *indexed_column; // an index on a changed column; or NULL
    const char *holder;                 // the process with the oldest snapshot; or NULL
    int64_t snapshot_ms;                // about how old that is
    bool slot_holds;                    // a standby keeps its snapshots in a slot, and the role may see that
    int64_t cache_pages, checkpoint_pages;
    bool readable, key_indexed;
    bool quick_lookups; // of many values of the key's first column in one statement
};

// `key_column` may be NULL. It notes in `striping` what it needs to tell a snapshot's age the next time.
bool conditions_read(struct scope *scope, struct pg *pg, const char *table, struct strings assigned,
                     const char *key_column, struct striping *striping, struct conditions *out);
// What the user could do about an index or an old snapshot; or NULL.
const char *conditions_advice(struct scope *scope, const struct conditions *conditions);
