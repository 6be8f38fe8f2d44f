// Logs one line when a server goes down and one when it is back, however many parts notice. Thread-safe.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

// The server is back once each witness that saw it fail has seen it work.
enum witness {
    WITNESS_ROUNDS = 1, // heartbeats, or a reconciler's rounds
    WITNESS_WORK = 2,   // claims, or batches
};

struct outage {
    const char *server; // "Redis", or `database "default"`
    atomic_uint witnesses;
    _Atomic int64_t since_ms;
};

void outage_begin(struct outage *outage, enum witness witness, const char *reason);
void outage_end(struct outage *outage, enum witness witness);
bool outage_seen_by(const struct outage *outage, enum witness witness);
