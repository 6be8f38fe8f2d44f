// backfillctl check and wait: whether a job has succeeded, with every set of arguments and on every database.
#include "commands.h"
#include "target.h"
#include "verify.h"

#include "cli/describe.h"
#include "cli/follow.h"
#include "cli/output.h"
#include "cli/shards.h"
#include "util/json.h"

// A shard that was down at `enqueue` has no run, and must not pass for done.
static enum exit_code complain_of_gaps(struct scope *scope, const struct target *target) {
    if (!target->job)
        return EXIT_FINE;
    enum exit_code code = servers_complain(&target->servers);
    const json_t *groups = shards_group(scope, target->runs);
    for (size_t i = 0; i < json_array_size(groups); i++) {
        const json_t *runs = json_array_get(groups, i);
        for (size_t j = 0; j < target->servers.database_count; j++) {
            const struct database *database = &target->servers.databases[j];
            if (!database_usable(database) || shards_include(runs, database->name))
                continue;
            log_line(
                LOG_ERROR,
                "%s has no run on database %s; enqueue it there, or ask about one database with --database",
                describe_work(scope, json_array_get(runs, 0)), database->name);
            code = exit_code_worse(code, EXIT_NOT_SUCCEEDED);
        }
    }
    return code;
}

static enum exit_code complain_of_lapses(struct scope *scope, const json_t *runs) {
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        if (!json_get_text(run, "lapse"))
            continue;
        log_line(
            LOG_ERROR,
            "%s no longer counts, as %s; enqueue it again, or use `backfillctl accept` if the rows are right",
            describe_run(scope, run), json_get_text(run, "lapse"));
        code = EXIT_NOT_SUCCEEDED;
    }
    return code;
}

static enum exit_code judge(struct invocation *invocation, bool waits) {
    struct scope *scope = invocation->scope;
    struct target target;
    int64_t timeout_ms = FOLLOW_FOR_EVER;
    if (!options_duration_ms(scope, &invocation->options, "timeout", &timeout_ms) ||
        !target_open(invocation, TARGET_JOB | TARGET_REDIS, &target) || !target_find_counted(scope, &target))
        return EXIT_USAGE;
    if (!json_array_size(target.runs))
        return target_complain_of_none(scope, &target);
    enum exit_code code = complain_of_gaps(scope, &target);
    if (complain_of_lapses(scope, target.runs) != EXIT_FINE)
        return exit_code_worse(code, EXIT_NOT_SUCCEEDED);
    if (waits)
        code = exit_code_worse(code, follow_watch(&target.servers, target.runs, timeout_ms, false));
    else
        survey_consult_redis(scope, &target.servers, target.runs);
    for (size_t i = 0; i < json_array_size(target.runs); i++)
        output_line("%s", describe_state(scope, json_array_get(target.runs, i)));
    if (options_has(&invocation->options, "verify"))
        code = exit_code_worse(code, verify_runs(scope, &target.servers, target.runs));
    return exit_code_worse(code, follow_judge(scope, target.runs));
}

static enum exit_code run_check(struct invocation *invocation) {
    return judge(invocation, false);
}

static enum exit_code run_wait(struct invocation *invocation) {
    return judge(invocation, true);
}

const struct command check_command = {
    .name = "check",
    .operands = "JOB [name=value ...]",
    .summary = "a deploy gate: exit 0 only if the job has succeeded",
    .details =
        "The latest run of every set of arguments must have succeeded or been accepted, on every database that is configured. "
        "It does not need Redis.",
    .example = "backfillctl check backfill_org_id && bin/rails db:migrate",
    .flags = (const struct flag[]){{"verify", NULL,
                                    "also ask the job's @verify again, and exit 1 if it finds rows", NULL},
                                   DATABASE_FLAG,
                                   {0}},
    .run = run_check,
};

const struct command wait_command = {
    .name = "wait",
    .operands = "JOB [name=value ...]",
    .summary = "follow a job until it ends, and exit as `check` does",
    .example = "backfillctl wait backfill_org_id --timeout 2h",
    .flags = (const struct flag[]){{"timeout", "DURATION", "exit 1 after this long; the run goes on", NULL},
                                   DATABASE_FLAG,
                                   {0}},
    .run = run_wait,
};
