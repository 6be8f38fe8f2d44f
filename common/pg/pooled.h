// Behind a pooler, a server connection is the application's too, and may have a role and settings from the
// pooler's connect_query. So it cannot be reset: a transaction notes what it finds, and puts that back.
// Not for use outside this folder.
#pragma once

#include "pg/pg.h"

// All zero for a new connection.
struct pooled {
    struct scope scope;        // of the latest note
    const struct rows *note;   // NULL unless the open transaction has asked for one
    const struct rows *listed; // the part of it that PostgreSQL can list
    const char *code;          // the latest answer of pooled_code.sql, or NULL
    bool has_set_for_session;  // a statement of this transaction may have, under a name that is not noted
};

// With the next round trip, before the transaction changes any setting.
void pooled_take_note(struct pg *pg);
// To be shown each statement that is sent.
void pooled_watch(struct pooled *pooled, const struct sql *sql);
// Whether the transaction's note has come back from the server.
bool pooled_has_note(const struct pooled *pooled);
// The note as JSON, with the answer of pooled_state.sql in "state"; NULL until then.
const char *pooled_found(struct pooled *pooled);
// After COMMIT or ROLLBACK, in the same round trip, so that the pooler has not yet passed the connection on.
// It may end the connection.
void pooled_restore(struct scope *scope, struct pg *pg);
void pooled_end_transaction(struct pooled *pooled);
