#include "action.h"

#include "cli/survey.h"
#include "control/accept.h"
#include "control/control.h"
#include "queue/flags.h"
#include "util/json.h"

struct flag_change {
    const char *flag;
    bool lift;
    int64_t duration_ms;
    const struct database *only; // NULL: every database
};

static bool write_flag(struct scope *scope, struct redis *redis, struct pg *pg, struct flag_change change) {
    return change.lift ? flags_resume(scope, redis, pg, change.flag)
                       : flags_pause(scope, redis, pg, change.flag, change.duration_ms);
}

// Gives one of the databases that did not take the change, or NULL.
static const struct database *record_flag(struct scope *scope, struct servers *servers, struct redis *redis,
                                          struct flag_change change) {
    const struct database *missed = NULL;
    for (size_t i = 0; i < servers->database_count; i++) {
        struct database *database = &servers->databases[i];
        if (database->same_as || (change.only && database != change.only))
            continue;
        if (database_usable(database) && !write_flag(scope, redis, database->pg, change))
            database_blame(scope, database);
        if (!database_usable(database))
            missed = database;
    }
    return missed;
}

static bool change_flag(struct scope *scope, struct servers *servers, struct flag_change change,
                        struct strings *warnings) {
    const char *redis_error = redis_connect(scope, servers->redis) ? NULL : scope->error.message;
    // Workers must stop now, though a database that hangs keeps us waiting.
    if (!redis_error && !change.lift)
        (void)write_flag(scope, servers->redis, NULL, change);
    scope_clear_error(scope);
    if (!change.only)
        servers_reach(servers);
    const struct database *missed = record_flag(scope, servers, redis_error ? NULL : servers->redis, change);
    if (missed && redis_error)
        return scope_fail(scope, missed->problem.error.kind, "%s; and %s",
                          database_problem(scope, servers, missed), redis_error);
    if (missed && !write_flag(scope, servers->redis, NULL, change))
        return false;
    if (missed)
        strings_add(scope, warnings,
                    scope_format(scope, "%s; the change holds in Redis, and a worker will record it",
                                 database_problem(scope, servers, missed)));
    if (redis_error)
        strings_add(scope, warnings,
                    scope_format(scope,
                                 "%s; the change holds in PostgreSQL, and a worker will copy it to Redis",
                                 redis_error));
    return true;
}

static struct flag_change change_of(struct scope *scope, const struct servers *servers, const char *job,
                                    const json_t *run) {
    return (struct flag_change){.flag = pause_flag(scope, job, json_get_text(run, "id")),
                                .only = run ? servers_database_of(servers, run) : NULL};
}

bool action_pause(struct scope *scope, struct servers *servers, const char *job, const json_t *run,
                  int64_t duration_ms, struct strings *warnings) {
    struct flag_change change = change_of(scope, servers, job, run);
    change.duration_ms = duration_ms;
    return change_flag(scope, servers, change, warnings);
}

static bool is_paused_by(struct scope *scope, const json_t *run, const char *flag) {
    return strings_contain(json_to_strings(scope, json_object_get(run, "paused_by")), flag);
}

// "resume JOB" lifts the job's own pause. Only if there is none does it mean the pause that `stop-after` has
// set.
static json_t *find_stopped(struct scope *scope, struct servers *servers, const char *job) {
    json_t *runs = survey_runs(scope, servers, (struct report_filter){.job = job, .active = true});
    json_t *stopped = scope_json(scope, json_array());
    survey_consult_redis(scope, servers, runs);
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        if (text_equal(json_get_text(json_object_get(run, "settings"), "stop-after"), "reached") &&
            !is_paused_by(scope, run, pause_flag(scope, job, NULL)))
            json_array_append(stopped, run);
    }
    return stopped;
}

static bool lift_flag(struct scope *scope, struct servers *servers, const char *job, const json_t *run,
                      struct strings *warnings) {
    struct flag_change change = change_of(scope, servers, job, run);
    change.lift = true;
    return change_flag(scope, servers, change, warnings);
}

bool action_resume(struct scope *scope, struct servers *servers, const char *job, const json_t *run,
                   struct strings *warnings) {
    const json_t *stopped = job && !run ? find_stopped(scope, servers, job) : NULL;
    for (size_t i = 0; i < json_array_size(stopped); i++)
        if (!lift_flag(scope, servers, job, json_array_get(stopped, i), warnings))
            return false;
    return lift_flag(scope, servers, job, run, warnings);
}

bool action_announce(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings) {
    const char *problem = servers_announce(scope, servers, run);
    if (problem)
        strings_add(scope, warnings,
                    scope_format(scope, "%s; the change is recorded, and workers will pick it up", problem));
    json_t *fresh = survey_run(scope, servers_database_of(servers, run), json_get_text(run, "id"));
    return fresh && json_object_update(run, fresh) == 0;
}

bool action_cancel(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings) {
    return control_cancel(scope, servers_database_of(servers, run)->pg, json_get_text(run, "id"), warnings) &&
           action_announce(scope, servers, run, warnings);
}

bool action_complete(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings) {
    return control_complete(scope, servers_database_of(servers, run)->pg, json_get_text(run, "id")) &&
           action_announce(scope, servers, run, warnings);
}

bool action_retry(struct scope *scope, struct servers *servers, json_t *run, const struct job *reloaded,
                  struct strings *warnings) {
    return control_retry(scope, servers_database_of(servers, run)->pg, json_get_text(run, "id"), reloaded) &&
           action_announce(scope, servers, run, warnings);
}

bool action_undo(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings) {
    return control_undo(scope, servers_database_of(servers, run)->pg, json_get_text(run, "id")) &&
           action_announce(scope, servers, run, warnings);
}

bool action_accept(struct scope *scope, struct servers *servers, json_t *run, struct acceptance acceptance,
                   struct strings *warnings) {
    return control_accept(scope, servers_database_of(servers, run)->pg, json_get_text(run, "id"), acceptance,
                          warnings) &&
           action_announce(scope, servers, run, warnings);
}

bool action_set(struct scope *scope, struct servers *servers, json_t *run, const json_t *settings,
                struct strings *warnings) {
    return control_set(scope, servers_database_of(servers, run)->pg, json_get_text(run, "id"), settings) &&
           action_announce(scope, servers, run, warnings);
}

bool action_prepare(struct scope *scope, struct servers *servers, json_t *run, const json_t *settings) {
    return !json_object_size(settings) || json_get_flag(run, "active") ||
           action_set(scope, servers, run, settings, &(struct strings){0});
}
