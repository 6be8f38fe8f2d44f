// backfillctl cancel, complete, retry, undo and set: changes to one piece of work, on each database that runs
// it.
#include "action.h"
#include "commands.h"
#include "target.h"

#include "cli/describe.h"
#include "cli/follow.h"
#include "cli/output.h"
#include "job/folder.h"
#include "job/settings.h"
#include "util/json.h"

struct change {
    struct target target;
    const struct options *options;
    json_t *settings;
    bool needs_settings;
    bool (*suits)(const json_t *run);
    bool (*apply)(struct scope *scope, struct change *change, json_t *run, struct strings *warnings);
};

static bool is_active(const json_t *run) {
    return json_get_flag(run, "active");
}

static bool is_unfinished(const json_t *run) {
    return !run_state_is_complete(run_state_of(run));
}

static bool has_stopped(const json_t *run) {
    return is_unfinished(run) && !is_active(run);
}

static bool is_not_undone(const json_t *run) {
    return run_state_of(run) != RUN_UNDONE;
}

// If the change suits none, all stay, so that the engine can say why.
static json_t *suitable_runs(struct scope *scope, const struct change *change) {
    json_t *runs = scope_json(scope, json_array());
    for (size_t i = 0; i < json_array_size(change->target.runs); i++)
        if (change->suits(json_array_get(change->target.runs, i)))
            json_array_append(runs, json_array_get(change->target.runs, i));
    return json_array_size(runs) ? runs : change->target.runs;
}

static enum exit_code see_through(struct scope *scope, struct change *change, json_t *runs) {
    struct servers *servers = &change->target.servers;
    if (options_has(change->options, "wait") || options_has(change->options, "inline"))
        return follow_through(servers, runs, change->options, FOLLOW_FOR_EVER);
    survey_consult_redis(scope, servers, runs);
    for (size_t i = 0; i < json_array_size(runs); i++)
        output_line("%s", describe_state(scope, json_array_get(runs, i)));
    return EXIT_FINE;
}

static enum exit_code apply_change(struct scope *scope, struct change *change) {
    if (!json_array_size(change->target.runs))
        return target_complain_of_none(scope, &change->target);
    const json_t *runs = suitable_runs(scope, change);
    if (!target_check_one_work(scope, runs))
        return EXIT_USAGE;
    enum exit_code code = change->target.job ? servers_complain(&change->target.servers) : EXIT_FINE;
    json_t *changed = scope_json(scope, json_array());
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        struct strings warnings = {0};
        if (change->apply(scope, change, run, &warnings))
            json_array_append(changed, run);
        else
            code = servers_log_error(scope, code);
        output_warnings(warnings);
    }
    return exit_code_worse(code, see_through(scope, change, changed));
}

static bool is_argument(const json_t *runs, const char *name) {
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (json_object_get(json_object_get(json_array_get(runs, i), "args"), name))
            return true;
    return false;
}

// Of the line's pairs, those that name an argument choose the run, and the rest are settings. A name that is
// both is the setting for `set`, and the argument for the others.
static bool take_settings(struct scope *scope, struct change *change) {
    json_t *arguments = scope_json(scope, json_object());
    const char *name;
    json_t *value;
    json_object_foreach(change->target.arguments, name, value) {
        bool argument = is_argument(change->target.runs, name);
        bool setting = settings_find(name) && !argument;
        if (change->needs_settings)
            setting = settings_find(name) || !argument;
        if (!setting)
            json_object_set(arguments, name, value);
        else if (!settings_put(scope, change->settings, name, json_string_value(value)))
            return false;
    }
    change->target.arguments = arguments;
    if (change->needs_settings && !json_object_size(change->settings))
        return scope_fail(scope, ERROR_USAGE,
                          "give a SETTING=VALUE; `backfillctl set --help` lists the settings");
    return true;
}

static enum exit_code run_change(struct invocation *invocation, struct change change) {
    struct scope *scope = invocation->scope;
    struct target *target = &change.target;
    change.options = &invocation->options;
    change.settings = options_settings(scope, change.options);
    unsigned needs = TARGET_JOB;
    if (!options_has(change.options, "inline"))
        needs |= TARGET_REDIS;
    if (!change.settings || !options_exclude(scope, change.options, "wait", "inline") ||
        !target_open(invocation, needs, target) ||
        !target_find(scope, target, (struct report_filter){.latest = true}))
        return EXIT_USAGE;
    bool has_runs = json_array_size(target->runs) > 0;
    if (has_runs && change.options->command->setting_operands && !take_settings(scope, &change))
        return EXIT_USAGE;
    if (!target_narrow(scope, target))
        return EXIT_USAGE;
    return apply_change(scope, &change);
}

static bool apply_cancel(struct scope *scope, struct change *change, json_t *run, struct strings *warnings) {
    struct servers *servers = &change->target.servers;
    if (!action_cancel(scope, servers, run, warnings))
        return false;
    // It stays active until its indexes are back, and there may be no worker to build them.
    if (is_active(run))
        follow_drive(servers, scope_json(scope, json_pack("[O]", run)));
    return true;
}

