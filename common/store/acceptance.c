#include "store/acceptance.h"

#include "util/json.h"

void acceptance_save(struct scope *scope, struct pg *pg, const char *run, struct acceptance acceptance) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET state = 'accepted', accepted_by = $2, accepted_reason = $3,"
             " accepted_at = clock_timestamp(), finished_at = coalesce(finished_at, clock_timestamp())"
             " WHERE id = $1",
             run, acceptance.by, acceptance.reason);
}

static const char insert_sql[] =
    "WITH added AS (INSERT INTO {schema}.runs (id, job, args, given, kind, source, plan, settings, state, started_by)"
    " SELECT right(gen_random_uuid()::text, 12), $1, $2, $3, $4, $5, $6, $7, 'cancelled', $8"
    " WHERE NOT EXISTS (SELECT FROM {schema}.runs WHERE job = $1 AND (args = $2 OR given = $3))"
    " RETURNING job, id)"
    " INSERT INTO {schema}.launches TABLE added ON CONFLICT (job) DO UPDATE SET run_id = excluded.run_id"
    " RETURNING run_id";

// A worker would plan it, should it be retried.
static json_t *unplanned(struct scope *scope, const struct plan *plan) {
    json_t *arguments = json_array();
    for (size_t i = 0; i < plan->arguments.count; i++) {
        const struct column *argument = &plan->arguments.items[i];
        json_array_append_new(arguments,
                              json_pack("{ss ss?}", "name", argument->name, "type", argument->type));
    }
    return scope_json(scope, json_pack("{so sb so}", "file", json_from_text(plan->job.file), "unplanned",
                                       true, "arguments", arguments));
}

const char *acceptance_insert(struct scope *scope, struct pg *pg, const struct plan *plan,
                              const json_t *given, struct acceptance acceptance) {
    const struct job *job = &plan->job;
    pg_later(scope, pg, "SELECT pg_advisory_xact_lock(hashtextextended('pgbackfill job ' || $1, 0))",
             job->name);
    const struct rows *added =
        pg_query(scope, pg, insert_sql, job->name, json_print(scope, plan->values), json_print(scope, given),
                 plan_kind(plan), job->source, json_print(scope, unplanned(scope, plan)),
                 json_print(scope, job->settings), acceptance.by);
    if (!added)
        return NULL;
    if (!added->count) {
        scope_set_error(scope, ERROR_FAILED, "%s has a run already; accept that by its id", job->name);
        return NULL;
    }
    acceptance_save(scope, pg, rows_first(added), acceptance);
    return rows_first(added);
}
