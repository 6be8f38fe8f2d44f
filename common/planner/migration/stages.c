#include "planner/migration/stages.h"

#include "planner/migration/builds.h"
#include "planner/migration/completion.h"
#include "planner/migration/early.h"
#include "planner/migration/fill.h"
#include "planner/migration/mute.h"
#include "planner/migration/objects.h"
#include "planner/migration/sync/derive.h"
#include "planner/migration/sync/sync.h"

enum moment {
    BEFORE_FILL,
    AFTER_FILL,
    AFTER_WAIT,
};

struct staging {
    struct migration *migration;
    struct strings catch_up; // for each step after the fill
    bool computes_at_once;
};

static struct plan_step *add(struct staging *staging, struct plan_step step) {
    struct plan_steps *steps = &staging->migration->steps;
    step.ddl.catch_up = staging->catch_up;
    *SCOPE_PUSH(staging->migration->scope, steps->items, steps->count) = step;
    return &steps->items[steps->count - 1];
}

// Old code leaves such a column empty, or at a value that lags.
static const struct object *checked_new_column(const struct migration *migration, const struct build *build) {
    for (size_t i = 0; build->kind == BUILD_CHECK && build->table->original && i < build->columns.count;
         i++) {
        const struct object *column =
            objects_column(migration, object_root(migration, build->table), build->columns.items[i]);
        if (column->initial && (text_equal(column->initial, "NULL") || sync_unit_of(migration, build)))
            return column;
    }
    return NULL;
}

static bool has_copy(const struct migration *migration) {
    for (size_t i = 0; i < migration->unit_count; i++)
        if (migration->units[i]->form == FORM_COPY)
            return true;
    return false;
}

// A constraint on a new column could refuse a write of old code, and so waits until that is gone. Where
// completion renames, it must not take a scan's time, and a trigger gives the column its value until then.
static enum moment moment_of(const struct migration *migration, const struct build *build) {
    const struct object *column = checked_new_column(migration, build);
    if (build->kind == BUILD_FOREIGN_KEY && sync_unit_of(migration, build) && !completion_renames(migration))
        return AFTER_WAIT;
    if (!column)
        return early_build(migration, build) ? BEFORE_FILL : AFTER_FILL;
    bool is_computed =
        column->retypes ? !column->has_no_stand_in : sync_unit_of(migration, build) && !has_copy(migration);
    return is_computed && completion_renames(migration) ? AFTER_FILL : AFTER_WAIT;
}

static void compute_at_once(struct staging *staging) {
    struct migration *migration = staging->migration;
    for (size_t i = 0; !staging->computes_at_once && i < migration->unit_count; i++)
        if (migration->units[i]->form == FORM_DERIVE)
            add(staging, derive_at_once(migration, migration->units[i]));
    staging->computes_at_once = true;
}

// Whether the value that such a column has until a worker gets to it could make the build refuse a write.
static bool minds_lag(const struct migration *migration, const struct build *build) {
    const struct unit *unit = sync_unit_of(migration, build);
    bool constrains = build->kind == BUILD_FOREIGN_KEY || json_get_flag(build->object->facts, "unique");
    if (!unit || unit->form != FORM_DERIVE || !constrains)
        return false;
    bool is_plain =
        build->kind == BUILD_FOREIGN_KEY || json_array_size(json_object_get(build->object->facts, "key"));
    for (size_t i = 0; is_plain && i < build->columns.count; i++) {
        const struct object *column = objects_column(migration, unit->table, build->columns.items[i]);
        if (column->initial && !text_equal(column->initial, "NULL"))
            return true;
    }
    return !is_plain;
}

static void add_build(struct staging *staging, struct build *build, enum moment moment) {
    struct migration *migration = staging->migration;
    if (checked_new_column(migration, build) || minds_lag(migration, build))
        compute_at_once(staging);
    if (build->kind == BUILD_FOREIGN_KEY)
        sync_guard_foreign_key(migration, build);
    struct plan_step *step = add(staging, build->step);
    // Once the run is cancelled, nothing keeps the values right that such a constraint would act on.
    step->ddl.lasts &= build->kind == BUILD_INDEX || !sync_unit_of(migration, build);
    if (moment != BEFORE_FILL)
        step->ddl.fill = fill_clean_up(migration, build);
}

