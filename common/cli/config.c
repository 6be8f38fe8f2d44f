#include "cli/config.h"

#include "cli/unquote.h"
#include "util/suggest.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define NAMED_DATABASE "BACKFILL_DATABASE_"

enum {
    LONGEST_SCHEMA_BYTES = 63
};

struct sources {
    struct scope *scope;
    const struct options *options;
    char *const *environment;
};

static const char *variable(const struct sources *sources, const char *name) {
    size_t length = strlen(name);
    for (char *const *entry = sources->environment; *entry; entry++)
        if (strncmp(*entry, name, length) == 0 && (*entry)[length] == '=' && (*entry)[length + 1])
            return *entry + length + 1;
    return NULL;
}

static const char *lookup_exact(const struct sources *sources, const char *flag) {
    const char *value = options_value(sources->options, flag);
    struct flags flags = command_flags(sources->scope, NULL, FLAGS_COMMON);
    for (size_t i = 0; i < flags.count && !(value && *value); i++)
        if (text_equal(flags.items[i].name, flag))
            value = variable(sources, flags.items[i].variable);
    return value;
}

static const char *lookup(const struct sources *sources, const char *flag, const char *fallback) {
    const char *value = lookup_exact(sources, flag);
    if (value)
        value = unquote_value(sources->scope, value);
    if (value && *value)
        return value;
    return fallback;
}

// NULL unless it is made of what a variable's name can hold, with `-` standing for `_`.
static const char *database_name(struct scope *scope, const char *typed, size_t length) {
    char *name = scope_copy_bytes(scope, typed, length);
    for (char *at = name; *at; at++) {
        *at = (char)(*at == '-' ? '_' : tolower((unsigned char)*at));
        if (!isalnum((unsigned char)*at) && *at != '_')
            return NULL;
    }
    return length ? name : NULL;
}

static struct database_config *find_database(const struct config *config, const char *name) {
    for (size_t i = 0; i < config->database_count; i++)
        if (text_equal(config->databases[i].name, name))
            return &config->databases[i];
    return NULL;
}

static void put_database(struct scope *scope, struct config *config, const char *name, const char *url) {
    struct database_config *place = find_database(config, name);
    if (!place)
        place = SCOPE_PUSH(scope, config->databases, config->database_count);
    *place = (struct database_config){name, url};
}

// `pair` is NAME=URL.
static bool put_named(struct scope *scope, struct config *config, const char *pair, const char *form) {
    size_t length = strcspn(pair, "=");
    const char *name = database_name(scope, pair, length);
    if (!name || !pair[length])
        return scope_fail(scope, ERROR_USAGE, "write %sNAME=URL, with a NAME of letters, digits and _", form);
    const char *url = unquote_value(scope, pair + length + 1);
    if (*url)
        put_database(scope, config, name, url);
    return true;
}

static int compare_databases(const void *left, const void *right) {
    const char *a = ((const struct database_config *)left)->name;
    const char *b = ((const struct database_config *)right)->name;
    int order = text_equal(b, CONFIG_DEFAULT_DATABASE) - text_equal(a, CONFIG_DEFAULT_DATABASE);
    return order ? order : strverscmp(a, b);
}

static bool read_databases(const struct sources *sources, struct config *config) {
    struct scope *scope = sources->scope;
    const struct options *options = sources->options;
    for (char *const *entry = sources->environment; *entry; entry++)
        if (text_starts_with(*entry, NAMED_DATABASE) &&
            !put_named(scope, config, *entry + strlen(NAMED_DATABASE), NAMED_DATABASE))
            return false;
    const char *url = lookup(sources, "database-url", NULL);
    if (url)
        put_database(scope, config, CONFIG_DEFAULT_DATABASE, url);
    for (size_t i = 0; i < options->names.count; i++)
        if (text_equal(options->names.items[i], "named-database") &&
            !put_named(scope, config, options->values.items[i], "--named-database "))
            return false;
    bool implied =
        !config->database_count || variable(sources, "PGDATABASE") || variable(sources, "PGSERVICE");
    if (implied && !find_database(config, CONFIG_DEFAULT_DATABASE))
        put_database(scope, config, CONFIG_DEFAULT_DATABASE, NULL);
    qsort(config->databases, config->database_count, sizeof *config->databases, compare_databases);
    return true;
}

static bool read_logging(const struct sources *sources, struct config *config) {
    static const char *const levels[] = {
        [LOG_DEBUG] = "debug", [LOG_INFO] = "info", [LOG_WARNING] = "warning", [LOG_ERROR] = "error"};
    const char *format = lookup(sources, "log-format", "text");
    config->json_logs = strcasecmp(format, "json") == 0;
    if (!config->json_logs && strcasecmp(format, "text") != 0)
        return scope_fail(sources->scope, ERROR_USAGE, "the log format is text or json, not \"%s\"", format);
    const char *level = lookup(sources, "log-level", "info");
    for (config->log_level = LOG_DEBUG; config->log_level <= LOG_ERROR; config->log_level++)
        if (strcasecmp(level, levels[config->log_level]) == 0)
            return true;
    return scope_fail(sources->scope, ERROR_USAGE,
                      "the log level is debug, info, warning or error, not \"%s\"", level);
}

bool config_read(struct scope *scope, const struct options *options, char *const *environment,
                 struct config *out) {
    struct sources sources = {scope, options, environment};
    *out = (struct config){
        .redis.url = lookup(&sources, "redis-url", NULL),
        .redis.prefix = lookup(&sources, "prefix", "backfill"),
        .redis.ca_file = lookup(&sources, "redis-ca", NULL),
        .redis.certificate_file = lookup(&sources, "redis-cert", NULL),
        .redis.key_file = lookup(&sources, "redis-key", NULL),
        .redis.sentinel_password = lookup_exact(&sources, "sentinel-password"),
        .jobs_folder = lookup(&sources, "jobs", "./jobs"),
        .schema = lookup(&sources, "schema", "backfill"),
    };
    if (!read_logging(&sources, out))
        return false;
    if (strlen(out->schema) > LONGEST_SCHEMA_BYTES)
        return scope_fail(scope, ERROR_USAGE, "the schema's name may have %d bytes at most",
                          LONGEST_SCHEMA_BYTES);
    return read_databases(&sources, out);
}

const struct database_config *config_database(struct scope *scope, const struct config *config,
                                              const char *name) {
    const char *wanted = database_name(scope, name, strlen(name));
    const struct database_config *found = find_database(config, wanted);
    if (found)
        return found;
    struct strings known = {0};
    for (size_t i = 0; i < config->database_count; i++)
        strings_add(scope, &known, config->databases[i].name);
    const char *names = strings_join(scope, known, ", ");
    if (wanted)
        scope_set_error(scope, ERROR_USAGE, "no database is configured as \"%s\" (there are: %s)%s", wanted,
                        names, suggest_nearest(scope, wanted, known));
    else
        scope_set_error(scope, ERROR_USAGE, "--database takes a name (%s); a URL goes after --database-url",
                        names);
    return NULL;
}
