// Counts, opens and sets aside the lanes of a run. All but lanes_expire needs the run's row locked.
#pragma once

#include "store/lanes.h"

struct lane_count {
    int64_t open;
    int64_t rows_held; // that they have yet to do in their windows
    bool pending;      // some lane waits for a place
};

bool lanes_count(struct scope *scope, struct pg *pg, const struct run *run, struct lane_count *out);

enum lane_choice {
    LANES_PENDING, // those that wait for a place, in their order
    LANES_DONE,    // those that have ended and have no tenant
    LANES_NEW,
};

// Opens at most `*room` lanes of the run's phase, takes them off `*room`, and adds their turns.
bool lanes_open(struct scope *scope, struct pg *pg, const struct run *run, enum lane_choice choice,
                int64_t *room, struct turns *turns);

// Makes a pending lane for each tenant that has none. `listing` is a query for the columns position, tenant
// and tenant_row, and is used up. Gives the numbers `added` and, of those, `nameless`; or NULL.
const struct rows *lanes_add_tenants(struct scope *scope, struct pg *pg, const struct run *run,
                                     struct sql *listing);

// The rest write with the next round trip.
void lanes_analyze(struct scope *scope, struct pg *pg);
// Sends the tenants that are done back to wait for a place.
void lanes_requeue_tenants(struct scope *scope, struct pg *pg, const char *run);
// Has each tenant that has begun look for keys above its waterline.
void lanes_reopen_scans(struct scope *scope, struct pg *pg, const char *run);
// Sends the open lanes back to wait for a place.
void lanes_suspend(struct scope *scope, struct pg *pg, const char *run);
// Uses up the turn of each open lane.
void lanes_expire(struct scope *scope, struct pg *pg, const char *run);
// Lets every unfinished lane of the run's phase go on, with its attempts and holds forgotten.
void lanes_resume(struct scope *scope, struct pg *pg, const struct run *run);
void lanes_delete(struct scope *scope, struct pg *pg, const char *run, enum phase phase);
