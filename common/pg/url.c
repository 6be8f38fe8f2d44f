#include "pg/url.h"

#include "pg/sql.h"
#include "pg/url_tls.h"

#include <libpq-fe.h>
#include <string.h>
#include <strings.h>

#define LETTERS_AND_DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
#define LIST(array) ((struct strings){(array), COUNT_OF(array)})

// Each may have "jdbc:" before it, and "+DRIVER" after it.
static const char *schemes[] = {"postgres", "postgresql", "postgis",   "pgsql",        "psql",
                                "pg",       "ecto",       "timescale", "timescalegis", "postgresql_postgis"};

static const char *const synonyms[][2] = {
    {"username", "user"}, {"database", "dbname"}, {"db", "dbname"}, {"socket_dir", "host"}};

// These hold a list, as SET takes it. Prisma's `schema` is one name, as the catalog spells it.
static const char *search_paths[] = {"currentSchema", "schema_search_path", "schema_order", "search_path"};

// They tune a framework's own pool, driver or time-outs, or say how it creates a database.
// clang-format off
static const char *passed_over[] = {
    // Rails
    "adapter", "advisory_locks", "checkout_timeout", "collation", "connection_retries", "ctype", "encoding",
    "idle_timeout", "insert_returning", "keepalive", "max_age", "max_connections", "migrations_paths",
    "min_connections", "min_messages", "pool", "prepared_statements", "reaping_frequency", "reconnect",
    "statement_limit", "template", "timeout",
    // Django and SQLAlchemy
    "atomic_requests", "autocommit", "charset", "command_timeout", "conn_health_checks", "conn_max_age",
    "disable_server_side_cursors", "max_overflow", "pool_pre_ping", "pool_recycle",
    "prepared_statement_cache_size", "server_side_binding",
    // Ecto
    "idle_interval", "pool_count", "pool_size", "prepare", "queue_interval", "queue_target",
    // Prisma and Supabase
    "connection_limit", "max_connection_lifetime", "max_idle_connection_lifetime", "pgbouncer", "pool_timeout",
    "socket_timeout", "statement_cache_size", "supa",
    // node-postgres
    "binary", "connectionTimeoutMillis", "idleTimeoutMillis", "idle_in_transaction_session_timeout",
    "lock_timeout", "max", "min", "query_timeout", "statement_timeout", "uselibpqcompat",
    // JDBC
    "assumeMinServerVersion", "autosave", "binaryTransfer", "cancelSignalTimeout", "characterEncoding",
    "defaultRowFetchSize", "hostRecheckSeconds", "loggerLevel", "loginTimeout", "maximumPoolSize",
    "maxPoolSize", "minPoolSize", "preferQueryMode", "prepareThreshold", "preparedStatementCacheQueries",
    "preparedStatementCacheSizeMiB", "reWriteBatchedInserts", "stringtype", "targetServerType", "tcpKeepAlive",
    "useUnicode",
};
// clang-format on

static bool refuse_malformed(struct scope *scope) {
    return scope_fail(
        scope, ERROR_USAGE,
        "it is malformed; write postgres://USER:PASSWORD@HOST:PORT/NAME, with any @ / : ? %% in "
        "the password percent-encoded");
}

// A stray @ or / moves part of a password into the host or the port, which libpq's errors would quote.
static bool check_address(struct scope *scope, const struct pg_url *url) {
    const char *host = pg_url_get(url, "host");
    const char *port = pg_url_get(url, "port");
    bool bad_host = host && *host && *host != '/' && strchr(host + 1, '@');
    bool bad_port = port && port[strspn(port, "0123456789,")];
    return !(bad_host || bad_port) || refuse_malformed(scope);
}

// Adds what `text` sets to the URL, and all keywords that this libpq has to `keywords`.
static bool read_with_libpq(struct scope *scope, const char *text, struct pg_url *url,
                            struct strings *keywords) {
    PQconninfoOption *options = PQconninfoParse(text, NULL);
    if (!options)
        return refuse_malformed(scope);
    for (const PQconninfoOption *option = options; option->keyword; option++) {
        const char *keyword = scope_copy(scope, option->keyword);
        strings_add(scope, keywords, keyword);
        if (option->val)
            pg_url_set(scope, url, keyword, scope_copy(scope, option->val));
    }
    PQconninfoFree(options);
    return check_address(scope, url);
}

static void plus_to_space(char *text) {
    for (char *at = strchr(text, '+'); at; at = strchr(at, '+'))
        *at = ' ';
}

