// What the files of this folder share about a connection. Not for use outside it.
#pragma once

#include "pg/pg.h"

enum {
    DEFAULT_STATEMENT_TIMEOUT_MS = 30000
};

struct request {
    struct request *next;
    struct sql *sql;
    struct rows *rows;
    bool describe;
    size_t most_bytes; // 0: no limit
    PGresult **raw;    // if set, takes the result in place of `rows`
};

struct pg {
    char *url, *schema;
    char *search_path; // that the URL names, or NULL; set in each transaction, as a pooler keeps no session
    PGconn *connection;
    struct request *first, *last; // kept for the next round trip; they live in their statements' scopes
    int64_t statement_timeout_ms;
    bool in_transaction;
    bool rehearsing;
};
