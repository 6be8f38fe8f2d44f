// Our own statements come again with each batch, and cost the server more to plan than to run. On a
// connection with no pooler in it, those that recur are prepared. Not for use outside this folder.
#pragma once

#include "pg/rows.h"
#include "pg/sql.h"

#include <libpq-fe.h>

// All zero for a new connection.
struct prepared {
    bool direct;        // the connection is known to have a server process to itself
    int64_t renewal_ms; // when plans are next made afresh
    int last_number;    // in a name
    json_t *uses;       // by a statement's text: how often it was sent
    json_t *names;      // by a statement's text: its name on the server
};

// To be run between transactions, and its rows given to prepared_renewed; NULL while none is due.
struct sql *prepared_renewal(struct scope *scope, const struct prepared *prepared);
void prepared_renewed(struct prepared *prepared, const PGconn *connection, const struct rows *rows);

// Counts a use. Gives the statement's name, or NULL if it is to be sent as text. With `*is_new`, it must
// first be prepared; if that does not come about, call prepared_withdraw.
const char *prepared_name(struct prepared *prepared, const struct sql *sql, bool *is_new);
void prepared_withdraw(struct prepared *prepared, const struct sql *sql);

// Whether a prepared statement has failed for being one: it is gone, or its columns have changed.
bool prepared_is_to_blame(const char *sqlstate);
void prepared_free(struct prepared *prepared);
// For when the server is to drop them all.
void prepared_forget(struct prepared *prepared);
