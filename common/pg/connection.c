#include "pg/state.h"

#include "pg/result.h"
#include "pg/url.h"

#include <openssl/x509.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct pg *pg_new(const char *url, const char *schema) {
    struct scope scope = {0};
    struct pg *pg = calloc(1, sizeof *pg);
    if (!pg)
        abort();
    struct pg_url parsed;
    if (url)
        pg->url = strdup(url);
    if (url && pg_url_parse(&scope, url, NULL, &parsed) && parsed.search_path)
        pg->search_path = strdup(parsed.search_path);
    pg->schema = strdup(sql_name(&scope, schema));
    pg->statement_timeout_ms = DEFAULT_STATEMENT_TIMEOUT_MS;
    scope_free(&scope);
    return pg;
}

struct pg *pg_new_like(const struct pg *model) {
    struct pg *pg = pg_new(model->url, "");
    free(pg->schema);
    pg->schema = strdup(model->schema);
    return pg;
}

void pg_free(struct pg *pg) {
    if (!pg)
        return;
    pg_disconnect(pg);
    free(pg->url);
    free(pg->schema);
    free(pg->search_path);
    free(pg);
}

const char *pg_schema(const struct pg *pg) {
    return pg->rehearsing ? "pg_temp" : pg->schema;
}

void pg_disconnect(struct pg *pg) {
    PQfinish(pg->connection);
    free(pg->caller);
    prepared_free(&pg->prepared);
    scope_free(&pg->pooled.scope);
    *pg = (struct pg){.url = pg->url,
                      .schema = pg->schema,
                      .search_path = pg->search_path,
                      .never_prepares = pg->never_prepares,
                      .statement_timeout_ms = DEFAULT_STATEMENT_TIMEOUT_MS};
}

static bool has_root_file(struct scope *scope, const char *home) {
    return home && access(scope_format(scope, "%s/.postgresql/root.crt", home), F_OK) == 0;
}

// Whether libpq has a place of its own to find the certificates to trust.
static bool libpq_has_roots(struct scope *scope, const struct pg_url *url) {
    if (getenv("PGSSLROOTCERT") || getenv("PGSERVICE") || pg_url_get(url, "service") ||
        has_root_file(scope, getenv("HOME")))
        return true;
    char buffer[4096];
    struct passwd entry, *user = NULL;
    getpwuid_r(geteuid(), &entry, buffer, sizeof buffer, &user);
    return user && has_root_file(scope, user->pw_dir);
}

// Frameworks verify a server against the system's certificates. libpq does so only from version 16, if asked.
static void choose_roots(struct scope *scope, struct pg_url *url) {
    const char *roots = pg_url_get(url, "sslrootcert");
    if (!text_equal(pg_url_get(url, "sslmode"), "verify-full"))
        return;
    if (text_equal(roots, "system") || (!roots && !libpq_has_roots(scope, url))) {
        const char *file = getenv(X509_get_default_cert_file_env());
        pg_url_set(scope, url, "sslrootcert", file ? file : X509_get_default_cert_file());
    }
}

static const struct {
    const char *keyword, *value;
    const char *variable; // libpq's own for the keyword, if it has one
} defaults[] = {
    {"connect_timeout", "5", "PGCONNECT_TIMEOUT"},
    {"target_session_attrs", "read-write", "PGTARGETSESSIONATTRS"},
    {"keepalives_idle", "10", NULL},
    {"keepalives_interval", "5", NULL},
    {"keepalives_count", "3", NULL},
    {"tcp_user_timeout", "25000", NULL},
};

static PGconn *dial(struct scope *scope, struct pg_url *url) {
    for (size_t i = 0; i < COUNT_OF(defaults); i++) {
        const char *variable = defaults[i].variable;
        if (!pg_url_get(url, defaults[i].keyword) && !(variable && getenv(variable)))
            pg_url_set(scope, url, defaults[i].keyword, defaults[i].value);
    }
    pg_url_set(scope, url, "fallback_application_name", "pgbackfill");
    pg_url_set(scope, url, "client_encoding", "UTF8");
    choose_roots(scope, url);
    strings_add(scope, &url->keywords, NULL);
    return PQconnectdbParams(url->keywords.items, url->values.items, 0);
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
    struct pg_url url = {0};
    if (pg->url && !pg_url_parse(scope, pg->url, getenv("PGSSLMODE"), &url))
        return false;
    PGconn *connection = dial(scope, &url);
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
