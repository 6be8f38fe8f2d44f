// What the files of this folder share about a connection. Not for use outside it.
#pragma once

#include "pg/pg.h"
#include "pg/prepared.h"

enum {
    DEFAULT_STATEMENT_TIMEOUT_MS = 30000
};

struct request {
    struct request *next;
    struct sql *sql;
    struct rows *rows;
    bool describe, drops_rows;
    size_t most_bytes; // 0: no limit
    PGresult **raw;    // if set, takes the result in place of `rows`
    const char *name;  // if it was sent as a prepared statement
    bool prepares;     // and prepared just before
};

struct pg {
    char *url, *schema;
    char *search_path; // that the URL names, or NULL; set in each transaction, as a pooler keeps no session
    PGconn *connection;
    struct prepared prepared;
    bool never_prepares;          // as that has failed once, on this connection or an earlier one
    struct request *first, *last; // kept for the next round trip; they live in their statements' scopes
    int64_t statement_timeout_ms;
    bool in_transaction;
    bool rehearsing;
    bool in_job_session; // a job's settings are in force
    bool has_run_job;    // they have been, in this transaction
    bool exact_text;     // under the job's settings, every value reads back from its text
};

// With the next round trip: puts a job's settings in force, and notes those that must outlast them.
void pg_enter_job_session(struct scope *scope, struct pg *pg, const json_t *session);
void pg_keep_pooler_settings(struct scope *scope, struct pg *pg);
// After COMMIT, in the same round trip, so that a pooler has not yet passed the connection on: takes back
// whatever a job's code has set for the session.
void pg_reset_session(struct scope *scope, struct pg *pg);
