#include "queue/progress.h"

#include "queue/script.h"
#include "store/pause.h"
#include "store/report.h"
#include "util/json.h"
#include "util/redact.h"

#include <stdio.h>

enum {
    FRESH_MS = 900, // just under the workers' round, so that none of them misses its turn by a hair
};

// These are copied as they are. The hash also has args, reason and error, without the values in them.
static const char *const hash_fields[] = {
    "id",         "job",         "database",     "state",        "progress",     "eta_seconds",   "rate",
    "total",      "batches",     "rows_scanned", "rows_changed", "rows_skipped", "rows_restored", "retries",
    "started_at", "finished_at",
};

static json_t *argument_names(struct scope *scope, const json_t *run) {
    json_t *arguments = json_object_get(run, "args"), *names = scope_json(scope, json_object());
    for (void *at = json_object_iter(arguments); at; at = json_object_iter_next(arguments, at))
        json_object_set_new(names, json_object_iter_key(at), json_null());
    return names;
}

static const char failed_row_sql[] =
    "SELECT sqlstate, 'the row with key ' || key::text AS row FROM {schema}.errors"
    " WHERE run_id = $1 AND kind = 'failed' AND strpos($2, message) > 0"
    " ORDER BY sqlstate IS NULL, id DESC LIMIT 1";

static bool redact_run_error(struct scope *scope, struct pg *pg, const json_t *run, const char **out) {
    const char *id = json_get_text(run, "id");
    *out = json_get_text(run, "error");
    if (!*out)
        return true;
    const struct rows *found = pg_query(scope, pg, failed_row_sql, id, *out);
    if (!found)
        return false;
    struct error error = {0};
    if (rows_text(found, 0, "sqlstate"))
        snprintf(error.sqlstate, sizeof error.sqlstate, "%s", rows_text(found, 0, "sqlstate"));
    *out = redact_error(scope, id, rows_text(found, 0, "row"), &error);
    return true;
}

static bool write_hash(struct scope *scope, struct redis *redis, struct pg *pg, const json_t *run,
                       json_t *as_of) {
    const char *reason = redact_reason(scope, json_get_text(run, "id"), json_get_text(run, "reason"));
    const char *error;
    if (!redact_run_error(scope, pg, run, &error))
        return false;
    json_t *report = json_pack("{ss so so}", "args", json_print(scope, argument_names(scope, run)), "reason",
                               json_from_text(reason), "error", json_from_text(error));
    for (size_t i = 0; i < COUNT_OF(hash_fields); i++)
        json_object_set(report, hash_fields[i], json_object_get(run, hash_fields[i]));
    return script_run(
        scope, redis, SCRIPT_PROGRESS,
        json_pack("{so sb sO}", "report", report, "active", json_get_flag(run, "active"), "as_of", as_of));
}

// The time is taken before the report is read, so that a slow writer cannot cover a later report with its
// own.
static bool refresh(struct scope *scope, struct redis *redis, struct pg *pg, const char *database,
                    const char *run, bool *only_if_due) {
    json_t *as_of =
        script_run(scope, redis, SCRIPT_PROGRESS_DUE,
                   json_pack("{so si}", "run", json_from_text(run), "fresh_ms", only_if_due ? FRESH_MS : 0));
    if (only_if_due)
        *only_if_due = json_is_integer(as_of);
    if (!json_is_integer(as_of))
        return as_of != NULL;
    const json_t *runs = report_runs(scope, pg, database, (struct report_filter){.run = run});
    return runs && (!json_array_size(runs) || write_hash(scope, redis, pg, json_array_get(runs, 0), as_of));
}

bool progress_refresh(struct scope *scope, struct redis *redis, struct pg *pg, const char *database,
                      const char *run) {
    return refresh(scope, redis, pg, database, run, NULL);
}

bool progress_keep_fresh(struct scope *scope, struct redis *redis, struct pg *pg, const char *database,
                         const char *run, bool *refreshed) {
    return refresh(scope, redis, pg, database, run, refreshed);
}

bool progress_forget(struct scope *scope, struct redis *redis, const char *run) {
    const char *prefix = redis_prefix(redis);
    return redis_command(scope, redis, "DEL", scope_format(scope, "%s:run:%s", prefix, run),
                         scope_format(scope, "%s:%s", prefix, pause_flag(scope, NULL, run)));
}
