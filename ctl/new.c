// backfillctl new.
#include "commands.h"

#include "cli/output.h"
#include "cli/servers.h"
#include "job/catalog.h"
#include "job/name.h"
#include "plan/relation.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

// As SQL spells them.
struct subject {
    const char *table;
    const char *key; // NULL if it is not known
};

// A draft names a column that no table has, so that it cannot be enqueued as it is.
static const char *draft(struct scope *scope, struct subject subject) {
    return scope_format(scope,
                        "-- Say here what this job does; `backfillctl jobs` shows it.\n"
                        "-- @table %s\n%s"
                        "UPDATE %s\n"
                        "SET column_to_fill = 'value'\n"
                        "WHERE column_to_fill IS NULL\n"
                        "  AND :batch; -- stands for \"this row is in this batch\"\n",
                        subject.table, subject.key ? scope_format(scope, "-- @key %s\n", subject.key) : "",
                        subject.table);
}

static bool read_subject(struct invocation *invocation, const char *table, struct subject *out) {
    struct scope *scope = invocation->scope;
    const char *database = options_value(&invocation->options, "database");
    struct servers servers;
    struct relation relation;
    if (!servers_open(scope, &invocation->config, database, false, &servers) ||
        !relation_read(scope, servers.databases->pg, table, &relation))
        return false;
    const struct rows *spelt = pg_query(
        scope, servers.databases->pg,
        "SELECT $1::regclass::text AS table, string_agg(quote_ident(name), ', ' ORDER BY position) AS key"
        " FROM unnest($2::text[]) WITH ORDINALITY part (name, position)",
        relation.name, sql_array(scope, columns_names(scope, relation_identity(&relation))));
    if (!spelt)
        return false;
    *out = (struct subject){rows_text(spelt, 0, "table"), rows_text(spelt, 0, "key")};
    if (strpbrk(scope_format(scope, "%s%s", out->table, out->key ? out->key : ""), "\r\n"))
        return scope_fail(scope, ERROR_USAGE,
                          "a job file cannot name a table or key that has a line end in its name");
    if (!out->key) {
        log_line(LOG_WARNING, "%s has no primary key or unique index; name an indexed column after @key",
                 out->table);
        out->key = "column_to_walk";
    }
    return true;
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
    struct catalog_entry *entries = NULL;
    size_t count = catalog_list(scope, folder, &entries);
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
    const char *name = catalog_name(scope, operands.items[0]);
    const char *folder = invocation->config.jobs_folder;
    const char *path = scope_format(scope, "%s/%s.sql", folder, name);
    const char *table = options_value(&invocation->options, "table");
    struct subject subject = {.table = "table_to_walk"};
    if (!name_check(scope, "job", name) || !check_free(scope, folder, name) ||
        (table && !read_subject(invocation, table, &subject)) ||
        !write_new_file(scope, folder, path, draft(scope, subject)))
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
    .flags =
        (const struct flag[]){
            {"table", "TABLE", "the table to walk, spelt as in SQL; its key is read from the database", NULL},
            {"database", "NAME", "the database that has the table", NULL},
            {0}},
    .run = run_new,
};
