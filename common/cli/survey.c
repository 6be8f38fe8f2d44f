#include "cli/survey.h"

#include "cli/shards.h"
#include "control/launch.h"
#include "job/folder.h"
#include "job/settings.h"
#include "queue/flags.h"
#include "util/json.h"

#include <string.h>

enum {
    RECENT_BATCH_MS = 5000
};

// Both are newest first, and stay so.
static void merge_runs(json_t *runs, const json_t *more) {
    size_t place = 0;
    for (size_t i = 0; i < json_array_size(more); i++) {
        json_t *run = json_array_get(more, i);
        while (place < json_array_size(runs) &&
               strcmp(json_get_text(json_array_get(runs, place), "created_at"),
                      json_get_text(run, "created_at")) >= 0)
            place++;
        json_array_insert(runs, place++, run);
    }
}

static json_t *read_runs(struct scope *scope, struct servers *servers, struct report_filter filter) {
    json_t *runs = scope_json(scope, json_array());
    for (size_t i = 0; i < servers->database_count; i++) {
        struct database *database = &servers->databases[i];
        if (!database_usable(database) || !database->has_schema)
            continue;
        const json_t *found = report_runs(scope, database->pg, database->name, filter);
        if (found)
            merge_runs(runs, found);
        else
            database_blame(scope, database);
    }
    return runs;
}

json_t *survey_runs(struct scope *scope, struct servers *servers, struct report_filter filter) {
    servers_reach(servers);
    return read_runs(scope, servers, filter);
}

json_t *survey_find(struct scope *scope, struct servers *servers, const char *reference,
                    struct report_filter filter) {
    reference = text_valid_utf8(scope, reference, strlen(reference));
    filter.job = job_folder_name(scope, reference);
    json_t *runs = survey_runs(scope, servers, filter);
    if (json_array_size(runs))
        return runs;
    return read_runs(scope, servers, (struct report_filter){.run = reference});
}

json_t *survey_run(struct scope *scope, const struct database *database, const char *id) {
    const json_t *runs = report_runs(scope, database->pg, database->name, (struct report_filter){.run = id});
    if (runs && !json_array_size(runs))
        scope_set_error(scope, ERROR_FAILED, "run %s is no longer recorded in database %s", id,
                        database->name);
    return json_array_get(runs, 0);
}

static bool has_arguments(const json_t *run, json_t *arguments) {
    const char *name;
    const json_t *value;
    json_object_foreach(arguments, name, value) {
        if (!json_equal(value, json_object_get(json_object_get(run, "args"), name)))
            return false;
    }
    return true;
}

// A job's arguments may have changed between its runs, so they are wrong only if no run can read them.
json_t *survey_narrow(struct scope *scope, const struct servers *servers, const json_t *runs,
                      const json_t *arguments) {
    json_t *matching = scope_json(scope, json_array());
    size_t refusals = 0;
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        json_t *normal = NULL;
        if (json_object_size(arguments)) {
            normal = launch_normalise(scope, servers_database_of(servers, run)->pg, json_get_text(run, "id"),
                                      arguments);
            if (!normal && (scope->error.kind != ERROR_USAGE || ++refusals == json_array_size(runs)))
                return NULL;
            scope_clear_error(scope);
            if (!normal)
                continue;
        }
        if (has_arguments(run, normal))
            json_array_append(matching, run);
    }
    return matching;
}

static bool add_flags(struct scope *scope, const struct servers *servers, const struct database *database,
                      json_t *runs) {
    struct pauses pauses;
    if (!flags_list(scope, servers->redis, database->pg, &pauses))
        return false;
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        if (servers_database_of(servers, run) != database)
            continue;
        struct pauses holding =
            pauses_holding(scope, pauses, json_get_text(run, "job"), json_get_text(run, "id"));
        for (size_t j = 0; j < holding.count; j++)
            report_pause(scope, run, holding.items[j].flag, holding.items[j].remaining_ms);
    }
    return true;
}

// A batch has just been committed, so something drives the run: --inline, if no worker does.
static bool is_moving(struct scope *scope, const json_t *run) {
    struct settings settings = {0};
    if (!settings_read(scope, json_object_get(run, "settings"), &settings))
        scope_clear_error(scope);
    return json_is_number(json_object_get(run, "idle_seconds")) &&
           json_get_number(run, "idle_seconds") * 1000 < (double)(RECENT_BATCH_MS + settings.sleep_ms);
}

bool survey_is_served(const struct servers *servers, struct roster roster, const struct database *database,
                      const char *queue) {
    for (const struct database *alias = servers->databases;
         alias < servers->databases + servers->database_count; alias++)
        if ((alias == database || alias->same_as == database) && roster_serves(roster, queue, alias->name))
            return true;
    return false;
}

static const char *missing_worker(struct scope *scope, const struct servers *servers, struct roster roster,
                                  const json_t *run) {
    const struct database *home = servers_database_of(servers, run);
    const char *queue = json_get_text(json_object_get(run, "settings"), "queue");
    if (survey_is_served(servers, roster, home, queue))
        return NULL;
    if (!roster.count)
        return "no worker is listening";
    return scope_format(scope, "no worker is listening on queue \"%s\" of database \"%s\"", queue,
                        home->name);
}

void survey_consult_redis(struct scope *scope, const struct servers *servers, json_t *runs) {
    if (!servers->redis || !shards_any_active(runs))
        return;
    struct roster roster = {0};
    const char *redis_error = NULL;
    if (!roster_list(scope, servers->redis, &roster))
        redis_error = scope->error.message;
    // Without Redis's flags, the recorded pauses still stand in the reports.
    for (size_t i = 0; i < servers->database_count && !redis_error; i++)
        if (database_usable(&servers->databases[i]))
            (void)add_flags(scope, servers, &servers->databases[i], runs);
    scope_clear_error(scope);
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        if (!json_get_flag(run, "active") || run_state_of(run) == RUN_PAUSED || is_moving(scope, run))
            continue;
        const char *reason = redis_error;
        if (!reason)
            reason = missing_worker(scope, servers, roster, run);
        if (!reason)
            continue;
        report_add_reason(scope, run, reason);
        json_object_set_new(run, "rate", json_null());
        json_object_set_new(run, "eta_seconds", json_null());
    }
}
