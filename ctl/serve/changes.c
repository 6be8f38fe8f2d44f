#include "serve/changes.h"

#include "action.h"
#include "cli/describe.h"
#include "cli/survey.h"
#include "job/name.h"
#include "serve/offered.h"
#include "util/json.h"

struct change {
    struct scope *scope;
    struct servers *servers;
    json_t *body;
    json_t *run; // NULL if the path names none
    const char *job;
    const char *author;
    struct strings warnings;
};

// A misspelt field must not widen a pause from one job to everything.
static bool read_target(struct change *change) {
    const json_t *job = change->run ? NULL : json_object_get(change->body, "job");
    change->job = json_string_value(job);
    if (json_object_size(change->body) != (change->job ? 1 : 0))
        return scope_fail(change->scope, ERROR_USAGE, "the body must be {}%s",
                          change->run ? "" : " or {\"job\": \"NAME\"}");
    return !change->job || name_check(change->scope, "job", change->job);
}

static const char *describe_target(const struct change *change) {
    if (change->run)
        return describe_run(change->scope, change->run);
    return change->job ? scope_format(change->scope, "every run of %s", change->job) : "everything";
}

static struct response perform(const struct call *call, bool (*act)(struct change *), const char *verb) {
    struct change change = {.scope = call->scope,
                            .servers = call->servers,
                            .body = call_read_body(call),
                            .author = call_author(call)};
    if (!change.body)
        return response_failure(call->scope);
    if (call->run) {
        struct response refusal;
        const json_t *runs =
            survey_runs(call->scope, call->servers, (struct report_filter){.run = call->run});
        if (!(change.run = call_pick_run(call, runs, &refusal)))
            return refusal;
    }
    if (!act(&change))
        return response_failure(call->scope);
    const char *message = scope_format(call->scope, "%s %s", verb, describe_target(&change));
    return call_conclude(call, change.body,
                         (struct outcome){.message = message, .warnings = change.warnings});
}

static bool pause_target(struct change *change) {
    if (change->run && !json_get_flag(change->run, "active"))
        return scope_fail(change->scope, ERROR_FAILED, "%s has already ended: it is %s",
                          describe_target(change), json_get_text(change->run, "state"));
    return read_target(change) &&
           action_pause(change->scope, change->servers, change->job, change->run, 0, &change->warnings);
}

static void name_runs_still_paused(struct change *change) {
    struct scope *scope = change->scope;
    struct report_filter filter = {
        .run = json_get_text(change->run, "id"), .job = change->job, .active = true};
    json_t *runs = survey_runs(scope, change->servers, filter);
    survey_consult_redis(scope, change->servers, runs);
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        if (run_state_of(run) == RUN_PAUSED)
            strings_add(scope, &change->warnings,
                        scope_format(scope, "%s stays paused: %s", describe_run(scope, run),
                                     json_get_text(run, "reason")));
    }
}

static bool resume_target(struct change *change) {
    if (!read_target(change) ||
        !action_resume(change->scope, change->servers, change->job, change->run, &change->warnings))
        return false;
    if (!servers_first_problem(change->servers))
        name_runs_still_paused(change);
    return true;
}

static bool cancel_run(struct change *change) {
    return read_target(change) &&
           action_cancel(change->scope, change->servers, change->run, &change->warnings);
}

static bool complete_run(struct change *change) {
    return read_target(change) &&
           action_complete(change->scope, change->servers, change->run, &change->warnings);
}

static bool retry_run(struct change *change) {
    json_t *given = json_object_get(change->body, "settings");
    if (json_object_size(change->body) != json_is_object(given))
        return scope_fail(change->scope, ERROR_USAGE,
                          "the body must be {} or {\"settings\": {\"NAME\": \"VALUE\"}}");
    const json_t *settings = offered_settings(change->scope, given);
    return settings && action_prepare(change->scope, change->servers, change->run, settings) &&
           action_retry(change->scope, change->servers, change->run, NULL, &change->warnings);
}

static bool accept_run(struct change *change) {
    struct acceptance acceptance = {change->author, json_get_text(change->body, "reason")};
    if (!acceptance.reason || json_object_size(change->body) != 1)
        return scope_fail(change->scope, ERROR_USAGE, "the body must be {\"reason\": \"TEXT\"}");
    return action_accept(change->scope, change->servers, change->run, acceptance, &change->warnings);
}

static bool retune_run(struct change *change) {
    if (!json_object_size(change->body))
        return scope_fail(change->scope, ERROR_USAGE, "name a setting, as in {\"max-rate\": \"5000\"}");
    const json_t *settings = offered_settings(change->scope, change->body);
    return settings && action_set(change->scope, change->servers, change->run, settings, &change->warnings);
}

struct response change_pause(const struct call *call) {
    return perform(call, pause_target, "Paused");
}

struct response change_resume(const struct call *call) {
    return perform(call, resume_target, "Lifted the pause on");
}

struct response change_cancel(const struct call *call) {
    return perform(call, cancel_run, "Cancelled");
}

struct response change_complete(const struct call *call) {
    return perform(call, complete_run, "Completing");
}

struct response change_retry(const struct call *call) {
    return perform(call, retry_run, "Retrying");
}

struct response change_accept(const struct call *call) {
    return perform(call, accept_run, "Accepted");
}

struct response change_set(const struct call *call) {
    return perform(call, retune_run, "Retuned");
}
