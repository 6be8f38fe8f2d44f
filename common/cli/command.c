#include "cli/command.h"

#include "job/settings.h"

static const struct flag common_flags[] = {
    {"env-file", "FILE", "read variables from a .env file; the environment wins over it; may be repeated",
     NULL},
    {"encoding", "NAME", "of CSV files, and of job and .env files that are not UTF-8, such as WINDOWS-1250",
     NULL},
    {"database-url", "URL", "the default database; without it, libpq's PG* variables", "DATABASE_URL"},
    {"named-database", "NAME=URL", "a further database or shard; may be repeated",
     "BACKFILL_DATABASE_<NAME>"},
    {"redis-url", "URL", "Redis (default: redis://127.0.0.1:6379)", "REDIS_URL"},
    {"redis-ca", "FILE", "certificates to trust for rediss:// (default: the system's)", "BACKFILL_REDIS_CA"},
    {"redis-cert", "FILE", "a client certificate for rediss://", "BACKFILL_REDIS_CERT"},
    {"redis-key", "FILE", "its private key, unless it is in the same file", "BACKFILL_REDIS_KEY"},
    {"sentinel-password", "TEXT", "the password of the sentinels themselves", "BACKFILL_SENTINEL_PASSWORD"},
    {"jobs", "FOLDER", "the jobs folder (default: ./jobs)", "BACKFILL_JOBS"},
    {"prefix", "TEXT", "the start of every Redis key (default: backfill)", "BACKFILL_PREFIX"},
    {"schema", "NAME", "where runs are kept (default: backfill)", "BACKFILL_SCHEMA"},
    {"log-format", "text|json", "the form of the lines on stderr (default: text)", "BACKFILL_LOG_FORMAT"},
    {"log-level", "LEVEL", "debug, info (the default), warning or error", "BACKFILL_LOG_LEVEL"},
    {"help", NULL, "print help; --help=man prints the man page, and --help=bash the completion script", NULL},
    {"version", NULL, "print the version", NULL},
    {0},
};

static void add_flags(struct scope *scope, struct flags *flags, const struct flag *table) {
    for (; table && table->name; table++)
        *SCOPE_PUSH(scope, flags->items, flags->count) = *table;
}

static void add_settings(struct scope *scope, struct flags *flags) {
    for (size_t i = 0; settings_info(i); i++) {
        const struct setting_info *info = settings_info(i);
        const char *help = scope_format(scope, "%s (default: %s)", info->help, info->fallback);
        *SCOPE_PUSH(scope, flags->items, flags->count) = (struct flag){info->name, info->value, help, NULL};
    }
}

struct flags command_flags(struct scope *scope, const struct command *command, enum flag_group groups) {
    struct flags flags = {0};
    if (command && (groups & FLAGS_OWN))
        add_flags(scope, &flags, command->flags);
    if (command && command->setting_flags && (groups & FLAGS_SETTINGS))
        add_settings(scope, &flags);
    if (groups & FLAGS_COMMON)
        add_flags(scope, &flags, common_flags);
    return flags;
}

struct flags command_settings(struct scope *scope) {
    struct flags flags = {0};
    add_settings(scope, &flags);
    return flags;
}

const char *command_title(struct scope *scope, const struct program *program, const struct command *command) {
    return command && command->name ? scope_format(scope, "%s %s", program->name, command->name)
                                    : program->name;
}
