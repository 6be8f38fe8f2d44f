#include "support/session.h"

#include "support/fixture.h"

#include <libpq-fe.h>

struct session {
    PGconn *connection;
    const char *value;
    struct session *older;
};

static struct session *newest;

static void on_notice(void *unused, const char *message) {
    (void)unused, (void)message;
}

struct session *session_open(const char *url) {
    struct session *session = scope_alloc(&test_scope, sizeof *session);
    *session = (struct session){.connection = PQconnectdb(url), .older = newest};
    newest = session;
    cr_assert(PQstatus(session->connection) == CONNECTION_OK, "%s", PQerrorMessage(session->connection));
    PQsetNoticeProcessor(session->connection, on_notice, NULL);
    return session;
}

void session_close(struct session *session) {
    PQfinish(session->connection);
    session->connection = NULL;
}

void session_close_all(void) {
    for (struct session *session = newest; session; session = session->older)
        session_close(session);
}

int session_pid(const struct session *session) {
    return PQbackendPID(session->connection);
}

static const char *print_result(const PGresult *result) {
    struct text text = {.scope = &test_scope};
    for (int row = 0; row < PQntuples(result); row++)
        for (int column = 0; column < PQnfields(result); column++) {
            if (row || column)
                text_add(&text, column ? "|" : "\n");
            text_add(&text, PQgetvalue(result, row, column));
        }
    return text_string(&text);
}

void session_send(struct session *session, const char *sql) {
    cr_assert(PQsendQuery(session->connection, sql), "%s\n%s", sql, PQerrorMessage(session->connection));
}

const char *session_finish(struct session *session) {
    const char *error = NULL;
    for (PGresult *result; (result = PQgetResult(session->connection)); PQclear(result)) {
        session->value = print_result(result);
        if (!error && PQresultStatus(result) == PGRES_FATAL_ERROR)
            error = scope_copy(&test_scope, PQresultErrorMessage(result));
    }
    return error;
}

const char *session_exec(struct session *session, const char *sql) {
    session_send(session, sql);
    const char *error = session_finish(session);
    cr_assert(!error, "%s\n%s", sql, error);
    return session->value;
}

const char *value_at(const char *url, const char *sql) {
    struct session *session = session_open(url);
    const char *value = session_exec(session, sql);
    session_close(session);
    return value;
}

static bool alive(const struct session *session) {
    PQclear(PQexec(session->connection, ""));
    return PQstatus(session->connection) == CONNECTION_OK;
}

const char *db_value(const char *sql) {
    static struct session *session;
    if (!session || !alive(session))
        session = session_open(fixture.postgres->url);
    return session_exec(session, sql);
}

void db_exec(const char *sql) {
    db_value(sql);
}

int64_t db_number(const char *sql) {
    return number_in(db_value(sql));
}
