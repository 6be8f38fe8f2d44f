// Real PostgreSQL servers, standbys and PgBouncer, on loopback ports.
// The superuser and the first database are both "postgres". Every role is trusted, and fsync is off.
#pragma once

#include "support/child.h"

struct postgres {
    int port;
    const char *url, *folder;
    struct child *child;
};

enum postgres_stop_mode {
    STOP_FAST = SIGINT,
    STOP_IMMEDIATE = SIGQUIT, // like a crash: the next start recovers from the WAL
};

// A further server; the fixture's own is fixture.postgres.
struct postgres *postgres_start(void);
void postgres_stop(struct postgres *server, enum postgres_stop_mode mode);
// Starts a stopped server again, on the same port.
void postgres_resume(struct postgres *server);
void postgres_restart(struct postgres *server, enum postgres_stop_mode mode);
// Makes every role but "postgres" give its password, and restarts.
void postgres_require_passwords(struct postgres *server);

// `user` may be "name:password".
const char *postgres_url(int port, const char *user, const char *database);
// Gives its URL.
const char *postgres_create_database(struct postgres *server, const char *name);

// Returns once it is streaming.
struct postgres *postgres_start_standby(struct postgres *primary);
void postgres_promote(struct postgres *standby);

// PgBouncer in transaction mode, before every database of `server`. Gives the URL of the first through it.
const char *postgres_start_pgbouncer(struct postgres *server, int pool_size);
// `options` go on the databases' line: "user=app connect_query='SET ROLE clerk'".
const char *postgres_start_pgbouncer_with(struct postgres *server, int pool_size, const char *options);
