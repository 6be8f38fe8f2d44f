// A run that waits for its start is parked: it has no message, and takes no turns. It is let out when its
// time is up, when its settings change, or when a run of the job that it waits for comes, goes or changes its
// state. Nobody has to remember to let it out: those things are summed up in a mark, which is compared.
#pragma once

#include "pg/pg.h"

// The mark that run r would get now.
#define PARKING_MARK(job)                                                                                    \
    "((extract(epoch FROM r.tuned_at) * 1e6)::bigint + (SELECT coalesce(sum(hashtext(concat("                \
    "id, state, forgotten_at IS NULL, extract(epoch FROM accepted_at)::bigint))), 0)"                        \
    " FROM {schema}.runs awaited WHERE awaited.job = " job "))"

// Whether run r is parked.
#define PARKING_HOLDS                                                                                        \
    "(r.parked_until > clock_timestamp() AND r.parked_mark = " PARKING_MARK("r.parked_on") ") IS TRUE"

struct parking {
    int64_t ms;      // 0: the run is not to be parked
    const char *job; // or NULL
    const char *mark;
    bool holds; // the run is parked in this way already
};

// Sets `mark` and `holds`. That must be in the snapshot which showed that the run has to wait.
bool parking_prepare(struct scope *scope, struct pg *pg, const char *run, struct parking *parking);
// With the next round trip. The one column of the result is true unless the mark is out of date already.
const struct rows *parking_save(struct scope *scope, struct pg *pg, const char *run, struct parking parking);
