#include "serve/offered.h"

#include "job/argument.h"
#include "job/input.h"
#include "job/settings.h"
#include "job_listing.h"
#include "util/json.h"
#include "util/suggest.h"

#include <strings.h>

static bool cannot_hold_sql(const char *type) {
    static const char *const types[] = {"identifier", "bool",     "boolean", "int",  "integer",
                                        "bigint",     "smallint", "numeric", "date", "uuid"};
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (strcasecmp(type, types[i]) == 0)
            return true;
    return false;
}

// What @derive gives is pasted in as SQL, so a text that it reads can become SQL too.
static bool is_sql(const struct job *job, const struct job_argument *argument) {
    struct statements derive = job->sections[SECTION_DERIVE];
    if (derive.count && statement_uses(derive.items, argument->name) && !cannot_hold_sql(argument->type))
        return true;
    return text_equal(argument->type, "sql");
}

// An @input. A path in a request would name a file on this server.
static bool is_file(const struct job_argument *argument) {
    return text_equal(argument->type, INPUT_TYPE);
}

const char *offered_obstacle(struct scope *scope, const struct job *job) {
    for (size_t i = 0; i < job->argument_count; i++) {
        const struct job_argument *argument = &job->arguments[i];
        if (is_file(argument))
            return scope_format(scope, "%s needs the file %s; start it with enqueue", job->name,
                                argument->name);
        if (!argument->optional && is_sql(job, argument))
            return scope_format(scope, "%s needs the argument %s, which is SQL; start it with enqueue",
                                job->name, argument->name);
    }
    return NULL;
}

static json_t *describe_job(const char *folder, struct job_folder_entry entry) {
    struct scope scope = {0};
    struct job job;
    json_t *listing = job_listing(&scope, folder, entry, &job);
    const json_t *arguments = json_object_get(listing, "args");
    for (size_t i = 0; i < job.argument_count; i++)
        json_object_set_new(json_array_get(arguments, i), "is_sql",
                            json_boolean(is_sql(&job, &job.arguments[i])));
    json_object_set_new(listing, "command", json_from_text(job.command));
    json_object_set_new(listing, "source", json_from_text(job.kind == JOB_C ? NULL : job.source));
    json_object_set_new(listing, "obstacle", json_from_text(offered_obstacle(&scope, &job)));
    json_object_set_new(listing, "settings", job.settings ? json_incref(job.settings) : json_object());
    scope_free(&scope);
    return listing;
}

// The built-in jobs can write to any table, which is as good as SQL.
static struct strings folder_names(struct scope *scope, const char *folder) {
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(scope, folder, &entries);
    struct strings names = {0};
    for (size_t i = 0; i < count; i++)
        if (!entries[i].built_in)
            strings_add(scope, &names, entries[i].name);
    return names;
}

json_t *offered_jobs(const char *folder) {
    struct scope scope = {0};
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(&scope, folder, &entries);
    json_t *jobs = json_array();
    for (size_t i = 0; i < count && !entries[i].built_in; i++)
        json_array_append_new(jobs, describe_job(folder, entries[i]));
    scope_free(&scope);
    return jobs;
}

bool offered_job(struct scope *scope, const char *folder, const char *name, struct job *out) {
    struct strings names = folder_names(scope, folder);
    // A file that is named "NAME.sql.sql" would be looked for as a path.
    if (strings_contain(names, name) && text_equal(name, job_folder_name(scope, name)))
        return job_folder_load(scope, folder, name, out);
    return scope_fail(
        scope, ERROR_USAGE,
        "the jobs folder has no such job, and the dashboard takes no built-in job, path or SQL%s",
        suggest_nearest(scope, name, names));
}

// A fraction is refused, as JSON's readers round it.
static const char *value_text(struct scope *scope, const char *name, const json_t *value) {
    if (json_is_string(value))
        return json_string_value(value);
    if (json_is_integer(value) || json_is_boolean(value))
        return json_print(scope, value);
    scope_set_error(scope, ERROR_USAGE, "the value of %s must be a text", name);
    return NULL;
}

static bool check_argument(struct scope *scope, const struct job *job, const char *name) {
    const struct job_argument *argument = argument_find(job, name);
    if (!argument)
        return scope_fail(scope, ERROR_USAGE, "%s takes no argument \"%s\"", job->name, name);
    if (is_file(argument))
        return scope_fail(scope, ERROR_USAGE, "the dashboard reads no file for %s; use backfillctl", name);
    if (is_sql(job, argument))
        return scope_fail(scope, ERROR_USAGE,
                          "the argument %s is SQL, which the dashboard does not take; use enqueue", name);
    return true;
}

json_t *offered_arguments(struct scope *scope, const struct job *job, json_t *given) {
    json_t *arguments = scope_json(scope, json_object());
    const char *name;
    json_t *value;
    json_object_foreach(given, name, value) {
        const char *text = value_text(scope, name, value);
        if (!text || !check_argument(scope, job, name))
            return NULL;
        json_object_set_new(arguments, name, json_string(text));
    }
    return arguments;
}

json_t *offered_settings(struct scope *scope, json_t *given) {
    json_t *settings = scope_json(scope, json_object());
    const char *name;
    json_t *value;
    json_object_foreach(given, name, value) {
        const struct setting_info *setting = settings_find(name);
        if (setting && setting->is_sql) {
            scope_set_error(scope, ERROR_USAGE,
                            "%s is SQL, which the dashboard does not take; use backfillctl set",
                            setting->name);
            return NULL;
        }
        const char *text = value_text(scope, name, value);
        if (!text || !settings_put(scope, settings, name, text))
            return NULL;
    }
    return settings;
}
