#include "planner/migration/sync/unit.h"

#include "planner/migration/builds.h"
#include "planner/migration/mute.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"

#include <inttypes.h>
#include <string.h>

// A trigger's function runs in the application's session, whose settings must not change what it computes.
static const char *function_settings(const struct migration *migration) {
    const char *path = migration->plan->search_path;
    return scope_format(
        migration->scope,
        "SET search_path = %s%spg_temp SET TimeZone FROM CURRENT SET DateStyle FROM CURRENT SET IntervalStyle FROM CURRENT"
        " SET extra_float_digits FROM CURRENT SET bytea_output FROM CURRENT",
        path, *path ? ", " : "");
}

static struct unit *add_unit(struct migration *migration, const struct data *first) {
    struct scope *scope = migration->scope;
    struct unit *unit = scope_alloc(scope, sizeof *unit);
    const char *run = migration->planning->storage;
    *unit = (struct unit){first->form, first->table, first->key, .words = scope_json(scope, json_object())};
    *SCOPE_PUSH(scope, migration->units, migration->unit_count) = unit;
    template_set(unit->words, "table", object_sql(migration, unit->table));
    template_set(unit->words, "quote", migration->spellings.quote);
    template_set(unit->words, "settings", function_settings(migration));
    template_set(unit->words, "writer", scope_format(scope, "'%s %zu'", run, migration->unit_count));
    template_set(unit->words, "not_ours",
                 scope_format(scope,
                              "starts_with(current_setting('" SETTING_WRITER "', true), '%s ') IS NOT TRUE",
                              run));
    unit_name_function(migration, unit, "refresh");
    unit_name_function(migration, unit, "catch_up");
    return unit;
}

static struct unit *unit_for(struct migration *migration, const struct data *data) {
    for (size_t i = 0; data->form == FORM_DERIVE && i < migration->unit_count; i++)
        if (migration->units[i]->form == FORM_DERIVE && migration->units[i]->table == data->table)
            return migration->units[i];
    return add_unit(migration, data);
}

void units_gather(struct migration *migration) {
    for (size_t i = 0; i < migration->data_count; i++) {
        struct data *data = migration->data[i];
        if (!data->form)
            continue;
        struct unit *unit = data->unit = unit_for(migration, data);
        *SCOPE_PUSH(migration->scope, unit->data, unit->data_count) = data;
        struct objects muted = {0};
        for (size_t j = 0; j < unit->data_count; j++)
            for (size_t k = 0; k < unit->data[j]->muted.count; k++)
                objects_add(migration->scope, &muted, unit->data[j]->muted.items[k]);
        template_set(unit->words, "muted", mute_value(migration, muted));
    }
}

void unit_write(struct migration *migration, const struct unit *unit, const char *template,
                struct strings *statements) {
    struct statements read;
    statements_read_code(migration->scope, template_fill(migration->scope, template, unit->words), &read);
    for (size_t i = 0; i < read.count; i++)
        strings_add(migration->scope, statements, read.items[i].text);
}

// It lies beside its table, as a job's caller may make nothing in our schema, and must own what holds its
// SQL.
const char *unit_name_function(struct migration *migration, struct unit *unit, const char *name) {
    struct scope *scope = migration->scope;
    const char *schema = spellings_find(&migration->spellings, unit->table->working)->schema;
    const char *function =
        scope_format(scope, "%s.%s_%s", sql_name(scope, schema), names_make(migration), name);
    template_set(unit->words, name, function);
    strings_add(scope, &migration->functions, function);
    return function;
}

// With row security, what default privileges give to other roles shows them nothing.
const char *unit_make_table(struct migration *migration, struct setup *setup, struct columns columns,
                            size_t key_count, const char *more_columns) {
    struct scope *scope = migration->scope;
    const char *name =
        scope_format(scope, "log_%s_%" PRId64, migration->planning->storage, ++migration->names_made);
    const char *table = spellings_real(
        &migration->spellings,
        spellings_add(&migration->spellings, statement_last_name(scope, pg_schema(migration->pg)), name));
    struct text definitions = {.scope = scope};
    struct text key = {.scope = scope};
    for (size_t i = 0; i < columns.count; i++) {
        text_format(&definitions, "%sbackfill_%zu %s", i ? ", " : "", i + 1,
                    spellings_to_real(&migration->spellings, columns.items[i].type));
        if (i < key_count)
            text_format(&key, "%sbackfill_%zu", i ? ", " : "", i + 1);
    }
    struct strings *own = &setup->functions->ddl.own_sql;
    migration_write(migration, own, "CREATE TABLE %s (%s%s)", table, text_string(&definitions), more_columns);
    if (key_count)
        migration_write(migration, own, "CREATE INDEX ON %s (%s)", table, text_string(&key));
    migration_write(migration, own, "ALTER TABLE %s REPLICA IDENTITY FULL, ENABLE ROW LEVEL SECURITY", table);
    const char *caller = json_get_text(migration->plan->session, "role");
    if (caller) {
        migration_write(migration, own, "GRANT SELECT, INSERT, DELETE ON %s TO %s", table,
                        sql_name(scope, caller));
        migration_write(migration, own, "CREATE POLICY caller ON %s TO %s USING (true)", table,
                        sql_name(scope, caller));
    }
    strings_add(scope, &migration->logs, table);
    return table;
}