// A foreign key needs its index, and a check is the one that could refuse a write.
static void add_builds(struct staging *staging, enum moment moment) {
    struct migration *migration = staging->migration;
    for (enum build_kind kind = BUILD_INDEX; kind <= BUILD_CHECK; kind++) {
        for (size_t i = 0; i < migration->build_count; i++) {
            struct build *build = migration->builds[i];
            if (build->kind == kind && build->step.about && !build->left_out &&
                moment_of(migration, build) == moment)
                add_build(staging, build, moment);
        }
    }
}

static void add_muting(struct staging *staging) {
    struct migration *migration = staging->migration;
    struct objects muted = {0};
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        migration->line = data->statement.line;
        for (size_t j = 0; !data->left_out && j < data->muted.count; j++) {
            struct object *trigger = data->muted.items[j];
            if (objects_contain(muted, trigger))
                continue;
            objects_add(migration->scope, &muted, trigger);
            objects_add(migration->scope, &migration->watched, trigger->table);
            strings_include_all(migration->scope, &migration->removal,
                                add(staging, mute_step(migration, trigger))->ddl.undo);
        }
    }
}

// Gives the place of the step that makes our functions.
static size_t add_logging(struct staging *staging, struct strings *trials) {
    struct setup setup = sync_set_up(staging->migration);
    size_t place = staging->migration->steps.count;
    add(staging, *setup.functions);
    for (size_t i = 0; i < setup.trigger_count; i++)
        add(staging, setup.triggers[i]);
    *trials = setup.trials;
    return place;
}

// Our triggers go with their functions, of which later steps have added some.
static void write_removal(struct migration *migration, struct plan_step *logging) {
    struct scope *scope = migration->scope;
    struct strings removal = {0};
    migration_write(migration, &removal, "DROP FUNCTION IF EXISTS %s CASCADE",
                    strings_join(scope, migration->functions, ", "));
    migration_write(migration, &migration->own_removal, "DROP TABLE IF EXISTS %s CASCADE",
                    strings_join(scope, migration->logs, ", "));
    strings_include_all(scope, &removal, migration->removal);
    logging->ddl.undo = migration->removal = removal;
    logging->ddl.own_undo = migration->own_removal;
}

static const char *reason_to_wait(const struct migration *migration) {
    const char *danger = completion_danger(migration);
    for (size_t i = 0; !danger && i < migration->build_count; i++) {
        const struct build *build = migration->builds[i];
        if (!build->left_out && build->kind == BUILD_CHECK && moment_of(migration, build) == AFTER_WAIT)
            danger =
                scope_format(migration->scope, "line %d checks a new column", build->change->statement.line);
    }
    if (!danger && migration->plan->job.sync)
        return "@sync keeps the values in step until the application writes them itself";
    return danger ? scope_format(migration->scope, "%s, which could break old code", danger) : NULL;
}

void stages_write(struct migration *migration, struct strings *trials) {
    struct staging staging = {.migration = migration};
    for (size_t i = 0; i < migration->change_count; i++)
        if (migration->changes[i]->early)
            add(&staging, early_step(migration, migration->changes[i]));
    add_builds(&staging, BEFORE_FILL);
    add_muting(&staging);
    units_gather(migration);
    size_t logging = migration->unit_count ? add_logging(&staging, trials) : 0;

    struct plan_step fill = fill_step(migration, completion_drops(migration));
    if (fill.ddl.fill)
        add(&staging, fill);
    staging.catch_up = sync_catch_up(migration);
    if (completion_swaps(migration))
        compute_at_once(&staging);
    add_builds(&staging, AFTER_FILL);

    add(&staging, (struct plan_step){.kind = STEP_WAIT,
                                     .about = "wait until old code is gone",
                                     .ddl.danger = reason_to_wait(migration)});
    add_builds(&staging, AFTER_WAIT);
    if (migration->unit_count)
        write_removal(migration, &migration->steps.items[logging]);
    add(&staging, completion_step(migration));
}
