#include "dry_run/cautions.h"

#include "dry_run/activity.h"
#include "dry_run/scans.h"
#include "planner/indexes/choice.h"

#include "analyze/analysis.h"
#include "engine/stripes/stripes.h"
#include "util/json.h"

static void warn(struct trial *trial, const char *warning) {
    strings_include(trial->scope, &trial->warnings, warning);
}

static enum write_kind kind_of(enum verb verb) {
    if (verb == VERB_INSERT)
        return WRITE_INSERT;
    return verb == VERB_DELETE ? WRITE_DELETE : WRITE_UPDATE;
}

// `assigned` is empty where the columns are not known.
static bool warn_of_triggers(struct trial *trial, const char *name, int64_t kinds, struct strings assigned) {
    static const enum verb verbs[] = {VERB_INSERT, VERB_UPDATE, VERB_DELETE};
    struct catalog catalog = {.scope = trial->scope, .pg = trial->pg};
    const struct table *table = catalog_table(&catalog, name);
    for (size_t i = 0; i < table->trigger_count; i++) {
        for (size_t j = 0; j < COUNT_OF(verbs); j++) {
            struct effect write = {table, verbs[j], assigned, .any_column = !assigned.count};
            if ((kinds & kind_of(verbs[j])) && trigger_fires(&table->triggers[i], &write))
                warn(trial,
                     scope_format(trial->scope, "trigger %s on %s will fire", table->triggers[i].name, name));
        }
    }
    return catalog_check(&catalog);
}

// `advice` says what prevents HOT updates.
static bool warn_of_obstacle(struct trial *trial, const char *advice) {
    struct scope *scope = trial->scope;
    bool rebuild_pays;
    if (!indexes_would_pay(scope, trial->pg, &trial->run.plan, &rebuild_pays))
        return false;
    trial->hot_prevented = true;
    if (!rebuild_pays)
        warn(trial, advice);
    else if (!trial->run.settings.rebuild_indexes)
        warn(trial,
             scope_format(scope, "%s; `--indexes rebuild` drops it for the run and builds it again", advice));
    else
        strings_add(scope, &trial->notes,
                    "the samples ran with the indexes in place, and their rebuild is not counted");
    return true;
}

// The statements are read too, as the samples may have changed nothing. `assigned` gains the table's columns.
static bool read_write(struct trial *trial, const struct write *write, json_t *assigned) {
    struct scope *scope = trial->scope;
    const struct rows *named = pg_query(scope, trial->pg, "SELECT $1::regclass", write->table);
    const char *advice;
    if (!named || !stripes_find_obstacle(scope, trial->pg, write->table, write->assigned, &advice))
        return false;
    const char *table = rows_first(named);
    activity_add_write(trial, table, kind_of(write->verb));
    if (!json_object_get(assigned, table))
        json_object_set_new(assigned, table, json_array());
    json_array_extend(json_object_get(assigned, table),
                      scope_json(scope, json_from_strings(write->assigned)));
    return !advice || !write->assigned.count || warn_of_obstacle(trial, advice);
}

static bool warn_of_writes(struct trial *trial) {
    const struct statements *statements = plan_statements(&trial->run.plan);
    json_t *assigned = scope_json(trial->scope, json_object());
    for (size_t i = 0; i < statements->count; i++) {
        struct shape shape = shape_of(trial->scope, &statements->items[i]);
        for (size_t j = 0; j < shape.write_count; j++)
            if (!read_write(trial, &shape.writes[j], assigned))
                return false;
    }
    const char *table;
    json_t *kinds;
    json_object_foreach(trial->writes, table, kinds) {
        if (!warn_of_triggers(trial, table, json_integer_value(kinds),
                              json_to_strings(trial->scope, json_object_get(assigned, table))))
            return false;
        if (json_object_get(assigned, table))
            continue;
        if (trial->run.plan.job.undo)
            warn(trial,
                 scope_format(trial->scope,
                              "a trigger or a cascade writes %s, and undo will not take that back", table));
        else if (json_integer_value(kinds) & WRITE_DELETE)
            warn(trial, scope_format(trial->scope, "a trigger or a cascade deletes rows of %s too", table));
    }
    return true;
}

static void add_notes(struct trial *trial) {
    const struct plan *plan = &trial->run.plan;
    const struct settings *settings = &trial->run.settings;
    const struct {
        bool applies;
        const char *text;
    } notes[] = {
        {trial->given_way > 0,
         scope_format(trial->scope, "%d of the sample batches gave way to other sessions, and went untried",
                      (int)trial->given_way)},
        {!trial->wal_visible, "the server does not tell the position of its WAL, so that is not estimated"},
        {trial->guessed, "the number of rows is a guess, and the samples come from the first keys alone"},
        {plan->job.drain, "the estimates are for one pass of @drain"},
        {plan->job.catch_up_ms > 0, "@catch-up keeps the run going for its own time as well"},
        {plan_section(plan, SECTION_VERIFY) != NULL, "@verify was not run, and its time is not counted"},
        {plan_section(plan, SECTION_READY) || plan->job.after.count || settings->at || settings->window.set ||
             settings->throttle,
         "waits for at, window, throttle, @after and @ready were skipped, and are not counted"},
    };
    for (size_t i = 0; i < COUNT_OF(notes); i++)
        if (notes[i].applies)
            strings_add(trial->scope, &trial->notes, notes[i].text);
}

bool cautions_add(struct trial *trial) {
    add_notes(trial);
    trial_begin(trial, trial->scope);
    return trial_end(trial, trial->scope, scans_warn(trial) && warn_of_writes(trial));
}

struct strings cautions_lasting(const struct trial *trial) {
    struct scope *scope = trial->scope;
    const struct job *job = &trial->run.plan.job;
    struct strings lasting = {0};
    for (size_t i = 0; i < trial->sequences.count; i++)
        strings_add(scope, &lasting,
                    scope_format(scope, "sequence %s has moved on", trial->sequences.items[i]));
    if (job->command)
        strings_add(scope, &lasting,
                    scope_format(scope, "@command %s was really run on the sample rows", job->command));
    if (job->kind == JOB_C)
        strings_add(scope, &lasting, "whatever the C job did outside the database");
    return lasting;
}
