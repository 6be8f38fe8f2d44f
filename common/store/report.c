#include "store/report.h"

#include "job/settings.h"
#include "store/pause.h"
#include "store/report_runs.sql.h"
#include "util/json.h"
#include "util/quantity.h"

// Times are written in UTC, so that those of different databases sort as text. A report takes longer to plan
// than to read.
static json_t *read_objects(struct scope *scope, struct pg *pg, const struct sql *query) {
    struct sql *sql =
        sql_new(scope, "SELECT row_to_json(found) AS object FROM (%s\n) found", text_string(&query->text));
    sql->values = query->values;
    sql->own = true;
    pg_begin(scope, pg, (struct transaction){0});
    pg_later(scope, pg,
             "SELECT set_config('TimeZone', 'UTC', true), set_config('jit', 'off', true),"
             " set_config('row_security', 'on', true),"
             " set_config('plan_cache_mode', 'force_generic_plan', true)");
    const struct rows *rows = pg_send(pg, sql);
    if (!pg_commit(scope, pg))
        return NULL;
    json_t *objects = scope_json(scope, json_array());
    for (size_t i = 0; i < rows->count; i++)
        json_array_append(objects, rows_json(scope, rows, i, "object"));
    return objects;
}

struct strings report_flags(struct scope *scope, const json_t *run) {
    struct strings flags = {0};
    strings_add(scope, &flags, pause_flag(scope, NULL, NULL));
    strings_add(scope, &flags, pause_flag(scope, json_get_text(run, "job"), NULL));
    strings_add(scope, &flags, pause_flag(scope, NULL, json_get_text(run, "id")));
    return flags;
}

void report_add_reason(struct scope *scope, json_t *run, const char *reason) {
    const char *before = json_get_text(run, "reason");
    if (before)
        reason = scope_format(scope, "%s; %s", before, reason);
    json_object_set_new(run, "reason", json_from_text(reason));
}

void report_pause(struct scope *scope, json_t *run, const char *flag, int64_t remaining_ms) {
    json_t *flags = json_object_get(run, "paused_by");
    if (!json_get_flag(run, "active") || strings_contain(json_to_strings(scope, flags), flag))
        return;
    if (!json_array_size(flags))
        json_object_set_new(run, "reason", json_null());
    json_array_append_new(flags, json_from_text(flag));
    json_object_set_new(run, "state", json_string(run_state_name(RUN_PAUSED)));
    json_object_set_new(run, "rate", json_null());
    json_object_set_new(run, "eta_seconds", json_null());
    const char *reason = scope_format(scope, "held by the flag \"%s\"", flag);
    if (remaining_ms > 0)
        reason =
            scope_format(scope, "%s for another %s", reason, quantity_print_duration(scope, remaining_ms));
    report_add_reason(scope, run, reason);
}

static void order_arguments(json_t *run) {
    json_object_set(run, "args", json_object_get(run, "ordered_args"));
    json_object_del(run, "ordered_args");
}

static void add_unseen_reason(struct scope *scope, json_t *run) {
    if (json_get_text(run, "unseen_reason"))
        report_add_reason(scope, run, json_get_text(run, "unseen_reason"));
    json_object_del(run, "unseen_reason");
}

static void add_default_settings(json_t *run) {
    json_t *settings = json_object();
    for (size_t i = 0; settings_info(i); i++)
        json_object_set_new(settings, settings_info(i)->name, json_string(settings_info(i)->fallback));
    json_object_update(settings, json_object_get(run, "settings"));
    json_object_set_new(run, "settings", settings);
}

static const char *runs_sql(struct scope *scope, struct report_filter filter) {
    const char *condition = "true";
    if (filter.run)
        condition = "id = $1";
    else if (filter.job)
        condition = "job = $2";
    else if (filter.active)
        condition = "active";
    return text_replace(scope, report_runs_sql, "{narrowed}", condition);
}

json_t *report_runs(struct scope *scope, struct pg *pg, const char *database, struct report_filter filter) {
    json_t *runs = read_objects(scope, pg,
                                pg_own(scope, pg, runs_sql(scope, filter), filter.run, filter.job,
                                       sql_integer(scope, filter.active), sql_integer(scope, filter.latest),
                                       sql_integer(scope, filter.ended_limit), database,
                                       sql_integer(scope, filter.counted)));
    for (size_t i = 0; i < json_array_size(runs); i++) {
        order_arguments(json_array_get(runs, i));
        add_unseen_reason(scope, json_array_get(runs, i));
        add_default_settings(json_array_get(runs, i));
        if (!filter.counted)
            json_object_del(json_array_get(runs, i), "lapse");
    }
    return runs;
}

const struct rows *report_active(struct scope *scope, struct pg *pg, struct strings runs) {
    return pg_query(scope, pg,
                    "SELECT id, started_at IS NOT NULL AS started FROM {schema}.runs"
                    " WHERE id IN (SELECT unnest($1::text[])) AND active",
                    sql_array(scope, runs));
}

json_t *report_errors(struct scope *scope, struct pg *pg, const char *run, int64_t after, int64_t limit) {
    return read_objects(
        scope, pg,
        pg_own(
            scope, pg,
            "SELECT id, run_id AS run, lane, tenant, kind, coalesce(own_key, key) AS key, sqlstate, message,"
            " errors.created_at"
            " FROM {schema}.errors LEFT JOIN {schema}.lanes USING (run_id, lane)"
            " WHERE run_id = $1 AND id > $2 ORDER BY id LIMIT nullif($3::bigint, 0)",
            run, sql_integer(scope, after), sql_integer(scope, limit)));
}

json_t *report_audit(struct scope *scope, struct pg *pg, const char *run, int64_t after, int64_t limit) {
    return read_objects(scope, pg,
                        pg_own(scope, pg,
                               "SELECT run_id AS run, lane, tenant, state, reason, created_at, started_at,"
                               " completed_at, rows_scanned, rows_changed, rows_skipped, batches"
                               " FROM {schema}.audit"
                               " WHERE run_id = $1 AND lane > $2 ORDER BY lane LIMIT nullif($3::bigint, 0)",
                               run, sql_integer(scope, after), sql_integer(scope, limit)));
}

json_t *report_lanes(struct scope *scope, struct pg *pg, const char *run, int64_t limit) {
    return read_objects(scope, pg,
                        pg_own(scope, pg,
                               "SELECT lane, phase, tenant, state, hold, reason, cursor, attempt,"
                               " rows_scanned, rows_changed, batches, updated_at FROM {schema}.lanes"
                               " WHERE run_id = $1 AND state <> 'done'"
                               " AND (state <> 'pending' OR reason IS NOT NULL)"
                               " ORDER BY state <> 'open', state, lane LIMIT nullif($2::bigint, 0)",
                               run, sql_integer(scope, limit)));
}
