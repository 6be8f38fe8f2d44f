#include "pg/state.h"

#include "pg/result.h"

#include <stdlib.h>
#include <string.h>

struct pg *pg_new(const char *url, const char *schema) {
    struct scope scope = {0};
    struct pg *pg = calloc(1, sizeof *pg);
    if (!pg)
        abort();
    pg->url = url ? strdup(url) : NULL;
    pg->schema = strdup(sql_name(&scope, schema));
    pg->statement_timeout_ms = DEFAULT_STATEMENT_TIMEOUT_MS;
    scope_free(&scope);
    return pg;
}

void pg_free(struct pg *pg) {
    if (!pg)
        return;
    pg_disconnect(pg);
    free(pg->url);
    free(pg->schema);
    free(pg);
}

const char *pg_schema(const struct pg *pg) {
    return pg->rehearsing ? "pg_temp" : pg->schema;
}

void pg_disconnect(struct pg *pg) {
    PQfinish(pg->connection);
    *pg = (struct pg){
        .url = pg->url, .schema = pg->schema, .statement_timeout_ms = DEFAULT_STATEMENT_TIMEOUT_MS};
}

// libpq's own complaints quote the URL, and a stray @ or / moves part of a password into the host or port.
static bool url_is_sound(const char *url) {
    PQconninfoOption *options = PQconninfoParse(url, NULL);
    bool sound = options != NULL;
    for (const PQconninfoOption *option = options; sound && option->keyword; option++) {
        const char *value = option->val;
        if (!value || !*value)
            continue;
        if (text_equal(option->keyword, "host"))
            sound = *value == '/' || !strchr(value + 1, '@');
        else if (text_equal(option->keyword, "port"))
            sound = !value[strspn(value, "0123456789,")];
    }
    PQconninfoFree(options);
    return sound;
}

static const char *unless_set(const char *variable, const char *value) {
    return getenv(variable) ? NULL : value;
}

// What stands before `dbname` is a default that the URL may override.
static PGconn *dial(const char *url) {
    const char *const names[] = {"connect_timeout",  "target_session_attrs",
                                 "keepalives_idle",  "keepalives_interval",
                                 "keepalives_count", "tcp_user_timeout",
                                 "dbname",           "fallback_application_name",
                                 "client_encoding",  NULL};
    const char *const values[] = {unless_set("PGCONNECT_TIMEOUT", "5"),
                                  unless_set("PGTARGETSESSIONATTRS", "read-write"),
                                  "10",
                                  "5",
                                  "3",
                                  "25000",
                                  url,
                                  "pgbackfill",
                                  "UTF8",
                                  NULL};
    return PQconnectdbParams(names, values, 1);
}

static void ignore_notice(void *context, const char *message) {
    (void)context;
    (void)message;
}

static bool login_was_refused(const PGconn *connection) {
    const char *message = PQerrorMessage(connection);
    return PQconnectionNeedsPassword(connection) || strstr(message, "authentication failed") ||
           strstr(message, "pg_hba.conf");
}

bool pg_connect(struct scope *scope, struct pg *pg) {
    if (pg->connection)
        return true;
    if (pg->rehearsing)
        return scope_fail(scope, ERROR_OUTAGE, "lost the connection to PostgreSQL");
    if (pg->url && !url_is_sound(pg->url))
        return scope_fail(scope, ERROR_USAGE,
                          "the database URL is malformed; write postgres://USER:PASSWORD@HOST:PORT/NAME, "
                          "with any @ / : %% in the password percent-encoded");
    PGconn *connection = dial(pg->url);
    if (PQstatus(connection) == CONNECTION_OK) {
        PQsetNoticeProcessor(connection, ignore_notice, NULL);
        pg->connection = connection;
        return true;
    }
    scope_set_error(scope, ERROR_OUTAGE, "cannot reach PostgreSQL: %s",
                    result_libpq_message(scope, connection));
    if (login_was_refused(connection))
        memcpy(scope->error.sqlstate, "28000", sizeof scope->error.sqlstate);
    PQfinish(connection);
    return false;
}
