// backfillctl accept.
#include "commands.h"
#include "target.h"

#include "cli/describe.h"
#include "cli/output.h"
#include "cli/shards.h"
#include "control/accept.h"
#include "input/load.h"
#include "job/folder.h"
#include "store/state.h"
#include "util/json.h"
#include "util/user.h"

static bool announce(struct scope *scope, const struct servers *servers, const struct database *database,
                     const char *id, struct strings notes) {
    output_warnings(notes);
    const json_t *run = survey_run(scope, database, id);
    if (!run)
        return false;
    const char *problem = servers_announce(scope, servers, run);
    if (problem)
        log_line(LOG_WARNING, "%s; the change is recorded", problem);
    output_line("%s", describe_state(scope, run));
    return true;
}

static bool accept_run(struct scope *scope, const struct target *target, const json_t *run,
                       struct acceptance acceptance) {
    const struct database *database = servers_database_of(&target->servers, run);
    const char *id = json_get_text(run, "id");
    struct strings notes = {0};
    return control_accept(scope, database->pg, id, acceptance, &notes) &&
           announce(scope, &target->servers, database, id, notes);
}

// The line's arguments, with each @input's file replaced by what it is known by. NULL on an error.
static const json_t *identify_files(struct scope *scope, struct pg *pg, const struct job *job,
                                    json_t *typed) {
    json_t *arguments = scope_json(scope, json_copy(typed));
    for (size_t i = 0; i < job->input_count; i++) {
        const char *path = json_get_text(typed, job->inputs[i].name);
        if (!path)
            continue;
        const char *digest = input_identify(scope, pg, path, true);
        if (!digest)
            return NULL;
        json_object_set_new(arguments, job->inputs[i].name, json_from_text(digest));
    }
    return arguments;
}

static bool accept_job(struct scope *scope, const struct target *target, const struct database *database,
                       struct acceptance acceptance) {
    struct job job;
    if (!job_folder_load(scope, target->servers.config->jobs_folder, target->reference, &job))
        return false;
    const json_t *arguments = identify_files(scope, database->pg, &job, target->arguments);
    if (!arguments)
        return false;
    struct strings notes = {0};
    const char *id = control_accept_job(scope, database->pg, &job, arguments, acceptance, &notes);
    return id && announce(scope, &target->servers, database, id, notes);
}

static bool lacks_run(const struct target *target, const struct database *database) {
    return target->job && database_usable(database) && !shards_include(target->runs, database->name);
}

// If there is nothing else to accept, all runs stay, so that each can be refused with its reason.
static const json_t *runs_to_accept(struct scope *scope, const struct target *target) {
    json_t *runs = scope_json(scope, json_array());
    for (size_t i = 0; i < json_array_size(target->runs); i++)
        if (!run_state_passes(run_state_of(json_array_get(target->runs, i))) ||
            json_get_text(json_array_get(target->runs, i), "lapse"))
            json_array_append(runs, json_array_get(target->runs, i));
    bool has_work = json_array_size(runs) > 0;
    for (size_t i = 0; i < target->servers.database_count; i++)
        has_work = has_work || lacks_run(target, &target->servers.databases[i]);
    if (has_work)
        return runs;
    return target->runs;
}

static enum exit_code accept_all(struct scope *scope, const struct target *target,
                                 struct acceptance acceptance) {
    const json_t *runs = runs_to_accept(scope, target);
    if (!target_check_one_work(scope, runs))
        return EXIT_USAGE;
    enum exit_code code = EXIT_FINE;
    if (target->job)
        code = servers_complain(&target->servers);
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (!accept_run(scope, target, json_array_get(runs, i), acceptance))
            code = servers_log_error(scope, code);
    for (size_t i = 0; i < target->servers.database_count; i++) {
        const struct database *database = &target->servers.databases[i];
        if (lacks_run(target, database) && !accept_job(scope, target, database, acceptance))
            code = servers_log_error(scope, code);
    }
    return code;
}

static enum exit_code run_accept(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    struct acceptance acceptance = {process_user(scope), options_value(&invocation->options, "reason")};
    if (!control_check_reason(scope, acceptance.reason)) {
        scope_prefix_error(scope, "--reason");
        return EXIT_USAGE;
    }
    struct target target;
    if (!target_open(invocation, TARGET_JOB | TARGET_REDIS, &target) || !target_find_counted(scope, &target))
        return EXIT_USAGE;
    return accept_all(scope, &target, acceptance);
}

const struct command accept_command = {
    .name = "accept",
    .operands = "JOB [name=value ...]",
    .summary = "close a job that has not succeeded as good enough",
    .details =
        "It takes a failed, partial or cancelled run, or a job that has not started, and changes none of "
        "your rows. Gates, @after, `enqueue --all` and alerts then pass, and `status` shows who accepted "
        "it, when and why. `retry` can still go on with it, unless it changes the schema: such a run loses its triggers and logs, as with `cancel`.",
    .example = "backfillctl accept copy_column --reason 'the 3 skipped rows are junk'",
    .flags = (const struct flag[]){{"reason", "TEXT", "why it is good enough; required", NULL},
                                   DATABASE_FLAG,
                                   {0}},
    .run = run_accept,
};
