#include "start.h"

#include "recorded.h"

#include "cli/describe.h"
#include "cli/output.h"
#include "cli/survey.h"
#include "control/launch.h"
#include "util/json.h"

// With Redis down nothing may be recorded, but a bad job is the better thing to hear of. So the launch is
// rehearsed, and its complaint replaces the scope's error.
static void prefer_bad_job(struct scope *scope, const struct order *order) {
    struct error outage = scope->error;
    struct pg *pg = order->servers.databases[0].pg;
    bool sound = true;
    if (!options_has(order->options, "all") && pg_rehearse(scope, pg)) {
        struct launch_request request = order_request(order, order->jobs);
        struct launch launch;
        sound = launch_run(scope, pg, &request, &launch) || scope->error.kind != ERROR_USAGE;
    }
    pg_disconnect(pg);
    if (sound)
        scope_set_error(scope, outage.kind, "%s; nothing was enqueued (--inline needs no Redis)",
                        outage.message);
}

static void explain_existing(struct scope *scope, const struct order *order, const json_t *run) {
    const char *name = describe_run(scope, run);
    enum run_state state = run_state_of(run);
    bool active = json_get_flag(run, "active");
    if (json_get_flag(run, "source_changed"))
        log_line(LOG_WARNING,
                 "the job file has changed since %s began; the run keeps the SQL that it began with", name);
    if (active && json_object_size(order->settings))
        log_line(LOG_WARNING, "%s keeps its settings; `backfillctl set` changes them", name);
    if (!options_has(order->options, "again")) {
        if (state == RUN_SUCCEEDED && !options_has(order->options, "all") && !order->unfiled)
            log_line(LOG_INFO, "not started again; --again starts a new run");
    } else if (active) {
        log_line(LOG_WARNING, "--again starts nothing while %s is under way", name);
    } else {
        log_line(
            LOG_ERROR,
            "--again would repeat the rows that %s has finished; add --from-start if that is what you want",
            name);
    }
}

// Whether the run cannot begin until someone mends an earlier one.
static bool is_stranded(const struct launch *launch, const json_t *run, const json_t *earlier_runs) {
    bool stranded = launch->stranded;
    for (size_t i = 0; launch->after.count && i < json_array_size(earlier_runs); i++) {
        const json_t *earlier = json_array_get(earlier_runs, i);
        stranded |= json_get_flag(earlier, "stranded") &&
                    strings_contain(launch->after, json_get_text(earlier, "job")) &&
                    text_equal(json_get_text(earlier, "database"), json_get_text(run, "database"));
    }
    return stranded && json_get_flag(run, "active") && !json_get_text(run, "started_at");
}

static bool add_run(struct scope *scope, struct order *order, const struct database *database,
                    const struct launch *launch, json_t *runs) {
    json_t *run = survey_run(scope, database, launch->run);
    if (!run)
        return false;
    json_object_update_new(run,
                           json_pack("{so sb sb so}", "after", json_from_strings(launch->after), "created",
                                     launch->created, "source_changed", launch->source_changed, "warnings",
                                     json_from_strings(launch->warnings)));
    json_object_set_new(run, "stranded", json_boolean(is_stranded(launch, run, runs)));
    json_array_append(runs, run);
    json_object_set_new(run, "notes", json_from_strings(launch->notes));
    for (size_t i = 0; i < launch->notes.count; i++)
        log_line(LOG_INFO, "%s", launch->notes.items[i]);
    output_warnings(launch->warnings);
    if (!launch->created)
        explain_existing(scope, order, run);
    const char *problem = json_get_flag(run, "active") ? servers_announce(scope, &order->servers, run) : NULL;
    if (problem)
        log_line(LOG_WARNING, "%s; the run is recorded, and workers will pick it up", problem);
    return true;
}

static bool start_run(struct scope *scope, struct order *order, const struct database *database,
                      const struct job *job, json_t *runs) {
    struct launch_request request = order_request(order, job);
    struct precedence *earlier = order->earlier ? &order->earlier[database - order->servers.databases] : NULL;
    request.earlier = earlier;
    struct launch launch;
    if (!launch_run(scope, database->pg, &request, &launch) ||
        (earlier && !precedence_add_run(scope, database->pg, earlier, launch.run))) {
        if (earlier)
            precedence_add_refused(earlier, job);
        return false;
    }
    if (launch.lapse)
        log_line(LOG_INFO, "%s is started again: %s", job->name, launch.lapse);
    return add_run(scope, order, database, &launch, runs);
}

static bool is_listed(const json_t *runs, const struct database *database, const char *id) {
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        if (text_equal(json_get_text(run, "id"), id) &&
            text_equal(json_get_text(run, "database"), database->name))
            return true;
    }
    return false;
}

static bool add_recorded_in(struct scope *scope, struct order *order, const struct database *database,
                            json_t *runs, bool *known) {
    struct strings ids;
    bool added = recorded_list(scope, order, database, &ids, known);
    for (size_t i = 0; added && i < ids.count; i++) {
        struct launch launch;
        if (!is_listed(runs, database, ids.items[i]))
            added = launch_find(scope, database->pg, ids.items[i], &launch) &&
                    add_run(scope, order, database, &launch, runs);
    }
    return added;
}

static enum exit_code add_recorded(struct scope *scope, struct order *order, json_t *runs) {
    enum exit_code code = EXIT_FINE;
    bool known = false;
    for (size_t i = 0; i < order->servers.database_count; i++) {
        const struct database *database = &order->servers.databases[i];
        if (database_usable(database) && !add_recorded_in(scope, order, database, runs, &known))
            code = servers_log_error(scope, code);
    }
    if (order->missing && !known) {
        log_line(LOG_ERROR, "%s", order->missing);
        return exit_code_worse(code, EXIT_USAGE);
    }
    if (order->missing && !order->unfiled)
        log_line(LOG_INFO, "there is no jobs folder %s, so only the runs of migrations are taken",
                 order->servers.config->jobs_folder);
    return code;
}

enum exit_code start_order(struct scope *scope, struct order *order, json_t *runs) {
    struct servers *servers = &order->servers;
    if (servers->redis && !redis_connect(scope, servers->redis)) {
        prefer_bad_job(scope, order);
        return servers_log_error(scope, EXIT_FINE);
    }
    if (order->job_count > 1)
        order->earlier = scope_alloc(scope, servers->database_count * sizeof *order->earlier);
    for (size_t i = 0; order->earlier && i < servers->database_count; i++)
        order->earlier[i] = precedence_new(scope);
    enum exit_code code = order_carry_out(order, start_run, runs);
    if (order->missing || (options_has(order->options, "all") && options_has(order->options, "inline")))
        code = exit_code_worse(code, add_recorded(scope, order, runs));
    return code;
}
