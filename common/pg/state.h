// What the files of this folder share about a connection. Not for use outside it.
#pragma once

#include "pg/pg.h"
#include "pg/pooled.h"
#include "pg/prepared.h"
#include "pg/waiting.h"

enum {
    DEFAULT_STATEMENT_TIMEOUT_MS = 30000
};

// What a request is of a statement that runs as a job's caller: see caller.h.
enum caller_part {
    CALLER_ROWS = 1,
    CALLER_FIELDS, // it describes the cursor that its text names
};

struct request {
    struct request *next;
    struct sql *sql;
    struct rows *rows;
    bool describe, drops_rows;
    enum caller_part part;
    bool only_if_pooled; // dropped if the connection turns out to be direct
    bool follows_end;    // of its transaction
    size_t most_bytes;   // 0: no limit
    PGresult **raw;      // if set, takes the result in place of `rows`
    const char *name;    // if it was sent as a prepared statement
    bool prepares;       // and prepared just before
};

struct pg {
    char *url, *schema;
    char *search_path; // that the URL names, or NULL; set in each transaction, as a pooler keeps no session
    PGconn *connection;
    struct prepared prepared;
    struct pooled pooled;
    bool never_prepares;          // as that has failed once, on this connection or an earlier one
    struct request *first, *last; // kept for the next round trip; they live in their statements' scopes
    int64_t statement_timeout_ms;
    bool in_transaction;
    bool rehearsing;
    bool in_job_session;  // a job's settings are in force
    bool has_run_job;     // they have been, in this transaction
    bool exact_text;      // under the job's settings, every value reads back from its text
    char *caller;         // the role whose rights the job has, while they are in force; or NULL
    bool has_had_caller;  // they have been, in this transaction
    bool watching_server; // see pg_watch_server
    pg_waiter *waiter;
    void *waiter_context;
    int64_t alone_pid; // see pg_alone_pid
};

// Keeps a statement for the next round trip, as it is.
struct request *request_append(struct pg *pg, struct sql *sql);

// Waits like poll(2) for the socket, and calls the waiter meanwhile. A signal does not end the wait.
enum wait_end {
    WAIT_READY,
    WAIT_TIMED_OUT,
    WAIT_GIVEN_UP,
};
enum wait_end waiting_poll(const struct pg *pg, short events, int64_t deadline_ms);

// With the next round trip: puts a job's settings in force.
void pg_enter_job_session(struct scope *scope, struct pg *pg, const json_t *session);
// After COMMIT or ROLLBACK, in the same round trip: takes back whatever a job's code has left in the session.
void pg_reset_session(struct scope *scope, struct pg *pg);
