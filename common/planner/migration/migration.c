#include "planner/migration/migration.h"

#include "job/script.h"
#include "plan/arguments.h"
#include "planner/migration/difference.h"
#include "planner/migration/early.h"
#include "planner/migration/kinds/column.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/objects.h"
#include "planner/migration/obstacles.h"
#include "planner/migration/proof.h"
#include "planner/migration/rehearsal.h"
#include "planner/migration/reordering.h"
#include "planner/migration/shadow.h"
#include "planner/migration/stages.h"
#include "planner/migration/sync/forms.h"
#include "planner/placeholders.h"
#include "render/session.h"

// The SET lines at the top become settings of all steps. Gives the statements after them.
static bool read_file(const struct planning *planning, struct plan *plan, struct statements *file) {
    struct scope *scope = planning->scope;
    struct plan top = *plan;
    struct statements *settings = &top.job.sections[SECTION_UPDATE];
    *settings = *file = (struct statements){0};
    const struct statements *all = plan_statements(plan);
    for (size_t i = 0; i < all->count; i++) {
        struct statement statement = all->items[i];
        enum script_role role = script_role_of(scope, &statement);
        // Each batch ends so anyway, and the constraint may be one that is yet to be built.
        if (statement_has(&statement, 1, "constraints") &&
            statement_has(&statement, statement.count - 1, "immediate"))
            continue;
        if (!arguments_paste(scope, plan, &statement))
            return false;
        bool is_role = statement_has(&statement, 1, "role") || statement_has(&statement, 2, "role") ||
                       statement_has(&statement, 2, "authorization");
        struct statements local;
        if (role == SCRIPT_SETTING && !file->count && !is_role && !statement_has(&statement, 0, "reset") &&
            statements_read(scope, plan->job.file, statement.line, script_local_setting(scope, &statement),
                            &local))
            *SCOPE_PUSH(scope, settings->items, settings->count) = local.items[0];
        else if (role == SCRIPT_SETTING || role == SCRIPT_WORK || role == SCRIPT_SCHEMA ||
                 script_makes_read_only(&statement, false))
            *SCOPE_PUSH(scope, file->items, file->count) = statement;
    }
    if (!session_adopt_sets(scope, planning->pg, &top))
        return false;
    plan->session = top.session;
    plan->search_path = top.search_path;
    return true;
}

// The bodies of the file's functions may name real tables, which lack the new columns.
static bool enter_rehearsal(struct migration *migration) {
    struct scope *scope = migration->scope;
    const struct rows *path = pg_query(
        scope, migration->pg,
        "SELECT schema FROM set_config('search_path', $1, true) path, set_config('check_function_bodies', 'off', true) bodies,"
        " set_config('temp_tablespaces', '', true) spaces, set_config('lock_timeout', '2s', true) patience,"
        " unnest(current_schemas(path IS NULL)) schema WHERE schema !~ '^pg_temp'",
        migration->plan->search_path);
    if (!path)
        return false;
    migration->path = rows_column(scope, path, 0);
    migration->default_schema = path->count ? rows_first(path) : "public";
    return true;
}

// As in psql, which surprises many.
static void warn_of_narrow_sequences(const struct migration *migration) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *sequence = migration->objects.items[i];
        const struct object *column =
            objects_find(migration->objects, json_get_text(sequence->facts, "owner"));
        if (column && column->retypes && sequence->name &&
            text_equal(json_get_text(column->facts, "type"), "bigint") &&
            !text_starts_with(json_get_text(sequence->facts, "definition"), "AS bigint"))
            strings_add(
                migration->scope, migration->planning->warnings,
                scope_format(
                    migration->scope,
                    "%s will still run out where it did; add \"ALTER SEQUENCE %s AS bigint\" to the file",
                    object_words(migration->scope, sequence), sequence->name));
    }
}

