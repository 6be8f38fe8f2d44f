// backfillctl test: runs JOB.test.sql in one transaction, and rolls it back.
#include "commands.h"
#include "test_file.h"
#include "test_run.h"

#include "cli/describe.h"
#include "cli/output.h"
#include "cli/servers.h"
#include "job/folder.h"
#include "job/source.h"

#include <string.h>
#include <unistd.h>

enum {
    LOCK_WAIT_MS = 5000,
    MOST_ROWS_SHOWN = 20,
};

struct trial {
    struct scope *scope;
    struct test_file file;
    struct test_run run;
    const json_t *arguments; // from the command line
    int64_t passed, failed;
};

static bool read_test(struct scope *scope, const char *folder, const char *reference, struct test_file *out) {
    const char *job = job_folder_path(scope, folder, reference);
    const char *beside = scope_format(scope, "%s/", folder);
    if (job) {
        const char *slash = strrchr(job, '/');
        beside = slash ? scope_copy_bytes(scope, job, (size_t)(slash + 1 - job)) : "";
    }
    const char *path =
        scope_format(scope, "%s%s.test.sql", beside, job_folder_name(scope, job ? job : reference));
    if (access(path, F_OK) != 0)
        return scope_fail(scope, ERROR_USAGE, "there is no %s; `backfillctl test --help` says what it holds",
                          path);
    const char *source = source_read(scope, path);
    return source && test_file_parse(scope, path, source, out);
}

static const struct rows *execute(const struct trial *trial, const struct test_entry *entry) {
    struct pg *pg = trial->run.pg;
    pg_begin(trial->scope, pg, (struct transaction){.lock_timeout_ms = LOCK_WAIT_MS});
    const struct rows *rows = pg_run(trial->scope, pg, sql_new(trial->scope, "%s", entry->statement.text));
    return pg_end(trial->scope, pg, rows != NULL) ? rows : NULL;
}

static const char *spell_value(struct scope *scope, const char *value) {
    if (!value)
        return "NULL";
    if (!*value)
        return "''";
    return text_printable(scope, value);
}

// As "-- =>" lines spell them.
static struct strings spell_rows(struct scope *scope, const struct rows *rows) {
    struct strings lines = {0};
    for (size_t row = 0; row < rows->count; row++) {
        struct strings values = {0};
        for (size_t i = 0; i < rows->width; i++)
            strings_add(scope, &values, spell_value(scope, rows->items[row][i]));
        strings_add(scope, &lines, strings_join(scope, values, " | "));
    }
    if (!lines.count)
        strings_add(scope, &lines, "(no rows)");
    return lines;
}

// Columns may be lined up, so the spaces around a bar do not count.
static const char *squeezed(struct scope *scope, struct strings lines) {
    const char *all = strings_join(scope, lines, "\n");
    struct text text = {.scope = scope};
    for (const char *at = all; *at;) {
        size_t spaces = strspn(at, " ");
        bool beside_bar = (at > all && at[-1] == '|') || at[spaces] == '|';
        if (!beside_bar)
            text_add_bytes(&text, at, spaces);
        at += spaces;
        size_t others = strcspn(at, " ");
        text_add_bytes(&text, at, others);
        at += others;
    }
    return text_string(&text);
}

static bool all_true(const struct rows *rows) {
    bool holds = rows->count && rows->width;
    for (size_t i = 0; i < rows->count * rows->width; i++)
        holds &= rows->fields[i % rows->width].type == TYPE_BOOLEAN &&
                 text_equal(rows->items[i / rows->width][i % rows->width], "t");
    return holds;
}

static void show_rows(const char *label, struct strings lines) {
    for (size_t i = 0; i < lines.count && i < MOST_ROWS_SHOWN; i++)
        output_line("  %-9s %s", i ? "" : label, lines.items[i]);
    if (lines.count > MOST_ROWS_SHOWN)
        output_line("  %-9s and %zu more", "", lines.count - MOST_ROWS_SHOWN);
}