static const char *libpq_keyword(const char *name, struct strings keywords) {
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (url_names_match(name, synonyms[i][0]))
            return synonyms[i][1];
    return url_name_among(name, keywords);
}

static bool read_parameter(struct scope *scope, struct url_parameter parameter, struct strings keywords,
                           struct pg_url *url) {
    const char *keyword = libpq_keyword(parameter.name, keywords);
    char *value = scope_copy(scope, parameter.value);
    // Python and JavaScript encode a space as +.
    if (text_equal(keyword, "options") && text_starts_with(value, "-c+"))
        plus_to_space(value);
    if (keyword) {
        pg_url_set(scope, url, keyword, value);
    } else if (url_names_match(parameter.name, "schema")) {
        if (*value)
            url->search_path = sql_name(scope, value);
    } else if (url_name_among(parameter.name, LIST(search_paths))) {
        if (*value)
            url->search_path = value;
    } else if (!url_name_among(parameter.name, LIST(passed_over)) && !url_tls_knows(parameter.name)) {
        strings_add(scope, &keywords, "schema");
        return url_refuse_unknown(scope, parameter, keywords);
    }
    return true;
}

// Moves `*rest` past the login, and gives that with its @. As in libpq it may hold a ?, and as in the
// frameworks an @.
static const char *take_login(struct scope *scope, char **rest) {
    struct text login = {.scope = scope};
    size_t length = strcspn(*rest, "@/");
    while ((*rest)[length] == '@') {
        text_add_bytes(&login, *rest, length);
        *rest += length + 1;
        length = strcspn(*rest, "@/?");
        if ((*rest)[length] == '@')
            text_add(&login, "%40");
        else
            text_add(&login, "@");
    }
    return text_string(&login);
}

// As in USER:PASS/WORD@HOST/NAME, where the password would be taken for a port and a database.
static bool has_login_in_path(const char *place) {
    const char *at = strchr(place, '@');
    return at && strpbrk(at, ":/");
}

// `rest` is what follows "SCHEME://".
static bool read_url(struct scope *scope, char *rest, bool jdbc, const char *default_sslmode,
                     struct pg_url *url) {
    const char *login = take_login(scope, &rest);
    const char *place = strsep(&rest, "?");
    if (has_login_in_path(place))
        return refuse_malformed(scope);
    if (jdbc && rest)
        plus_to_space(rest);
    struct strings keywords = {0};
    struct url_query query;
    if (!read_with_libpq(scope, scope_format(scope, "postgresql://%s%s", login, place), url, &keywords) ||
        !url_query_parse(scope, rest, &query))
        return false;
    for (size_t i = 0; i < query.count; i++)
        if (!read_parameter(scope, query.items[i], keywords, url))
            return false;
    return check_address(scope, url) && url_tls_read(scope, query, jdbc, default_sslmode, url);
}

static bool read_text(struct scope *scope, const char *text, const char *default_sslmode,
                      struct pg_url *url) {
    if (strlen(text) > URL_MOST_BYTES)
        return scope_fail(scope, ERROR_USAGE, "it is over the limit of %d KiB", URL_MOST_BYTES / 1024);
    bool jdbc = strncasecmp(text, "jdbc:", strlen("jdbc:")) == 0;
    if (jdbc)
        text += strlen("jdbc:");
    const char *scheme_end = text + strspn(text, LETTERS_AND_DIGITS "_+");
    bool has_host = text_starts_with(scheme_end, "://");
    if (!has_host && !(jdbc && *scheme_end == ':'))
        return read_with_libpq(scope, text, url, &(struct strings){0});
    const char *scheme = scope_copy_bytes(scope, text, strcspn(text, "+:"));
    if (!url_name_among(scheme, LIST(schemes)))
        return scope_fail(scope, ERROR_USAGE, "%s:// is not PostgreSQL; it must begin like postgres://",
                          scheme);
    if (!has_host) // jdbc:postgresql:NAME
        return read_url(scope, scope_format(scope, "localhost/%s", scheme_end + 1), jdbc, default_sslmode,
                        url);
    return read_url(scope, scope_copy(scope, scheme_end + strlen("://")), jdbc, default_sslmode, url);
}

bool pg_url_parse(struct scope *scope, const char *text, const char *default_sslmode, struct pg_url *out) {
    *out = (struct pg_url){0};
    return read_text(scope, text, default_sslmode, out) || scope_explain(scope, "bad database URL");
}
