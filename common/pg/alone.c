#include "pg/alone.h"

#include "pg/result.h"
#include "pg/state.h"

#include <poll.h>

// With $2 false, it resets them.
static const char settings_sql[] =
    "SELECT set_config(name, CASE WHEN $2 THEN value END, false) FROM (VALUES ('statement_timeout', '0'),"
    " ('lock_timeout', '0'), ('transaction_timeout', '0'), ('default_tablespace', ''),"
    " ('standard_conforming_strings', 'on'), ('search_path', $1)) wanted (name, value)"
    " WHERE current_setting(name, true) IS NOT NULL";

enum {
    STATEMENTS = 3
};

bool pg_is_rehearsing(const struct pg *pg) {
    return pg->rehearsing;
}

static bool send_one(PGconn *connection, const char *text, int count, const char *const *values) {
    return PQsendQueryParams(connection, text, count, NULL, values, NULL, NULL, 0) &&
           PQpipelineSync(connection);
}

// Each is a transaction of its own. A pooler keeps to one server while any of them is unanswered.
static bool send_all(PGconn *connection, const char *statement, const char *search_path) {
    return PQenterPipelineMode(connection) &&
           send_one(connection, settings_sql, 2, (const char *[]){search_path, "true"}) &&
           send_one(connection, statement, 0, NULL) &&
           send_one(connection, settings_sql, 2, (const char *[]){search_path, "false"});
}

// TCP's keep-alives notice a server that is gone.
static bool await_result(PGconn *connection) {
    while (PQisBusy(connection))
        if (poll(&(struct pollfd){.fd = PQsocket(connection), .events = POLLIN}, 1, -1) < 0 ||
            !PQconsumeInput(connection))
            return false;
    return PQstatus(connection) == CONNECTION_OK;
}

static bool receive_all(struct scope *scope, PGconn *connection, bool *refused) {
    for (int answered = 0; answered < STATEMENTS;) {
        if (!await_result(connection))
            return false;
        PGresult *result = PQgetResult(connection);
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
    if (send_all(connection, statement, search_path) && receive_all(scope, connection, &refused))
        return !refused;
    if (PQstatus(connection) == CONNECTION_OK)
        scope_set_error(scope, ERROR_OUTAGE, "a signal has ended the wait; the server carries on");
    else
        scope_set_error(scope, ERROR_OUTAGE, "lost the connection to PostgreSQL: %s",
                        result_libpq_message(scope, connection));
    pg_disconnect(pg);
    return false;
}