static void add_notes(const struct migration *migration, struct plan *plan) {
    struct scope *scope = migration->scope;
    for (size_t i = 0; i < migration->change_count; i++) {
        const struct ddl *change = migration->changes[i];
        if (change->early && change->as_written && change->dropped.count)
            planning_warn(
                migration->planning, plan, change->statement.line,
                "%s goes at the start, as a data statement may need that; old code must not count on it",
                object_words(scope, change->dropped.items[0]));
    }
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        const char *note = data->form ? "kept in step with the application until the run completes" : NULL;
        if (data->obstacle)
            note = scope_format(scope, "runs once, and is not kept in step with the application, as %s",
                                data->obstacle);
        if (data->left_out)
            note = "becomes a default, so no row is written";
        if (data->purpose == PURPOSE_CONVERSION)
            note =
                "a second column is filled, and takes the first one's place on completion. The column then comes last, "
                "and prepared statements that return it must be prepared again";
        if (note)
            strings_include(scope, &plan->notes,
                            scope_format(scope, "line %d: %s", data->statement.line, note));
    }
}

// By the names of before and after, as the run is ordered now, and remembered at its end.
static void add_uses(const struct migration *migration, struct plan *plan) {
    struct scope *scope = migration->scope;
    struct objects written = {0};
    for (size_t i = 0; i < migration->change_count; i++)
        for (size_t j = 0; j < migration->changes[i]->tables.count; j++)
            objects_add(scope, &written, migration->changes[i]->tables.items[j]);
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct analysis *analysis = migration->data[i]->analysis;
        for (size_t j = 0; j < analysis->effects.count; j++)
            objects_add(scope, &written, data_table(migration, analysis->effects.items[j].table));
        for (size_t j = 0; j < analysis->read_count; j++)
            if (data_table(migration, analysis->reads[j].table))
                strings_include(scope, &plan->uses.reads,
                                object_sql(migration, data_table(migration, analysis->reads[j].table)));
    }
    for (size_t i = 0; i < written.count; i++) {
        strings_include(scope, &plan->uses.writes, object_sql(migration, written.items[i]));
        if (written.items[i]->name)
            strings_include(scope, &plan->uses.writes,
                            spellings_real(&migration->spellings, written.items[i]->name));
    }
}

static void add_steps(const struct migration *migration, struct plan *plan) {
    for (size_t i = 0; i < migration->steps.count; i++) {
        struct plan_step step = migration->steps.items[i];
        step.number = (int64_t)i;
        step.has_next = i + 1 < migration->steps.count;
        *SCOPE_PUSH(migration->scope, plan->steps, plan->step_count) = plan_of_ddl(plan, step);
    }
}

bool migration_resolve(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    struct migration migration = {
        scope, planning->pg, planning, plan,
        .spellings = {.scope = scope, .quote = scope_format(scope, "$backfill_%s$", planning->storage)}};
    struct statements file;
    if (planning->settings->skip_errors)
        return plan_refuse(
            scope, plan, 0,
            "`on-error skip` does not go with a file that changes the schema, which cannot complete past a bad row");
    if (!placeholders_check(scope, plan, SECTION_UPDATE) || !read_file(planning, plan, &file) ||
        !enter_rehearsal(&migration))
        return false;
    if (!shadow_make(&migration, file) || !difference_begin(&migration))
        return migration_blame(&migration);

    pg_later(scope, planning->pg, "SAVEPOINT fresh");
    const json_t *expected =
        rehearsal_run(&migration, file) ? objects_describe(&migration, NULL, NULL) : NULL;
    if (!expected)
        return false;
    pg_later(scope, planning->pg, "ROLLBACK TO fresh");
    column_use_defaults(&migration);
    if (!early_choose(&migration) || !forms_choose(&migration) || !reordering_check(&migration))
        return false;
    struct strings trials = {0};
    stages_write(&migration, &trials);
    if (!catalog_check(planning->catalog) || !obstacles_check(&migration) ||
        !proof_run(&migration, expected, trials))
        return false;
    plan->of_migration = true;
    warn_of_narrow_sequences(&migration);
    add_notes(&migration, plan);
    add_uses(&migration, plan);
    add_steps(&migration, plan);
    return true;
}