// Triggers fire in the order of their names, and those of foreign keys are named RI_ConstraintTrigger.
const char *unit_write_trigger(struct migration *migration, struct strings *statements,
                               const struct object *table, const char *when, const char *condition,
                               const char *function) {
    struct scope *scope = migration->scope;
    const char *spelt = object_sql(migration, table);
    const char *name = scope_format(scope, "\"%sbackfill %s %" PRId64 "\"", *when == 'A' ? "!" : "~",
                                    migration->planning->storage, ++migration->names_made);
    migration_write(migration, statements, "CREATE TRIGGER %s %s ON %s %sEXECUTE FUNCTION %s()", name, when,
                    spelt, condition ? scope_format(scope, "FOR EACH ROW WHEN (%s) ", condition) : "",
                    function);
    migration_write(migration, statements, "ALTER TABLE %s ENABLE ALWAYS TRIGGER %s", spelt, name);
    objects_add(scope, &migration->watched, (struct object *)table);
    return name;
}

struct strings *setup_triggers_of(struct migration *migration, struct setup *setup,
                                  const struct object *table) {
    for (size_t i = 0; i < setup->trigger_count; i++)
        if (strings_contain(setup->triggers[i].ddl.tables, object_sql(migration, table)))
            return &setup->triggers[i].ddl.sql;
    struct plan_step *step = SCOPE_PUSH(migration->scope, setup->triggers, setup->trigger_count);
    *step = builds_step(migration, STEP_DDL, table, "begin to log the application's changes");
    step->ddl.lock = LOCK_WRITES;
    return &step->ddl.sql;
}

static bool key_may_be_null(const struct migration *migration, const struct unit *unit, const char *name) {
    const struct object *column = objects_column(migration, unit->table, name);
    if (unit->form != FORM_COPY)
        return !json_get_flag(column->original, "required");
    const struct feed *source = unit->data[0]->feeds.items[0];
    return !table_requires(source->read->table, columns_names(migration->scope, source->logged)) ||
           source->read->relation->optional;
}

static const char *match(const struct migration *migration, const struct unit *unit, const char *alias,
                         bool is_ours, const char *logged) {
    struct scope *scope = migration->scope;
    struct text condition = {.scope = scope};
    for (size_t i = 0; i < unit->key.count; i++) {
        const char *left =
            is_ours ? scope_format(scope, "%s.backfill_%zu", alias, i + 1)
                    : scope_format(scope, "%s.%s", alias, sql_name(scope, unit->key.items[i].name));
        const char *right = scope_format(scope, "%s.backfill_%zu", logged, i + 1);
        text_separate(&condition, " AND ");
        if (key_may_be_null(migration, unit, unit->key.items[i].name))
            text_format(&condition, "(%1$s = %2$s OR %1$s IS NULL AND %2$s IS NULL)", left, right);
        else
            text_format(&condition, "%s = %s", left, right);
    }
    return text_string(&condition);
}

const char *unit_matches(const struct migration *migration, const struct unit *unit, const char *alias,
                         const char *logged) {
    return match(migration, unit, alias, false, logged);
}

const char *unit_logs_match(const struct migration *migration, const struct unit *unit, const char *ours,
                            const char *logged) {
    return match(migration, unit, ours, true, logged);
}

// OFFSET has each row looked up: the log is empty when a batch is planned, and may be large when it runs.
const char *unit_not_logged(const struct migration *migration, const struct unit *unit, const char *alias) {
    return scope_format(migration->scope, "NOT EXISTS (SELECT FROM %s backfill_log WHERE %s OFFSET 0)",
                        unit->log, unit_matches(migration, unit, alias, "backfill_log"));
}

const char *unit_changed(struct scope *scope, struct strings columns) {
    return scope_format(scope, "record_image_ne(ROW(%s), ROW(%s))", names_list(scope, columns, "OLD"),
                        names_list(scope, columns, "NEW"));
}

// A default that calls a function would not give the same value again.
static const char *untouched(const struct migration *migration, const struct object *column) {
    const char *fallback = facts_sql(migration, column->made, "default");
    if (column->initial)
        return column->initial;
    return fallback && !strchr(fallback, '(') && !text_starts_with(fallback, "CURRENT_") ? fallback : "NULL";
}

const char *unit_for_column(struct migration *migration, struct unit *unit, const struct object *column,
                            const char *template) {
    struct scope *scope = migration->scope;
    const char *type = facts_sql(migration, column->made, "type");
    template_set(unit->words, "column", sql_name(scope, column->working));
    template_set(unit->words, "name", sql_literal(scope, column->working));
    template_set(unit->words, "type", type);
    template_set(unit->words, "untouched",
                 scope_format(scope, "(%s)::%s", untouched(migration, column), type));
    return template_fill(scope, template, unit->words);
}

const char *unit_for_columns(struct migration *migration, struct unit *unit, struct objects columns,
                             const char *template, const char *separator) {
    struct strings pieces = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(migration->scope, &pieces, unit_for_column(migration, unit, columns.items[i], template));
    return strings_join(migration->scope, pieces, separator);
}

const char *unit_is_given(struct migration *migration, struct unit *unit, struct objects columns) {
    return unit_for_columns(migration, unit, columns, "record_image_ne(ROW(NEW.{column}), ROW({untouched}))",
                            " OR ");
}
