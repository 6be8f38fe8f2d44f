// The checks behind `backfillctl doctor`. They print nothing, and leave nothing behind on a server.
#pragma once

#include "cli/servers.h"
#include "queue/roster.h"

enum verdict {
    VERDICT_OK,
    VERDICT_WARNING,
    VERDICT_PROBLEM,
    VERDICT_UNREACHABLE,
};

struct finding {
    const char *subject; // "database default", "redis", "workers" or "jobs"
    enum verdict verdict;
    const char *message; // unless all is well, it says how to fix it
};

struct checkup {
    struct scope *scope;
    struct servers *servers;
    const json_t *runs;  // the latest, of every database that was reached
    const char *subject; // of the findings that follow
    struct finding *findings;
    size_t count;
};

// Also clears the scope's error, which the message may quote.
void checkup_note(struct checkup *checkup, enum verdict verdict, const char *format, ...) PRINTF_LIKE(3);

void checkup_database(struct checkup *checkup, const struct database *database);
// Publications, and the health signals. `role` is quoted for SQL.
void checkup_replication(struct checkup *checkup, const struct database *database, const char *role);
void checkup_connections(struct checkup *checkup, const struct database *database, struct roster roster);
// Redis, and the workers that it knows of.
void checkup_queue(struct checkup *checkup);
void checkup_jobs(struct checkup *checkup);
