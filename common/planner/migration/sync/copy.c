#include "planner/migration/sync/copy.h"

#include "planner/migration/kinds/data.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"
#include "planner/migration/sync/copy.sql.h"
#include "planner/migration/sync/feeds.h"
#include "planner/migration/sync/forms.h"

// Whether it would be another value the next time, as that of now() or gen_random_uuid() would.
static bool varies(const struct expression *value) {
    const struct attribute *column = value->column;
    const struct query *query = column ? column->relation->query : NULL;
    if (query && column->number && column->number <= query->outputs.count &&
        varies(query->outputs.items[column->number - 1]))
        return true;
    for (size_t i = 0; i < value->parts.count; i++)
        if (varies(value->parts.items[i]))
            return true;
    const struct function *function = value->function;
    return value->kind == EXPRESSION_CLOCK ||
           (function && (function->volatility == VOLATILITY_VOLATILE || function_reads_clock(function)));
}

static struct strings steady_columns(struct scope *scope, const struct data *data) {
    const struct change *insert = data->analysis->changes;
    struct strings columns = {0};
    for (size_t i = 0; i < insert->assignment_count; i++)
        if (!varies(insert->assignments[i].value))
            strings_add(scope, &columns, insert->assignments[i].column->name);
    return columns;
}

// In a subquery a bare literal becomes text, so each value is cast as the INSERT would have. A cast to a
// string's own length would cut off what the INSERT refuses.
static const char *values_of(struct migration *migration, const struct data *data, struct strings columns) {
    struct text values = {.scope = migration->scope};
    for (size_t i = 0; i < columns.count; i++) {
        const struct table_column *column =
            table_column(data->analysis->top->target->table, columns.items[i]);
        const json_t *facts = objects_column(migration, data->table, column->name)->made;
        text_separate(&values, ", ");
        text_format(&values, "backfill_source.%s::%s", sql_name(migration->scope, column->name),
                    facts_sql(migration, facts,
                              column->category == 'N' || column->category == 'D' ? "type" : "base_type"));
    }
    return text_string(&values);
}

static void set_query_words(struct migration *migration, const struct data *data) {
    struct scope *scope = migration->scope;
    json_t *words = data->unit->words;
    struct insert_clauses clauses = clauses_of_insert(&data->statement, data->shape.writes->body);
    struct strings columns = forms_written(scope, data);
    template_set(words, "with", data_with_list(scope, data));
    template_set(words, "alias", data->shape.writes->alias);
    template_set(words, "columns", names_list(scope, columns, NULL));
    template_set(words, "source",
                 scope_format(scope, "(%s) backfill_source (%s)",
                              span_text(scope, &data->statement, clauses.source),
                              names_list(scope, columns, NULL)));
    template_set(words, "all_values", values_of(migration, data, columns));
    template_set(words, "conflict",
                 span_is_empty(clauses.conflict)
                     ? ""
                     : scope_format(scope, " %s", span_text(scope, &data->statement, clauses.conflict)));
    template_set(words, "distinct", span_is_empty(clauses.conflict) ? "" : "DISTINCT ");
}

static const char *update_of(struct migration *migration, struct unit *unit, struct strings steady) {
    struct scope *scope = migration->scope;
    struct strings columns = {0};
    for (size_t i = 0; i < steady.count; i++)
        if (!columns_find(unit->key, steady.items[i]))
            strings_add(scope, &columns, steady.items[i]);
    if (!columns.count)
        return "NULL";
    template_set(unit->words, "changing",
                 scope_format(scope, "(%s) = ROW(%s)", names_list(scope, columns, NULL),
                              values_of(migration, unit->data[0], columns)));
    return template_fill(
        scope,
        "{with}UPDATE {table} backfill_copy SET {changing} FROM {source} WHERE {is_wanted} AND {is_present}",
        unit->words);
}

// A new table is still empty, and its unique indexes are there. Its others come after the fill.
static void index_key(struct migration *migration, struct setup *setup, const struct unit *unit) {
    const struct table *table = unit->data[0]->analysis->top->target->table;
    for (const struct index *index = table->indexes; index < table->indexes + table->index_count; index++)
        if (index->plain && (index->unique || unit->table->original) &&
            columns_find(unit->key, index->columns.items[0]))
            return;
    const char *key = columns_list(migration->scope, unit->key, NULL);
    if (unit->table->original) {
        planning_warn(
            migration->planning, migration->plan, migration->line,
            "%s has no index on (%s), so all of it is read for each row that changes; create one at the top of the file",
            unit->table->working, key);
        return;
    }
    const char *name = names_make_beside(migration, unit->table);
    migration_write(migration, setup_triggers_of(migration, setup, unit->table), "CREATE INDEX %s ON %s (%s)",
                    name, object_sql(migration, unit->table), key);
    migration_write(migration, &migration->removal, "DROP INDEX IF EXISTS %s",
                    spellings_real(&migration->spellings, name));
}

void copy_set_up(struct migration *migration, struct setup *setup, struct unit *unit) {
    struct scope *scope = migration->scope;
    json_t *words = unit->words;
    struct strings steady = steady_columns(scope, unit->data[0]);
    set_query_words(migration, unit->data[0]);
    template_set(words, "written", unit_make_table(migration, setup, unit->key, unit->key.count, ""));
    template_set(words, "is_wanted", unit_matches(migration, unit, "backfill_source", "backfill_key"));
    template_set(words, "is_present", unit_matches(migration, unit, "backfill_copy", "backfill_key"));
    template_set(words, "is_entry", unit_logs_match(migration, unit, "backfill_entry", "backfill_key"));
    template_set(words, "wanted_values", values_of(migration, unit->data[0], steady));
    template_set(words, "present_values", names_list(scope, steady, "backfill_copy"));
    template_set(words, "update", update_of(migration, unit, steady));
    template_set(words, "old_key", columns_list(scope, unit->key, "OLD"));
    template_set(words, "new_key", columns_list(scope, unit->key, "NEW"));
    const char *function = unit_name_function(migration, unit, "note_own");
    index_key(migration, setup, unit);
    unit_write(migration, unit, copy_sql, &setup->functions->ddl.sql);
    unit_write_trigger(migration, setup_triggers_of(migration, setup, unit->table), unit->table,
                       "AFTER INSERT OR UPDATE OR DELETE",
                       scope_format(scope, "%s AND pg_trigger_depth() = 0", json_get_text(words, "not_ours")),
                       function);
}

const char *copy_fill(struct migration *migration, const struct data *data) {
    template_set(data->unit->words, "not_logged", unit_not_logged(migration, data->unit, "backfill_source"));
    return template_fill(
        migration->scope,
        "{with}INSERT INTO {table} AS {alias} ({columns}) OVERRIDING SYSTEM VALUE SELECT {all_values} FROM {source} WHERE {not_logged}{conflict}",
        data->unit->words);
}

const char *copy_proof(struct migration *migration, const struct data *data) {
    struct scope *scope = migration->scope;
    json_t *words = data->unit->words;
    template_set(words, "source_key", columns_list(scope, data->key, "backfill_source"));
    template_set(words, "copy_key", columns_list(scope, data->key, "backfill_copy"));
    return template_fill(
        scope,
        "{with}INSERT INTO {log} SELECT {source_key} FROM {source} WHERE NOT EXISTS (SELECT FROM {table} backfill_copy WHERE ({copy_key}) = ({source_key}))",
        words);
}
