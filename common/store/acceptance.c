#include "store/acceptance.h"

#include "store/identity.h"
#include "store/runs.h"
#include "util/json.h"

void acceptance_save(struct scope *scope, struct pg *pg, const char *run, struct acceptance acceptance) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs r SET state = 'accepted', accepted_by = $2, accepted_reason = $3,"
             " accepted_at = clock_timestamp(), finished_at = coalesce(finished_at, clock_timestamp()),"
             " written = {schema}.written_by(r) WHERE id = $1",
             run, acceptance.by, acceptance.reason);
}

static const char insert_sql[] =
    "WITH launch AS (INSERT INTO {schema}.launches VALUES ($2, $1) ON CONFLICT (job) DO UPDATE SET run_id = $1)"
    " INSERT INTO {schema}.runs (id, job, args, given, kind, source, plan, settings, started_by, state)"
    " VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, 'cancelled')";

// A worker would plan it, should it be retried.
static json_t *unplanned(struct scope *scope, const struct plan *plan) {
    json_t *arguments = json_array();
    for (size_t i = 0; i < plan->arguments.count; i++) {
        const struct column *argument = &plan->arguments.items[i];
        json_array_append_new(arguments,
                              json_pack("{ss ss?}", "name", argument->name, "type", argument->type));
    }
    json_t *stored = json_pack("{so sb so sO}", "file", json_from_text(plan->job.file), "unplanned", true,
                               "arguments", arguments, "origin_session", plan->origin_session);
    if (plan->job.migration)
        json_object_set_new(stored, "of_migration", json_true());
    return scope_json(scope, stored);
}

const char *acceptance_insert(struct scope *scope, struct pg *pg, const struct plan *plan,
                              const json_t *given, struct acceptance acceptance) {
    const struct job *job = &plan->job;
    const char *id = run_new_id(scope);
    pg_later(scope, pg, insert_sql, id, job->name, json_print(scope, plan->values), json_print(scope, given),
             plan_kind(plan), job->source, json_print(scope, unplanned(scope, plan)),
             json_print(scope, job->settings), acceptance.by);
    identity_save(scope, pg, job, plan, id);
    acceptance_save(scope, pg, id, acceptance);
    return id;
}
