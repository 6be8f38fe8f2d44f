#include "dry_run/dry_run.h"

#include "dry_run/cautions.h"
#include "dry_run/estimate.h"
#include "dry_run/probes.h"

#include "util/json.h"
#include "util/log.h"

static json_t *report_of(struct trial *trial, const char *database) {
    const struct plan *plan = &trial->run.plan;
    json_t *sample = json_pack("{sI sI sI sb}", "batches", (json_int_t)trial->batches, "rows_scanned",
                               (json_int_t)trial->sampled.scanned, "rows_changed",
                               (json_int_t)trial->sampled.changed, "complete", trial->complete);
    return scope_json(
        trial->scope,
        json_pack("{ss sO ss so sO sO sb so so so}", "job", plan->job.name, "args", plan->values, "database",
                  database, "sample", sample, "examples", trial->examples, "bad_rows", trial->bad_rows,
                  "would_fail", json_array_size(trial->bad_rows) && !trial->run.settings.skip_errors,
                  "warnings", json_from_strings(trial->warnings), "notes", json_from_strings(trial->notes),
                  "not_rolled_back", json_from_strings(cautions_lasting(trial))));
}

static bool check_sampled(const struct trial *trial) {
    return trial->forecast_count || trial->complete || json_array_size(trial->bad_rows) ||
           scope_fail(
               trial->scope, ERROR_FAILED, "%s",
               trial->given_way
                   ? "every sample batch gave way to other sessions; try again, or raise --lock-timeout"
                   : "no sample batch ended in time; look for a missing index, or raise --statement-timeout");
}

// NULL on an error.
static json_t *try_job(struct scope *scope, struct pg *pg, const char *database,
                       const struct launch_request *request) {
    const struct job *job = request->job;
    struct trial trial = {.scope = scope,
                          .pg = pg,
                          .jobs_folder = request->jobs_folder,
                          .writes = scope_json(scope, json_object()),
                          .scans = scope_json(scope, json_object()),
                          .examples = scope_json(scope, json_array()),
                          .bad_rows = scope_json(scope, json_array())};
    if (!launch_foresee(scope, trial.pg, request, &trial.run, &trial.warnings))
        return NULL;
    if (job->command)
        log_line(LOG_WARNING, "running @command %s on sample rows; what it does cannot be rolled back",
                 job->command);
    if (!probes_take(&trial) || !check_sampled(&trial) || !cautions_add(&trial))
        return NULL;
    json_t *report = report_of(&trial, database);
    return estimate_add(&trial, report) ? report : NULL;
}

json_t *dry_run(struct scope *scope, struct pg *pg, const char *database,
                const struct launch_request *request) {
    json_t *report = try_job(scope, pg, database, request);
    pg_disconnect(pg);
    return report;
}
