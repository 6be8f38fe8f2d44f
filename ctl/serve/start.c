#include "serve/start.h"

#include "action.h"
#include "cli/describe.h"
#include "cli/survey.h"
#include "control/accept.h"
#include "control/launch.h"
#include "dry_run/dry_run.h"
#include "serve/offered.h"
#include "util/json.h"

#include <pthread.h>

struct order {
    const struct call *call;
    struct scope *scope;
    json_t *body;
    struct job job;
    struct launch_request request;
    struct servers servers;
    struct database *database; // the only one of `servers`
    bool dry_run;
    const char *accept; // the reason, or NULL
    struct outcome outcome;
};

static bool open_database(struct order *order, const char *name) {
    if (!servers_open(order->scope, order->call->config, name, true, &order->servers))
        return false;
    servers_reach(&order->servers);
    order->database = order->servers.databases;
    const struct error *problem = &order->database->problem.error;
    return database_usable(order->database) ||
           scope_fail(order->scope, problem->kind, "%s", problem->message);
}

// A misspelt dry_run must not start the job, so no other field is allowed.
static bool read_order(struct order *order) {
    struct scope *scope = order->scope;
    const char *folder = order->call->config->jobs_folder;
    const char *name, *database = CONFIG_DEFAULT_DATABASE;
    json_t *arguments = NULL, *settings = NULL;
    int dry = 0, again = 0;
    json_error_t error;
    if (json_unpack_ex(order->body, &error, JSON_STRICT, "{ss s?o s?o s?s s?b s?b s?s}", "job", &name, "args",
                       &arguments, "settings", &settings, "database", &database, "dry_run", &dry, "again",
                       &again, "accept", &order->accept) != 0)
        return scope_fail(
            scope, ERROR_USAGE,
            "the body takes job, and optionally args, settings, database, dry_run, again and accept: %s",
            error.text);
    if ((arguments && !json_is_object(arguments)) || (settings && !json_is_object(settings)))
        return scope_fail(scope, ERROR_USAGE, "args and settings must be objects of texts");
    if (order->accept && (dry || again || json_object_size(settings)))
        return scope_fail(scope, ERROR_USAGE, "accept does not go with dry_run, again or settings");
    order->dry_run = dry;
    struct launch_request *request = &order->request;
    *request = (struct launch_request){
        .job = &order->job, .jobs_folder = folder, .again = again, .started_by = call_author(order->call)};
    if (!offered_job(scope, folder, name, &order->job))
        return false;
    const char *obstacle = offered_obstacle(scope, &order->job);
    if (obstacle && !order->accept)
        return scope_fail(scope, ERROR_USAGE, "%s", obstacle);
    return (request->arguments = offered_arguments(scope, &order->job, arguments)) &&
           (request->settings = offered_settings(scope, settings)) && open_database(order, database);
}

// Each rehearsal writes to the application's tables before it rolls back, so they do not pile up.
static bool rehearse(struct order *order) {
    static pthread_mutex_t rehearsing = PTHREAD_MUTEX_INITIALIZER;
    struct scope *scope = order->scope;
    if (pthread_mutex_trylock(&rehearsing) != 0)
        return scope_fail(scope, ERROR_FAILED, "another rehearsal is under way; try again when it has ended");
    json_t *report = dry_run(scope, order->database->pg, order->database->name, &order->request);
    pthread_mutex_unlock(&rehearsing);
    if (!report)
        return false;
    order->outcome.message = scope_format(scope, "Rehearsed %s", describe_work(scope, report));
    order->outcome.details = json_pack("{sO}", "dry_run", report);
    return true;
}

static void conclude(struct order *order, const char *verb, json_t *run) {
    order->outcome.message = scope_format(order->scope, "%s %s", verb, describe_run(order->scope, run));
    order->outcome.details = json_pack("{sO}", "run", run);
}

