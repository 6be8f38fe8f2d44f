#include "order.h"

#include "job/argument.h"
#include "job/folder.h"
#include "job/layout.h"
#include "job/source.h"
#include "job/unnamed.h"
#include "util/ordering.h"

#include <string.h>
#include <unistd.h>

// Keeps the order by name as far as @after allows. A cycle is left as it is, for the launch to report.
static void sort_by_after(struct scope *scope, struct order *order) {
    struct ordered *items = scope_alloc(scope, order->job_count * sizeof *items);
    for (size_t i = 0; i < order->job_count; i++)
        items[i] = (struct ordered){order->jobs[i].name, order->jobs[i].after};
    const size_t *places = ordering_sort(scope, items, order->job_count);
    struct job *sorted = scope_alloc(scope, order->job_count * sizeof *sorted);
    for (size_t i = 0; i < order->job_count; i++)
        sorted[i] = order->jobs[places[i]];
    order->jobs = sorted;
}

// Takes the scope's error, which says that a file is missing, as one that can wait.
static bool look_in_database(struct scope *scope, struct order *order) {
    if (!options_has(order->options, "inline") || options_has(order->options, "again"))
        return false;
    order->missing = scope->error.message;
    scope_clear_error(scope);
    return true;
}

static bool is_unknown_name(struct scope *scope, const char *folder, const char *reference) {
    return text_equal(reference, job_folder_name(scope, reference)) &&
           !strings_contain(job_folder_names(scope, folder), reference);
}

static bool read_all_jobs(struct scope *scope, const char *folder, struct order *order) {
    if (order->options->operands.count)
        return scope_fail(scope, ERROR_USAGE, "--all takes no job and no arguments");
    if (access(folder, R_OK) != 0) {
        scope_set_error(scope, ERROR_USAGE, "cannot read the jobs folder %s: %m; set BACKFILL_JOBS or --jobs",
                        folder);
        return look_in_database(scope, order);
    }
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(scope, folder, &entries);
    for (size_t i = 0; i < count; i++) {
        struct job job;
        if (entries[i].built_in)
            continue;
        if (layout_is_down(entries[i].name)) {
            log_line(LOG_INFO, "%s is left out, as its name says that it is a way back", entries[i].name);
            continue;
        }
        if (!job_folder_load_entry(scope, folder, entries[i], &job))
            return false;
        if (argument_any_required(&job))
            log_line(LOG_INFO, "%s is left out, as it needs arguments", job.name);
        else
            *SCOPE_PUSH(scope, order->jobs, order->job_count) = job;
    }
    if (!order->job_count && !options_has(order->options, "inline"))
        log_line(LOG_INFO, "%s holds no job to enqueue", folder);
    sort_by_after(scope, order);
    return true;
}

static bool read_text(struct scope *scope, const char *origin, const char *source, struct order *order) {
    return source && unnamed_parse(scope, options_value(order->options, "name"), origin, source,
                                   SCOPE_PUSH(scope, order->jobs, order->job_count));
}

static bool read_jobs(struct scope *scope, const char *folder, struct order *order) {
    const struct options *options = order->options;
    const char *command = options_value(options, "command");
    if (command)
        return read_text(scope, "-c", source_decode(scope, "-c", command, strlen(command)), order);
    if (options->operands.count && text_equal(options->operands.items[0], "-"))
        return read_text(scope, "stdin", source_read_from(scope, "stdin", stdin), order);
    if (options_has(options, "all"))
        return read_all_jobs(scope, folder, order);
    if (!options->operands.count)
        return scope_fail(scope, ERROR_USAGE,
                          "name a job, or give -c SQL or --all; see `enqueue --help` and `backfillctl jobs`");
    const char *reference = options->operands.items[0];
    if (strchr(reference, ' ') && !job_folder_path(scope, folder, reference))
        return scope_fail(scope, ERROR_USAGE, "\"%.40s\" is not a job's name; to run SQL, put -c before it",
                          reference);
    struct job *job = SCOPE_PUSH(scope, order->jobs, order->job_count);
    if (options_has(options, "name"))
        return job_folder_load_as(scope, folder, reference, options_value(options, "name"), job);
    bool unknown = is_unknown_name(scope, folder, reference);
    if (job_folder_load(scope, folder, reference, job))
        return true;
    order->job_count = 0;
    order->unfiled = text_valid_utf8(scope, reference, strlen(reference));
    return unknown && look_in_database(scope, order);
}

static bool open_servers(struct invocation *invocation, bool with_redis, struct servers *out) {
    const struct config *config = &invocation->config;
    const char *only = options_value(&invocation->options, "database");
    if (!only && !options_has(&invocation->options, "all-databases")) {
        only = CONFIG_DEFAULT_DATABASE;
        if (!text_equal(config->databases[0].name, only))
            return scope_fail(
                invocation->scope, ERROR_USAGE,
                "DATABASE_URL is not set; say where to run, with --database %s or --all-databases",
                config->databases[0].name);
    }
    return servers_open(invocation->scope, config, only, with_redis, out);
}

bool order_read(struct invocation *invocation, bool with_redis, struct order *out) {
    struct scope *scope = invocation->scope;
    const struct options *options = &invocation->options;
    *out = (struct order){.options = options};
    if (!read_jobs(scope, invocation->config.jobs_folder, out))
        return false;
    size_t first_argument = options_has(options, "command") ? 0 : 1;
    out->arguments = options_pairs(scope, options, first_argument);
    out->settings = out->arguments ? options_settings(scope, options) : NULL;
    return out->settings && open_servers(invocation, with_redis, &out->servers);
}

struct launch_request order_request(const struct order *order, const struct job *job) {
    return (struct launch_request){
        .job = job,
        .arguments = order->arguments,
        .settings = order->settings,
        .jobs_folder = order->servers.config->jobs_folder,
        .reads_files = true,
        .again = options_has(order->options, "again"),
        .from_start = options_has(order->options, "from-start"),
    };
}

static enum exit_code complain(struct scope *scope, const struct servers *servers, struct database *database,
                               enum exit_code code) {
    if (scope->error.kind == ERROR_OUTAGE) {
        database_blame(scope, database);
        return code;
    }
    if (servers->database_count > 1)
        scope_prefix_error(scope, "database %s", database->name);
    return servers_log_error(scope, code);
}

enum exit_code order_carry_out(struct order *order, order_task *task, json_t *results) {
    struct servers *servers = &order->servers;
    servers_reach(servers);
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < order->job_count; i++) {
        for (size_t j = 0; j < servers->database_count; j++) {
            struct database *database = &servers->databases[j];
            struct scope own = {0};
            if (database_usable(database) && !task(&own, order, database, &order->jobs[i], results))
                code = complain(&own, servers, database, code);
            scope_free(&own);
        }
    }
    return exit_code_worse(code, servers_complain(servers));
}
