#include "serve/views.h"

#include "job/job.h"
#include "job/settings.h"
#include "serve/offered.h"
#include "serve/samples.sql.h"
#include "serve/situation.h"
#include "util/json.h"
#include "util/quantity.h"

enum {
    ENDED_RUNS = 50,
    ENDED_RUNS_OF_JOBS = 500,
    PAGE_ITEMS = 25,
    MOST_LANES = 100,
    SPARKLINE_SECONDS = 2 * 60,
    CHART_SECONDS = 60 * 60,
};

static bool add_samples(struct scope *scope, struct pg *pg, json_t *run, int64_t seconds) {
    const struct rows *found =
        pg_query(scope, pg, samples_sql, json_get_text(run, "id"), sql_integer(scope, seconds));
    return found && json_object_set(run, "samples", rows_json(scope, found, 0, "samples")) == 0;
}

static struct response answer(const struct call *call, json_t *situation) {
    json_object_set_new(situation, "read_only", json_boolean(call->read_only));
    return response_json(call->scope, situation);
}

struct response view_overview(const struct call *call) {
    json_t *situation =
        situation_read(call->scope, call->servers, (struct report_filter){.ended_limit = ENDED_RUNS});
    const json_t *runs = json_object_get(situation, "runs");
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        struct database *database = servers_database_of(call->servers, run);
        if (json_get_flag(run, "active") && database_usable(database) &&
            !add_samples(call->scope, database->pg, run, SPARKLINE_SECONDS))
            database_blame(call->scope, database);
    }
    return answer(call, situation);
}

// A list that is read a page at a time.
struct listing {
    const char *name, *numbered_by;
    json_t *(*read)(struct scope *scope, struct pg *pg, const char *run, int64_t after, int64_t limit);
};

static bool add_page(const struct call *call, struct pg *pg, struct listing listing, json_t *detail) {
    struct scope *scope = call->scope;
    const char *parameter = scope_format(scope, "%s_after", listing.name);
    const char *given = request_parameter(call->request, parameter);
    int64_t after = -1;
    if (given && !quantity_count(scope, given, &after))
        return scope_explain(scope, "%s", parameter);
    json_t *items = listing.read(scope, pg, call->run, after, PAGE_ITEMS + 1);
    if (!items)
        return false;
    bool more = json_array_remove(items, PAGE_ITEMS) == 0;
    json_t *next = more ? json_object_get(json_array_get(items, PAGE_ITEMS - 1), listing.numbered_by) : NULL;
    return json_object_set_new(detail, listing.name, json_pack("{sO sO?}", "items", items, "next", next)) ==
           0;
}

static json_t *settings_json(struct scope *scope) {
    json_t *settings = json_array();
    const struct setting_info *info;
    for (size_t i = 0; (info = settings_info(i)); i++)
        json_array_append_new(settings,
                              json_pack("{ss ss ss ss sb so}", "name", info->name, "default", info->fallback,
                                        "value", info->value, "help", info->help, "is_sql", info->is_sql,
                                        "choices", json_from_strings(settings_choices(scope, info))));
    return settings;
}

// Those that the run's job file gives. A new reference.
static json_t *job_settings_json(const json_t *run, const char *source) {
    struct scope scope = {0};
    struct job job;
    const char *name = json_get_text(run, "job");
    bool parsed = job_parse(&scope, name, name, source, text_equal(json_get_text(run, "kind"), "c"), &job);
    json_t *settings = parsed ? json_copy(job.settings) : json_object();
    scope_free(&scope);
    return settings;
}

struct response view_paused(const struct call *call) {
    bool paused = situation_paused_in_redis(call->scope, call->servers->redis);
    return answer(call, scope_json(call->scope, json_pack("{sb}", "paused", paused)));
}

struct response view_jobs(const struct call *call) {
    const char *folder = call->config->jobs_folder;
    struct report_filter filter = {.latest = true, .ended_limit = ENDED_RUNS_OF_JOBS};
    json_t *situation = situation_read(call->scope, call->servers, filter);
    json_object_set_new(situation, "catalog",
                        json_pack("{so so so}", "folder", json_from_text(folder), "jobs",
                                  offered_jobs(folder), "settings", settings_json(call->scope)));
    return answer(call, situation);
}

static json_t *read_detail(const struct call *call, struct pg *pg, const json_t *run) {
    struct scope *scope = call->scope;
    const struct rows *source =
        pg_query(scope, pg, "SELECT source FROM {schema}.runs WHERE id = $1", call->run);
    json_t *lanes = source ? report_lanes(scope, pg, call->run, MOST_LANES) : NULL;
    if (!lanes)
        return NULL;
    json_t *detail =
        scope_json(scope, json_pack("{so sO so so}", "source", json_from_text(rows_first(source)), "lanes",
                                    lanes, "settings", settings_json(scope), "job_settings",
                                    job_settings_json(run, rows_first(source))));
    bool read = add_page(call, pg, (struct listing){"errors", "id", report_errors}, detail) &&
                add_page(call, pg, (struct listing){"tenants", "lane", report_audit}, detail);
    return read ? detail : NULL;
}

struct response view_run(const struct call *call) {
    json_t *situation = situation_read(call->scope, call->servers, (struct report_filter){.run = call->run});
    struct response refusal;
    json_t *run = call_pick_run(call, json_object_get(situation, "runs"), &refusal);
    if (!run)
        return refusal;
    struct pg *pg = servers_database_of(call->servers, run)->pg;
    json_t *detail = read_detail(call, pg, run);
    if (!detail || !add_samples(call->scope, pg, run, CHART_SECONDS))
        return response_failure(call->scope);
    json_object_set_new(situation, "runs", json_pack("[O]", run));
    json_object_set(situation, "detail", detail);
    return answer(call, situation);
}
