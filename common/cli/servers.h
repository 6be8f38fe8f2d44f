// The connections of a command: to each database that it concerns, and to Redis. For one thread.
#pragma once

#include "cli/config.h"
#include "pg/pg.h"
#include "redis/redis.h"

struct database {
    const char *name;
    struct pg *pg;
    // As last found:
    const struct database *same_as; // an earlier one of which this is only another name, or NULL
    bool has_schema;
    struct scope problem; // its error is set if the database could not be read
};

struct servers {
    const struct config *config;
    struct database *databases;
    size_t database_count;
    struct redis *redis; // NULL for a command that must not touch it
};

// Connects to nothing yet; the connections close with `scope`. `only` names one database, or is NULL for all.
bool servers_open(struct scope *scope, const struct config *config, const char *only, bool with_redis,
                  struct servers *out);

// Connects to each database and looks at it afresh. One that is down does not stop the rest.
void servers_reach(struct servers *servers);
// It was reached, and is not another name for an earlier one.
bool database_usable(const struct database *database);
// Moves the scope's error to the database's `problem`.
void database_blame(struct scope *scope, struct database *database);
// The message of its `problem`, after its name if several are configured.
const char *database_problem(struct scope *scope, const struct servers *servers,
                             const struct database *database);
// The database that a run's report came from.
struct database *servers_database_of(const struct servers *servers, const json_t *run);

// The first database that could not be read, or NULL.
const struct database *servers_first_problem(const struct servers *servers);
// Logs each database's problem, and gives the exit code for the worst.
enum exit_code servers_complain(const struct servers *servers);
// Logs the scope's error and clears it. Gives the worse of `code` and the error's own exit code.
enum exit_code servers_log_error(struct scope *scope, enum exit_code code);

// Offers a run's turns to the workers, and refreshes what Redis shows of it. Gives NULL, or why that could
// not be done: which is no failure, as workers look for such runs themselves.
const char *servers_announce(struct scope *scope, const struct servers *servers, const json_t *run);
