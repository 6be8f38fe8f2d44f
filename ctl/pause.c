// backfillctl pause and resume.
#include "action.h"
#include "commands.h"
#include "target.h"

#include "cli/describe.h"
#include "cli/follow.h"
#include "cli/output.h"
#include "cli/shards.h"
#include "queue/flags.h"
#include "util/json.h"
#include "util/quantity.h"

#include <string.h>

struct request {
    struct target target;
    bool by_run; // the line names runs, and not a whole job
    bool resume;
    int64_t duration_ms;
};

// `run` is NULL for all of the target's runs. A job that has none yet counts as able to go on.
static bool has_ended(const struct target *target, const json_t *run) {
    if (run)
        return !json_get_flag(run, "active");
    return json_array_size(target->runs) && !shards_any_active(target->runs) &&
           !servers_first_problem(&target->servers);
}

static void print_change(struct scope *scope, const struct request *request, const json_t *run) {
    const char *subject = "everything";
    if (run)
        subject = describe_run(scope, run);
    else if (request->target.job)
        subject = request->target.job;
    if (request->resume && has_ended(&request->target, run))
        output_line("nothing to resume: %s has ended; any pause on it is lifted", subject);
    else if (request->resume)
        output_line("resumed %s", subject);
    else if (request->duration_ms)
        output_line("paused %s for %s", subject, quantity_print_duration(scope, request->duration_ms));
    else
        output_line("paused %s", subject);
}

static bool change(struct scope *scope, struct request *request, const json_t *run) {
    struct target *target = &request->target;
    struct strings warnings = {0};
    bool changed;
    if (request->resume)
        changed = action_resume(scope, &target->servers, target->job, run, &warnings);
    else
        changed = action_pause(scope, &target->servers, target->job, run, request->duration_ms, &warnings);
    if (!changed)
        return false;
    output_warnings(warnings);
    print_change(scope, request, run);
    return true;
}

static const char *lifting_command(struct scope *scope, const char *flag) {
    const char *colon = strchr(flag, ':');
    if (!colon)
        return "backfillctl resume";
    return scope_format(scope, "backfillctl resume %s", colon + 1);
}

static bool concerns(struct scope *scope, const struct request *request, const char *flag) {
    const struct target *target = &request->target;
    for (size_t i = 0; i < json_array_size(target->runs); i++)
        if (strings_contain(report_flags(scope, json_array_get(target->runs, i)), flag))
            return true;
    return !target->reference || text_equal(flag, pause_flag(scope, NULL, NULL));
}

static void name_remaining_flags(struct scope *scope, const struct request *request) {
    const struct servers *servers = &request->target.servers;
    struct strings named = {0};
    for (size_t i = 0; i < servers->database_count; i++) {
        struct pg *pg = servers->databases[i].pg;
        struct pauses pauses = {0};
        if (!database_usable(&servers->databases[i]) ||
            !(flags_list(scope, servers->redis, pg, &pauses) || flags_list(scope, NULL, pg, &pauses)))
            continue;
        for (size_t j = 0; j < pauses.count; j++) {
            const char *flag = pauses.items[j].flag;
            if (strings_contain(named, flag) || !concerns(scope, request, flag))
                continue;
            strings_add(scope, &named, flag);
            output_line("the flag \"%s\" remains; `%s` lifts it", flag, lifting_command(scope, flag));
        }
    }
    scope_clear_error(scope);
}

// So that nobody takes `resume` for `retry`, or thinks that `pause` has stopped something.
static void explain_idleness(struct scope *scope, const struct request *request) {
    const struct target *target = &request->target;
    if (!target->reference || shards_any_active(target->runs) || servers_first_problem(&target->servers))
        return;
    log_line(LOG_INFO, "%s has no run under way", target->reference);
    if (request->resume)
        follow_judge(scope, target->runs);
}

static bool read_request(struct invocation *invocation, struct request *request) {
    struct scope *scope = invocation->scope;
    struct target *target = &request->target;
    // A flag in Redis holds for every database, so one database is paused run by run.
    bool one_database = options_has(&invocation->options, "database");
    if (!target_open(invocation, TARGET_REDIS | (one_database ? TARGET_JOB : 0), target))
        return false;
    if (!target->reference)
        return true;
    if (!target_find_latest(scope, target))
        return false;
    request->by_run = one_database || !target->job || json_object_size(target->arguments);
    return true;
}

static enum exit_code carry_out(struct invocation *invocation, struct request *request) {
    struct scope *scope = invocation->scope;
    const struct target *target = &request->target;
    if (!read_request(invocation, request) || (!request->by_run && !change(scope, request, NULL)))
        return EXIT_USAGE;
    if (request->by_run && !json_array_size(target->runs))
        return target_complain_of_none(scope, target);
    for (size_t i = 0; request->by_run && i < json_array_size(target->runs); i++)
        if (!change(scope, request, json_array_get(target->runs, i)))
            return EXIT_USAGE;
    explain_idleness(scope, request);
    if (request->resume)
        name_remaining_flags(scope, request);
    return request->by_run && target->job ? servers_complain(&target->servers) : EXIT_FINE;
}

static enum exit_code run_pause(struct invocation *invocation) {
    struct request request = {0};
    if (!options_duration_ms(invocation->scope, &invocation->options, "for", &request.duration_ms))
        return EXIT_USAGE;
    if (options_has(&invocation->options, "for") && !request.duration_ms) {
        scope_set_error(invocation->scope, ERROR_USAGE, "--for needs a duration above zero");
        return EXIT_USAGE;
    }
    return carry_out(invocation, &request);
}

static enum exit_code run_resume(struct invocation *invocation) {
    return carry_out(invocation, &(struct request){.resume = true});
}

const struct command pause_command = {
    .name = "pause",
    .operands = "[JOB [name=value ...]]",
    .summary = "hold everything, a job or a run",
    .details =
        "Batches in flight finish, and no other starts. A pause of everything or of a job also holds runs that "
        "are enqueued later. A run's id, name=value or --database pauses only those runs.\n"
        "The pause is set in Redis and recorded in PostgreSQL; either may be down.",
    .example = "backfillctl pause\nbackfillctl pause backfill_org_id --for 30m",
    .flags = (const struct flag[]){{"for", "DURATION", "resume by itself after this long", NULL},
                                   DATABASE_FLAG,
                                   {0}},
    .run = run_pause,
};

const struct command resume_command = {
    .name = "resume",
    .operands = "[JOB [name=value ...]]",
    .summary = "lift a pause",
    .details =
        "It lifts the flag that `pause` sets with the same words, and names any that remain. A run that "
        "stop-after has paused goes on only if you name it or its job.",
    .example = "backfillctl resume backfill_org_id",
    .flags = (const struct flag[]){DATABASE_FLAG, {0}},
    .run = run_resume,
};
