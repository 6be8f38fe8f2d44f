// The commands by which a worker takes, keeps and gives back messages. They do no I/O, so a loop can send
// them.
#pragma once

#include "queue/message.h"
#include "queue/roster.h"

// A message in a worker's hands.
struct lease {
    const char *text;   // as it was on the queue
    const char *lane;   // its name in Redis; NULL if it is so unreadable that there is no lease
    const char *holder; // tells this lease from any other on the lane
    struct message message;
};

struct lease_request {
    const char *holder;
    int64_t lease_ms;
    struct strings queues; // in order of preference; none, to take nothing
    struct strings databases;
    struct strings shunned_runs;
};

// What came of a lease.
struct lease_outcome {
    struct turns next;
    json_t *events;    // an array of {name, fields}, or NULL
    const char *error; // sends the message to the dead list; or NULL
};

struct lease_answer {
    struct lease lease;         // `text` is NULL if there was nothing to take
    const char *unreadable;     // why `lease.message` cannot be used, or NULL
    int64_t due_ms;             // until a message that was postponed is due; -1 if there is none
    bool newly_paused;          // a flag has begun to hold a lane
    const char *other_database; // of a message that was left for another worker, or NULL
};

struct strings lease_claim(struct scope *scope, const char *prefix, const struct lease_request *request);
// Gives a lease back, and claims in the same round trip. Safe to repeat.
struct strings lease_finish(struct scope *scope, const char *prefix, const struct lease *lease,
                            const struct lease_outcome *outcome, const struct lease_request *request);
// Reads the reply to either into `scope`.
struct lease_answer lease_read_answer(struct scope *scope, const json_t *reply, const char *holder);

struct leases {
    struct lease *items;
    size_t count;
};

// Renews leases, and the worker's place on the roster.
struct strings lease_heartbeat(struct scope *scope, const char *prefix, const struct roster_entry *worker,
                               int64_t lease_ms, struct leases held);

// A new reference: turns as the scripts take them.
json_t *lease_offers(struct scope *scope, const char *database, struct turns turns);
