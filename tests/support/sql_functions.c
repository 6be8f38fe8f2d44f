#include "support/sql_functions.h"

void sql_functions_start(void) {
    fixture_start();
    counters_create(10);
    db_exec(backfillctl("schema").out);
}

const char *enqueue_call(const char *name, const char *sql, const char *more) {
    return formatted("SELECT backfill.enqueue('%s', $job$%s$job$%s)", name, sql, more ? more : "");
}

const char *error_of(const char *sql) {
    struct session *session = session_open(fixture.postgres->url);
    session_send(session, sql);
    const char *error = session_finish(session);
    session_close(session);
    return error ? error : "";
}
