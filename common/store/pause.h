// Pauses as PostgreSQL records them. queue/flags.h keeps them in step with Redis.
#pragma once

#include "pg/pg.h"

struct pause {
    const char *flag;     // its Redis key without the prefix
    int64_t remaining_ms; // 0: until it is resumed
};

struct pauses {
    struct pause *items;
    size_t count;
};

// "paused-run:RUN" given a run, else "paused:JOB" given a job, else "paused".
const char *pause_flag(struct scope *scope, const char *job, const char *run);
// NULL if the flag is not among them.
const struct pause *pauses_find(struct pauses pauses, const char *flag);
// Those of `pauses` that hold this run.
struct pauses pauses_holding(struct scope *scope, struct pauses pauses, const char *job, const char *run);

struct pause_record {
    const char *identity;     // of the database, whatever name it is reached by
    const char *counter;      // raised by each change
    const char *next_counter; // what pause_record_write raises it to
    struct pauses pauses;     // those that have not run out
    struct strings relevant;  // every flag that would hold an active run, and every recorded one
};

// The schema must exist. With `lock`, in a transaction, other writers wait until that ends.
bool pause_record_read(struct scope *scope, struct pg *pg, bool lock, struct pause_record *out);
// Replaces the pauses of a locked record, with the next round trip.
void pause_record_write(struct scope *scope, struct pg *pg, const struct pause_record *record,
                        struct pauses pauses);
