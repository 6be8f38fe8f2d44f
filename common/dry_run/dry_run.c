#include "dry_run/dry_run.h"

#include "dry_run/activity.h"
#include "dry_run/cautions.h"
#include "dry_run/probes.h"
#include "dry_run/report.h"
#include "dry_run/steps.h"
#include "render/stored_parts.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/log.h"

enum {
    SAMPLING_MS = 15000 // for all steps together
};

static bool check_sampled(const struct trial *trial) {
    if (trial->forecast_count || trial->complete || json_array_size(trial->bad_rows))
        return true;
    if (trial->given_way)
        return scope_fail(
            trial->scope, ERROR_FAILED,
            "every sample batch gave way to other sessions; try again, or raise --lock-timeout");
    return scope_fail(
        trial->scope, ERROR_FAILED,
        "no sample batch ended in time; look for a missing index, or raise --statement-timeout");
}

// A run may take an hour over them. Here they get the time of one statement.
static bool store_parts(struct trial *trial) {
    struct scope *scope = trial->scope;
    int64_t start_ms = clock_ms();
    trial_begin(trial, scope);
    bool stored = pg_end(scope, trial->pg, stored_parts_fill(scope, trial->pg, &trial->run.plan));
    trial->snapshot_ms = clock_ms() - start_ms;
    return stored;
}

// Whether an earlier step may put right what makes a row of this one bad.
static bool depends_on_earlier(const struct plan *whole, const struct trial *trial) {
    const struct plan *step = &trial->run.plan;
    for (size_t i = 0; i < whole->step_count && whole->steps[i].step.number < step->step.number; i++) {
        struct strings written = whole->steps[i].uses.writes;
        for (size_t j = 0; j < written.count; j++)
            if (strings_contain(step->uses.reads, written.items[j]) ||
                strings_contain(step->uses.writes, written.items[j]))
                return true;
    }
    const char *sqlstate = json_get_text(json_array_get(trial->bad_rows, 0), "sqlstate");
    return step->step.number > 0 && (whole->uses.opaque || text_equal(sqlstate, "23503"));
}

static void doubt_bad_rows(const struct plan *whole, struct trial *trial) {
    if (!json_array_size(trial->bad_rows) || !depends_on_earlier(whole, trial))
        return;
    strings_add(
        trial->scope, &trial->warnings,
        scope_format(trial->scope,
                     "step %d fails on the data as it is now, unless an earlier step changes that: %s",
                     (int)trial->run.plan.step.number + 1,
                     json_get_text(json_array_get(trial->bad_rows, 0), "message")));
    json_array_clear(trial->bad_rows);
    trial->complete = false;
}

static bool report_unstored(const struct trial *trial, json_t *report) {
    struct scope *scope = trial->scope;
    bool timed_out = text_equal(scope->error.sqlstate, "57014");
    if (!timed_out && !text_equal(scope->error.sqlstate, "55P03"))
        return false;
    scope_clear_error(scope);
    report_drop_estimates(report);
    report_say(report, "notes",
               scope_format(scope, "nothing was tried from step %d on, as what that computes once %s",
                            (int)trial->run.plan.step.number + 1,
                            timed_out ? "takes longer than --statement-timeout" : "gave way to a lock"));
    return true;
}

// `common` holds what the trials of all steps share.
static bool try_steps(const struct trial *common, json_t *report) {
    struct scope *scope = common->scope;
    const struct plan *whole = &common->run.plan;
    size_t count = whole->step_count ? whole->step_count : 1;
    int64_t numbers = plan_step_at(whole, (int64_t)count - 1)->step.number + 1;
    int64_t stored_ms = 0;
    for (size_t i = 0; i < count; i++) {
        struct trial trial = *common;
        trial.run.plan = *plan_step_at(whole, (int64_t)i);
        trial.sampling_ms = SAMPLING_MS / numbers;
        trial.writes = scope_json(scope, json_object());
        trial.scans = scope_json(scope, json_object());
        trial.heavy_scans = scope_json(scope, json_object());
        trial.examples = scope_json(scope, json_array());
        trial.bad_rows = scope_json(scope, json_array());
        if (trial.run.plan.step.again)
            continue;
        if (trial.run.plan.step.kind == STEP_MATERIALIZE) {
            if (!store_parts(&trial))
                return report_unstored(&trial, report);
            stored_ms += trial.snapshot_ms;
            continue;
        }
        trial.snapshot_ms = stored_ms;
        stored_ms = 0;
        if (!probes_take(&trial) || !check_sampled(&trial) || !cautions_add(&trial))
            return false;
        doubt_bad_rows(whole, &trial);
        if (!report_add_trial(report, &trial))
            return false;
    }
    if (numbers > 1)
        report_say(report, "notes",
                   "each step was tried on the data as it is now, not as earlier steps leave it");
    return true;
}

static bool take_first_schema(struct scope *scope, struct plan *plan) {
    if (!plan->schemas.first)
        return plan_refuse(scope, plan, 0, "@schemas gives no schema, so there is nothing to try");
    *plan = *plan->schemas.first;
    strings_add(scope, &plan->notes,
                scope_format(scope, "only the first of @schemas, %s, was tried, and the figures are its own",
                             plan->schemas.name));
    return true;
}

// The job's own tables are temporary ones, in a transaction that stays open. A job that has none needs no
// such transaction.
static bool foresee(struct trial *trial, const struct launch_request *request) {
    if (!pg_rehearse(trial->scope, trial->pg) ||
        !launch_foresee(trial->scope, trial->pg, request, &trial->run, &(struct strings){0}))
        return false;
    if (trial->run.plan.job.by_schema && !take_first_schema(trial->scope, &trial->run.plan))
        return false;
    if (!json_object_size(trial->run.plan.tables))
        pg_disconnect(trial->pg);
    return activity_see_wal(trial->scope, trial->pg, &trial->wal_visible);
}

static json_t *try_job(struct scope *scope, struct pg *pg, const char *database,
                       const struct launch_request *request) {
    struct trial common = {.scope = scope, .pg = pg, .jobs_folder = request->jobs_folder};
    if (!foresee(&common, request))
        return NULL;
    if (request->job->command)
        log_line(LOG_WARNING, "running @command %s on sample rows; what it does cannot be rolled back",
                 request->job->command);
    json_t *report = report_new(scope, &common.run.plan, database);
    return try_steps(&common, report) ? report : NULL;
}

static json_t *list_migration(struct scope *scope, struct pg *pg, const char *database,
                              const struct launch_request *request) {
    struct run run;
    if (!launch_foresee(scope, pg, request, &run, &(struct strings){0}))
        return NULL;
    json_t *report = report_new(scope, &run.plan, database);
    dry_run_list_steps(scope, &run.plan, report);
    return report;
}

json_t *dry_run(struct scope *scope, struct pg *pg, const char *database,
                const struct launch_request *request) {
    json_t *report = (request->job->migration ? list_migration : try_job)(scope, pg, database, request);
    pg_disconnect(pg);
    return report;
}
