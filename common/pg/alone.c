#include "pg/alone.h"

#include "pg/result.h"
#include "pg/state.h"

#include <poll.h>
#include <stdlib.h>

#define WANTED_SETTINGS                                                                                      \
    "(VALUES ('statement_timeout', '0'), ('lock_timeout', '0'), ('transaction_timeout', '0'),"               \
    " ('default_tablespace', ''), ('standard_conforming_strings', 'on'), ('search_path', $1))"               \
    " wanted (name, value)"

// A setting that the session had not set itself is noted as null, which resets it.
static const char note_sql[] =
    "SELECT set_config('pgbackfill.before',"
    " json_object_agg(name, CASE source WHEN 'session' THEN setting END)::text, false), pg_backend_pid() AS pid"
    " FROM " WANTED_SETTINGS " JOIN pg_settings USING (name)";

static const char set_sql[] = "SELECT set_config(name, value, false) FROM " WANTED_SETTINGS
                              " WHERE current_setting(name, true) IS NOT NULL";

// It does nothing on a connection that has no note.
static const char restore_sql[] =
    "SELECT count(set_config(key, value, false)), set_config('pgbackfill.before', NULL, false)"
    " FROM json_each_text(nullif(current_setting('pgbackfill.before', true), '')::json)";

enum {
    SYNCS = 2
};

bool pg_is_rehearsing(const struct pg *pg) {
    return pg->rehearsing;
}

int64_t pg_alone_pid(const struct pg *pg) {
    return pg->alone_pid;
}

// `value` is $1, or NULL if there is none.
static bool send_one(PGconn *connection, const char *text, const char *value) {
    return PQsendQueryParams(connection, text, value != NULL, NULL, &value, NULL, NULL, 0);
}

// Some poolers take the connection back and reset it at each Sync, so none may come between the settings and
// the statement. COMMIT lets the statement begin a transaction of its own without one. If it fails, the
// server skips to the Sync, and the second restore serves: a pooler that resets nothing keeps its server
// until all is answered.
static bool send_all(PGconn *connection, const char *statement, const char *search_path) {
    const char *path = search_path ? search_path : "";
    return PQenterPipelineMode(connection) && send_one(connection, "BEGIN", NULL) &&
           send_one(connection, note_sql, path) && send_one(connection, set_sql, path) &&
           send_one(connection, "COMMIT", NULL) && PQsendFlushRequest(connection) &&
           send_one(connection, statement, NULL) && send_one(connection, restore_sql, NULL) &&
           PQpipelineSync(connection) && send_one(connection, restore_sql, NULL) &&
           PQpipelineSync(connection);
}

// TCP's keep-alives notice a server that is gone.
static bool await_result(const struct pg *pg) {
    while (PQisBusy(pg->connection))
        if (waiting_poll(pg, POLLIN, INT64_MAX) != WAIT_READY || !PQconsumeInput(pg->connection))
            return false;
    return PQstatus(pg->connection) == CONNECTION_OK;
}

static bool receive_all(struct scope *scope, struct pg *pg, bool *refused) {
    for (int answered = 0; answered < SYNCS;) {
        if (!await_result(pg))
            return false;
        PGresult *result = PQgetResult(pg->connection);
        int pid_column = PQntuples(result) ? PQfnumber(result, "pid") : -1;
        if (pid_column >= 0)
            pg->alone_pid = strtoll(PQgetvalue(result, 0, pid_column), NULL, 10);
        if (result && PQresultStatus(result) == PGRES_FATAL_ERROR && !*refused) {
            result_fail(scope, result, "");
            *refused = true;
        }
        answered += PQresultStatus(result) == PGRES_PIPELINE_SYNC;
        PQclear(result);
    }
    return true;
}

bool pg_run_alone(struct scope *scope, struct pg *pg, const char *statement, const char *search_path) {
    PGconn *connection = pg_lend(scope, pg);
    bool refused = false;
    if (!connection)
        return false;
    pg->alone_pid = 0;
    if (send_all(connection, statement, search_path) && receive_all(scope, pg, &refused)) {
        if (PQtransactionStatus(connection) != PQTRANS_IDLE)
            pg_disconnect(pg); // the settings were refused
        return !refused;
    }
    if (PQstatus(connection) == CONNECTION_OK)
        scope_set_error(scope, ERROR_OUTAGE, "the wait was given up; the server carries on");
    else
        scope_set_error(scope, ERROR_OUTAGE, "lost the connection to PostgreSQL: %s",
                        result_libpq_message(scope, connection));
    pg_disconnect(pg);
    return false;
}