// As enqueue does, it takes a run that is under way or has passed for what was asked.
static bool check_existing(struct order *order, const struct launch *launch, const json_t *run) {
    struct scope *scope = order->scope;
    bool under_way = json_get_flag(run, "active") && launch->state != RUN_UNDOING;
    if (!under_way && (order->request.again || !run_state_passes(launch->state)))
        return scope_fail(scope, ERROR_FAILED, "nothing was started, as %s is %s", describe_run(scope, run),
                          run_state_name(launch->state));
    if (launch->state == RUN_ACCEPTED)
        strings_add(scope, &order->outcome.warnings,
                    "nothing was started, as the job has been accepted; a retry of that run does its work");
    if (launch->state == RUN_SUCCEEDED)
        strings_add(scope, &order->outcome.warnings, "nothing was started, as the job has succeeded");
    if (launch->source_changed)
        strings_add(scope, &order->outcome.warnings,
                    "the job file has changed; the run keeps the SQL that it began with");
    if (under_way && json_object_size(order->request.settings))
        strings_add(scope, &order->outcome.warnings, "the run keeps its settings");
    return true;
}

static bool start(struct order *order) {
    struct scope *scope = order->scope;
    struct servers *servers = &order->servers;
    struct launch launch;
    if (!redis_connect(scope, servers->redis))
        return scope_explain(scope, "nothing was started");
    if (!launch_run(scope, order->database->pg, &order->request, &launch))
        return false;
    order->outcome.warnings = launch.warnings;
    json_t *run = survey_run(scope, order->database, launch.run);
    if (!run || (!launch.created && !check_existing(order, &launch, run)) ||
        !action_announce(scope, servers, run, &order->outcome.warnings))
        return false;
    json_object_set_new(run, "created", json_boolean(launch.created));
    conclude(order, launch.created ? "Started" : "Already enqueued:", run);
    return true;
}

static bool lacks_required_argument(const struct order *order) {
    for (size_t i = 0; i < order->job.argument_count; i++) {
        const struct job_argument *argument = &order->job.arguments[i];
        if (!argument->optional && !json_object_get(order->request.arguments, argument->name))
            return true;
    }
    return false;
}

// The request need not give every argument, as it cannot give SQL or a file. `*id` is NULL if no run fits.
static bool find_only_run(struct order *order, const char **id) {
    struct scope *scope = order->scope;
    const json_t *runs =
        survey_runs(scope, &order->servers, (struct report_filter){.job = order->job.name, .latest = true});
    if (!(runs = survey_narrow(scope, &order->servers, runs, order->request.arguments)))
        return false;
    *id = json_get_text(json_array_get(runs, 0), "id");
    return json_array_size(runs) <= 1 ||
           scope_fail(scope, ERROR_USAGE, "%s has several runs; give the arguments of one", order->job.name);
}

// Accepts the run that a start would find, where an argument that is left out has its default. If there is
// none, a new one records the acceptance.
static bool accept_job(struct order *order) {
    struct scope *scope = order->scope;
    struct servers *servers = &order->servers;
    struct acceptance acceptance = {call_author(order->call), order->accept};
    const char *id = NULL;
    if (lacks_required_argument(order) && !find_only_run(order, &id))
        return false;
    if (id && !control_accept(scope, order->database->pg, id, acceptance, &order->outcome.warnings))
        return false;
    if (!id)
        id = control_accept_job(scope, order->database->pg, &order->job, order->request.arguments, acceptance,
                                &order->outcome.warnings);
    json_t *run = id ? survey_run(scope, order->database, id) : NULL;
    if (!run || !action_announce(scope, servers, run, &order->outcome.warnings))
        return false;
    conclude(order, "Accepted", run);
    return true;
}

static bool carry_out(struct order *order) {
    if (order->accept)
        return accept_job(order);
    if (order->dry_run)
        return rehearse(order);
    return start(order);
}

struct response start_answer(const struct call *call) {
    struct order order = {.call = call, .scope = call->scope, .body = call_read_body(call)};
    if (!order.body || !read_order(&order) || !carry_out(&order))
        return response_failure(call->scope);
    return call_conclude(call, order.body, order.outcome);
}
