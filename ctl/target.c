#include "target.h"

#include "cli/describe.h"
#include "cli/shards.h"
#include "job/folder.h"
#include "util/json.h"
#include "util/suggest.h"

enum {
    MOST_CHOICES = 5
};

bool target_open(struct invocation *invocation, unsigned needs, struct target *out) {
    struct scope *scope = invocation->scope;
    const struct options *options = &invocation->options;
    *out = (struct target){0};
    if (options->operands.count)
        out->reference = options->operands.items[0];
    if (!out->reference && (needs & TARGET_JOB))
        return scope_fail(scope, ERROR_USAGE, "name a job or a run's id; `backfillctl status` lists them");
    out->arguments = options_pairs(scope, options, 1);
    return out->arguments && servers_open(scope, &invocation->config, options_value(options, "database"),
                                          needs & TARGET_REDIS, &out->servers);
}

// A job that has no run yet is known by its file.
static bool check_known(struct scope *scope, struct target *target) {
    const char *folder = target->servers.config->jobs_folder;
    struct strings known = job_folder_names(scope, folder);
    if (strings_contain(known, target->job) || job_folder_path(scope, folder, target->reference))
        return true;
    const struct database *down = servers_first_problem(&target->servers);
    if (down)
        return scope_fail(scope, down->problem.error.kind, "%s",
                          database_problem(scope, &target->servers, down));
    const json_t *runs = survey_runs(scope, &target->servers, (struct report_filter){.latest = true});
    for (size_t i = 0; i < json_array_size(runs); i++) {
        strings_add(scope, &known, json_get_text(json_array_get(runs, i), "job"));
        strings_add(scope, &known, json_get_text(json_array_get(runs, i), "id"));
    }
    const char *hint = suggest_nearest(scope, target->job, known);
    if (!*hint)
        hint = "; `backfillctl status` lists the runs";
    return scope_fail(scope, ERROR_USAGE, "there is no job or run \"%s\"%s", target->reference, hint);
}

bool target_find(struct scope *scope, struct target *target, struct report_filter filter) {
    if (!target->reference) {
        target->runs = survey_runs(scope, &target->servers, filter);
        return true;
    }
    const char *name = job_folder_name_of(scope, target->servers.config->jobs_folder, target->reference);
    target->runs = survey_find(scope, &target->servers, name, filter);
    const json_t *first = json_array_get(target->runs, 0);
    target->job = NULL;
    if (!text_equal(json_get_text(first, "id"), target->reference))
        target->job = name;
    return first || check_known(scope, target);
}

bool target_narrow(struct scope *scope, struct target *target) {
    target->runs = survey_narrow(scope, &target->servers, target->runs, target->arguments);
    return target->runs != NULL;
}

bool target_find_latest(struct scope *scope, struct target *target) {
    return target_find(scope, target, (struct report_filter){.latest = true}) && target_narrow(scope, target);
}

bool target_find_counted(struct scope *scope, struct target *target) {
    if (!target_find_latest(scope, target))
        return false;
    if (!target->job || !json_array_size(target->runs))
        return true;
    target->elsewhere = json_get_text(json_array_get(target->runs, 0), "target");
    target->has_tenants = json_is_integer(json_object_get(json_array_get(target->runs, 0), "tenants_total"));
    target->runs =
        survey_runs(scope, &target->servers, (struct report_filter){.job = target->job, .counted = true});
    return target_narrow(scope, target);
}

enum exit_code target_complain_of_none(struct scope *scope, const struct target *target) {
    if (servers_first_problem(&target->servers))
        return servers_complain(&target->servers);
    const json_t *work = scope_json(
        scope, json_pack("{so sO}", "job", json_from_text(target->reference), "args", target->arguments));
    if (target->elsewhere)
        log_line(LOG_ERROR, "%s has a run on %s, but none under this search path; `enqueue` starts one",
                 describe_work(scope, work), target->elsewhere);
    else if (target->has_tenants)
        log_line(LOG_ERROR, "%s has not visited this schema; if its rows are right, use `backfillctl accept`",
                 describe_work(scope, work));
    else
        log_line(LOG_ERROR, "%s has no run; `enqueue` starts one", describe_work(scope, work));
    return EXIT_NOT_SUCCEEDED;
}

bool target_check_one_work(struct scope *scope, const json_t *runs) {
    const json_t *groups = shards_group(scope, runs);
    if (json_array_size(groups) < 2)
        return true;
    struct strings choices = {0};
    for (size_t i = 0; i < json_array_size(groups) && i < MOST_CHOICES; i++)
        strings_add(scope, &choices, describe_run(scope, json_array_get(json_array_get(groups, i), 0)));
    if (json_array_size(groups) > MOST_CHOICES)
        strings_add(scope, &choices, "...");
    return scope_fail(scope, ERROR_USAGE, "which run? Give its id, or name=value after the job: %s",
                      strings_join(scope, choices, ", "));
}