static bool apply_retry(struct scope *scope, struct change *change, json_t *run, struct strings *warnings) {
    struct target *target = &change->target;
    struct job job, *reloaded = NULL;
    if (options_has(change->options, "reload")) {
        const char *reference = target->job ? target->reference : json_get_text(run, "job");
        if (!job_folder_load(scope, target->servers.config->jobs_folder, reference, &job))
            return false;
        json_object_update(job.settings, change->settings);
        reloaded = &job;
    }
    return (!has_stopped(run) || action_prepare(scope, &target->servers, run, change->settings)) &&
           action_retry(scope, &target->servers, run, reloaded, warnings);
}

static bool apply_undo(struct scope *scope, struct change *change, json_t *run, struct strings *warnings) {
    return (!is_not_undone(run) || action_prepare(scope, &change->target.servers, run, change->settings)) &&
           action_undo(scope, &change->target.servers, run, warnings);
}

static bool apply_set(struct scope *scope, struct change *change, json_t *run, struct strings *warnings) {
    if (!action_set(scope, &change->target.servers, run, change->settings, warnings))
        return false;
    if (!is_active(run))
        strings_add(scope, warnings, "the run has ended, so this counts only for `retry` or `undo`");
    output_line("set%s", describe_pairs(scope, change->settings));
    return true;
}

static bool apply_complete(struct scope *scope, struct change *change, json_t *run,
                           struct strings *warnings) {
    return action_complete(scope, &change->target.servers, run, warnings);
}

static enum exit_code run_complete(struct invocation *invocation) {
    return run_change(invocation, (struct change){.suits = is_active, .apply = apply_complete});
}

static enum exit_code run_cancel(struct invocation *invocation) {
    return run_change(invocation, (struct change){.suits = is_active, .apply = apply_cancel});
}

static enum exit_code run_retry(struct invocation *invocation) {
    return run_change(invocation, (struct change){.suits = has_stopped, .apply = apply_retry});
}

static enum exit_code run_undo(struct invocation *invocation) {
    return run_change(invocation, (struct change){.suits = is_not_undone, .apply = apply_undo});
}

static enum exit_code run_set(struct invocation *invocation) {
    return run_change(invocation,
                      (struct change){.suits = is_unfinished, .apply = apply_set, .needs_settings = true});
}

const struct command cancel_command = {
    .name = "cancel",
    .operands = "JOB [name=value ...]",
    .summary = "end a run where it stands",
    .details =
        "Rows that it has changed stay changed. `retry` goes on from the cursor. An index that it has dropped is built again first. "
        "A migration's run loses its triggers, logs and unfinished indexes instead, and cannot go on.",
    .example = "backfillctl cancel fill_column table=users",
    .flags = (const struct flag[]){DATABASE_FLAG, {0}},
    .run = run_cancel,
};

const struct command complete_command = {
    .name = "complete",
    .operands = "JOB [name=value ...]",
    .summary = "let a migration make the changes that could break old code",
    .details =
        "Give it once no code that knows only the old schema is running. It may be given early: the run then does not wait.",
    .example = "backfillctl complete 0042_add_organization --wait",
    .flags = (const struct flag[]){FOLLOW_FLAGS, DATABASE_FLAG, {0}},
    .run = run_complete,
};

const struct command retry_command = {
    .name = "retry",
    .operands = "JOB [name=value ...]",
    .summary = "go on with a failed, partial or cancelled run",
    .details =
        "It goes on from the cursor and over the rows that were skipped, so no finished row is repeated. The run "
        "keeps the SQL that it began with, unless you give --reload.",
    .example =
        "backfillctl retry backfill_org_id --reload --wait\nbackfillctl retry backfill_org_id --on-error skip",
    .flags =
        (const struct flag[]){
            {"reload", NULL, "take the SQL from the job's file as it is now; the key must be the same", NULL},
            FOLLOW_FLAGS,
            DATABASE_FLAG,
            {0}},
    .setting_flags = true,
    .setting_operands = true,
    .run = run_retry,
};

const struct command undo_command = {
    .name = "undo",
    .operands = "JOB [name=value ...]",
    .summary = "take back a run of a job that has @undo",
    .details =
        "The run must have ended. A row is restored only if it still holds what the backfill wrote; `errors` "
        "lists those that were left.",
    .example = "backfillctl undo fill_author_name --wait",
    .flags = (const struct flag[]){FOLLOW_FLAGS, DATABASE_FLAG, {0}},
    .setting_flags = true,
    .setting_operands = true,
    .run = run_undo,
};

const struct command set_command = {
    .name = "set",
    .operands = "JOB [name=value ...] SETTING=VALUE ...",
    .summary = "change a run's settings, from its next batch",
    .example =
        "backfillctl set backfill_org_id max-rate=2000 lanes=1\nbackfillctl set backfill_org_id --lanes 4",
    .flags = (const struct flag[]){DATABASE_FLAG, {0}},
    .setting_flags = true,
    .setting_operands = true,
    .run = run_set,
};
