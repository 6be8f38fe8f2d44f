// Where the servers and the jobs are: from flags, else from variables. An empty value counts as unset,
// and stray quotes and white space around one are dropped.
#pragma once

#include "cli/options.h"
#include "redis/options.h"
#include "util/log.h"

#define CONFIG_DEFAULT_DATABASE "default"

struct database_config {
    const char *name; // in lower case
    const char *url;  // NULL: libpq's own variables
};

struct config {
    // At least one: "default" first, then the others by name. Beside named databases there is a "default"
    // only if DATABASE_URL, PGDATABASE or PGSERVICE names one.
    struct database_config *databases;
    size_t database_count;
    struct redis_options redis;
    const char *jobs_folder;
    const char *schema;
    bool json_logs;
    enum log_level log_level;
};

// `environment` is as `environ`. Errors are ERROR_USAGE, and never quote a URL.
bool config_read(struct scope *scope, const struct options *options, char *const *environment,
                 struct config *out);

// Whatever the name's letter case. NULL with ERROR_USAGE if there is none.
const struct database_config *config_database(struct scope *scope, const struct config *config,
                                              const char *name);
