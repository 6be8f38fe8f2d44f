// backfillctl new.
#include "commands.h"

#include "catalog/table.h"
#include "cli/output.h"
#include "cli/servers.h"
#include "job/folder.h"
#include "job/name.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

// A draft names a column that no table has, so that it cannot be enqueued as it is.
static const char *draft(struct scope *scope, const char *table) {
    return scope_format(scope,
                        "-- Say here what this job does; `backfillctl jobs` shows it.\n"
                        "UPDATE %s\n"
                        "SET column_to_fill = 'value'\n"
                        "WHERE column_to_fill IS NULL;\n",
                        table);
}

// Replaces `*table` by the database's own spelling.
static bool find_table(struct invocation *invocation, const char **table) {
    struct scope *scope = invocation->scope;
    const char *database = options_value(&invocation->options, "database");
    struct servers servers;
    if (!servers_open(scope, &invocation->config, database, false, &servers))
        return false;
    const struct table *found =
        catalog_require_table(&(struct catalog){.scope = scope, .pg = servers.databases->pg}, *table);
    if (found)
        *table = found->short_name;
    return found != NULL;
}

static bool write_new_file(struct scope *scope, const char *folder, const char *path, const char *source) {
    if (mkdir(folder, S_IRWXU | S_IRWXG | S_IRWXO) != 0 && errno != EEXIST)
        return scope_fail(scope, ERROR_USAGE, "cannot make the jobs folder %s: %m", folder);
    FILE *file = fopen(path, "wx");
    if (!file)
        return scope_fail(scope, ERROR_USAGE, "cannot write %s: %m", path);
    bool written = fputs(source, file) >= 0;
    if (fclose(file) == 0 && written)
        return true;
    scope_set_error(scope, ERROR_USAGE, "cannot write %s: %m", path);
    remove(path);
    return false;
}

static bool check_free(struct scope *scope, const char *folder, const char *name) {
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(scope, folder, &entries);
    for (size_t i = 0; i < count; i++)
        if (text_equal(entries[i].name, name))
            return scope_fail(scope, ERROR_USAGE, "there is a job %s already (%s); choose another name", name,
                              entries[i].built_in ? "built in" : scope_format(scope, "in %s", folder));
    const char *dot = strrchr(name, '.');
    return !text_equal(dot, ".test") ||
           scope_fail(scope, ERROR_USAGE, "a name that ends in .test is that of a job's test");
}

static enum exit_code run_new(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    struct strings operands = invocation->options.operands;
    if (operands.count != 1 || strchr(operands.items[0], '/')) {
        scope_set_error(scope, ERROR_USAGE, "give one name for the new job; --jobs says where its file goes");
        return EXIT_USAGE;
    }
    const char *name = job_folder_name(scope, operands.items[0]);
    const char *folder = invocation->config.jobs_folder;
    const char *path = scope_format(scope, "%s/%s.sql", folder, name);
    const char *table = options_value(&invocation->options, "table");
    if (!name_check(scope, "job", name) || !check_free(scope, folder, name) ||
        (table && !find_table(invocation, &table)) ||
        !write_new_file(scope, folder, path, draft(scope, table ? table : "table_to_change")))
        return EXIT_USAGE;
    output_line("%s", path);
    log_line(LOG_INFO, "edit it, then rehearse it with `enqueue %s --dry-run`", name);
    return EXIT_FINE;
}

const struct command new_command = {
    .name = "new",
    .operands = "JOB",
    .summary = "write a job file to start from",
    .details = "It prints the path of the new file, and never replaces one.",
    .example = "backfillctl new fill_locale --table users",
    .flags = (const struct flag[]){{"table", "TABLE", "the table to change, spelt as in SQL", NULL},
                                   {"database", "NAME", "the database that has the table", NULL},
                                   {0}},
    .run = run_new,
};