static void judge(struct trial *trial, const struct test_entry *entry, const struct rows *rows) {
    struct scope *scope = trial->scope;
    struct strings got = spell_rows(scope, rows);
    struct strings expected = entry->expected;
    bool passed = text_equal(squeezed(scope, got), squeezed(scope, expected));
    const char *truth = "true";
    if (!expected.count) {
        expected = (struct strings){&truth, 1};
        passed = all_true(rows);
    }
    if (passed) {
        trial->passed++;
        return;
    }
    trial->failed++;
    const char *text = entry->statement.text;
    output_line("%s:%d: failed: %.*s%s", trial->file.path, entry->line, (int)strcspn(text, "\n"), text,
                strchr(text, '\n') ? " ..." : "");
    show_rows("expected:", expected);
    show_rows("got:", got);
}

static bool perform(struct trial *trial, const struct test_entry *entry) {
    if (entry->verb == TEST_UNDO)
        return test_run_undo(trial->scope, &trial->run);
    if (entry->verb == TEST_RUN) {
        json_object_update(entry->arguments, (json_t *)trial->arguments);
        return test_run_start(trial->scope, &trial->run, entry->arguments);
    }
    const struct rows *rows = execute(trial, entry);
    if (rows && entry->verb == TEST_ASSERT)
        judge(trial, entry, rows);
    return rows != NULL;
}

static bool perform_all(struct trial *trial) {
    for (size_t i = 0; i < trial->file.count; i++) {
        const struct test_entry *entry = &trial->file.entries[i];
        if (perform(trial, entry))
            continue;
        int within = entry->statement.count && trial->scope->error.line ? trial->scope->error.line - 1 : 0;
        return scope_explain(trial->scope, "%s:%d", trial->file.path, entry->line + within);
    }
    return true;
}

static enum exit_code run_test(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    const struct options *options = &invocation->options;
    const char *folder = invocation->config.jobs_folder;
    const char *database = options_value(options, "database");
    struct trial trial = {.scope = scope, .run.jobs_folder = folder};
    struct servers servers;
    if (!options->operands.count) {
        scope_set_error(scope, ERROR_USAGE, "name a job; see `backfillctl test --help`");
        return EXIT_USAGE;
    }
    if (!job_folder_load(scope, folder, options->operands.items[0], &trial.run.job) ||
        !read_test(scope, folder, options->operands.items[0], &trial.file) ||
        !(trial.arguments = options_pairs(scope, options, 1)) ||
        !servers_open(scope, &invocation->config, database ? database : CONFIG_DEFAULT_DATABASE, false,
                      &servers))
        return EXIT_USAGE;
    trial.run.pg = servers.databases->pg;
    if (!pg_rehearse(scope, trial.run.pg) || !perform_all(&trial))
        return EXIT_NOT_SUCCEEDED;
    const char *all = describe_amount(scope, trial.passed + trial.failed, "assertion", "assertions");
    if (trial.failed)
        output_line("%s: %s of %s failed", trial.file.path, sql_integer(scope, trial.failed), all);
    else
        output_line("%s: %s passed", trial.file.path, all);
    return trial.failed ? EXIT_NOT_SUCCEEDED : EXIT_FINE;
}

const struct command test_command = {
    .name = "test",
    .operands = "JOB [name=value ...]",
    .summary = "run JOB.test.sql on a development database, and roll it back",
    .details =
        "The file lies beside the job. It holds SQL that sets rows up, a line \"-- @run\", which runs the "
        "job in batches of 2, and then queries. Each must give true, or the rows that \"-- =>\" lines after "
        "it spell out. A line \"-- @undo\" takes the run back.\n"
        "It needs no Redis, and holds its locks until it ends.",
    .example = "backfillctl test backfill_org_id",
    .flags = (const struct flag[]){{"database", "NAME", "test on this named database", NULL}, {0}},
    .run = run_test,
};
