#include "cli/servers.h"

#include "queue/progress.h"
#include "queue/queue.h"
#include "store/schema.h"
#include "util/json.h"

static void close_database(void *resource) {
    struct database *database = resource;
    pg_free(database->pg);
    scope_free(&database->problem);
}

bool servers_open(struct scope *scope, const struct config *config, const char *only, bool with_redis,
                  struct servers *out) {
    const struct database_config *first = only ? config_database(scope, config, only) : config->databases;
    if (!first)
        return false;
    *out = (struct servers){.config = config, .database_count = only ? 1 : config->database_count};
    out->databases = scope_alloc(scope, out->database_count * sizeof *out->databases);
    for (size_t i = 0; i < out->database_count; i++) {
        out->databases[i].name = first[i].name;
        out->databases[i].pg = pg_new(first[i].url, config->schema);
        scope_defer(scope, close_database, &out->databases[i]);
    }
    if (with_redis)
        out->redis = redis_new(scope, &config->redis);
    return out->redis || !with_redis;
}

void database_blame(struct scope *scope, struct database *database) {
    scope_free(&database->problem);
    scope_set_error(&database->problem, scope->error.kind, "%s", scope->error.message);
    scope_clear_error(scope);
}

// Nothing that is stored tells a shard from the one it was cloned from, but the server's start does.
static const char *identify(struct scope *scope, struct database *database) {
    const struct rows *found = pg_query(scope, database->pg,
                                        "SELECT extract(epoch FROM pg_postmaster_start_time()) || ' ' ||"
                                        " current_database()");
    return found && schema_exists(scope, database->pg, &database->has_schema) ? rows_first(found) : NULL;
}

void servers_reach(struct servers *servers) {
    struct scope scope = {0};
    struct strings identities = {0};
    for (size_t i = 0; i < servers->database_count; i++) {
        struct database *database = &servers->databases[i];
        scope_free(&database->problem);
        database->same_as = NULL;
        const char *identity = identify(&scope, database);
        if (!identity)
            database_blame(&scope, database);
        for (size_t j = 0; identity && j < i && !database->same_as; j++)
            if (text_equal(identity, identities.items[j]))
                database->same_as = &servers->databases[j];
        strings_add(&scope, &identities, identity);
    }
    scope_free(&scope);
}

bool database_usable(const struct database *database) {
    return !database->same_as && database->problem.error.kind == ERROR_NONE;
}

struct database *servers_database_of(const struct servers *servers, const json_t *run) {
    struct database *database = servers->databases;
    while (!text_equal(database->name, json_get_text(run, "database")))
        database++;
    return database;
}

const struct database *servers_first_problem(const struct servers *servers) {
    for (size_t i = 0; i < servers->database_count; i++)
        if (servers->databases[i].problem.error.kind != ERROR_NONE)
            return &servers->databases[i];
    return NULL;
}

const char *database_problem(struct scope *scope, const struct servers *servers,
                             const struct database *database) {
    const char *message = database->problem.error.message;
    return servers->config->database_count > 1
               ? scope_format(scope, "database %s: %s", database->name, message)
               : scope_copy(scope, message);
}

enum exit_code servers_complain(const struct servers *servers) {
    struct scope scope = {0};
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < servers->database_count; i++) {
        const struct database *database = &servers->databases[i];
        const struct error *error = &database->problem.error;
        if (error->kind == ERROR_NONE)
            continue;
        log_line(LOG_ERROR, "%s", database_problem(&scope, servers, database));
        code = exit_code_worse(code, error_exit_code(error));
    }
    scope_free(&scope);
    return code;
}

enum exit_code servers_log_error(struct scope *scope, enum exit_code code) {
    log_error(&scope->error);
    code = exit_code_worse(code, error_exit_code(&scope->error));
    scope_clear_error(scope);
    return code;
}

const char *servers_announce(struct scope *scope, const struct servers *servers, const json_t *run) {
    const struct database *database = servers_database_of(servers, run);
    const char *id = json_get_text(run, "id");
    struct turns turns;
    if (!servers->redis || (turns_list(scope, database->pg, id, &turns) &&
                            queue_offer(scope, servers->redis, database->name, turns) &&
                            progress_refresh(scope, servers->redis, database->pg, database->name, id)))
        return NULL;
    const char *problem = scope->error.message;
    scope_clear_error(scope);
    return problem;
}
