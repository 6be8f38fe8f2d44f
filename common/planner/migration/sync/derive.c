#include "planner/migration/sync/derive.h"

#include "planner/migration/builds.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/objects.h"
#include "planner/migration/sync/derive.sql.h"
#include "planner/migration/sync/former.h"

// Pieces of derive.sql, for each column. A value is the application's own unless we would have given the
// same, also for the inputs that the row had when it was written.
static const char keeping[] =
    "            DELETE FROM {written} backfill_entry WHERE {is_entry} AND name = {name}\n"
    "                AND (value IS DISTINCT FROM backfill_old.{column}::text OR value IS NOT DISTINCT FROM backfill_new.{column}::text\n"
    "                     OR value IS NOT DISTINCT FROM ({compute}(jsonb_populate_record(backfill_old, backfill_entry.inputs))).{column}::text);\n"
    "            IF EXISTS (SELECT FROM {written} backfill_entry WHERE {is_entry} AND name = {name}) THEN\n"
    "                backfill_new.{column} := backfill_old.{column};\n"
    "            END IF;\n";
#define IS_WRITTEN                                                                                           \
    "record_image_ne(ROW(NEW.{column}), ROW((CASE TG_OP WHEN 'INSERT' THEN {untouched} ELSE OLD.{column} END)::{type}))"
static const char noting[] =
    "        IF " IS_WRITTEN " THEN\n"
    "            INSERT INTO {written} SELECT {new_key}, {name}, NEW.{column}::text, to_jsonb(given) FROM (SELECT {new_inputs}) given;\n"
    "        END IF;\n";
static const char setting[] =
    "    IF " IS_WRITTEN " AND record_image_ne(ROW(NEW.{column}), ROW(backfill_new.{column})) THEN\n"
    "        INSERT INTO {written} VALUES ({new_key}, {name}, NEW.{column}::text);\n"
    "    ELSIF NOT EXISTS (SELECT FROM {written} backfill_entry WHERE {is_entry} AND name = {name} AND value IS NOT DISTINCT FROM NEW.{column}::text) THEN\n"
    "        NEW.{column} := backfill_new.{column};\n"
    "    END IF;\n";
static const char giving_up[] =
    "UPDATE {table} backfill_target SET {first_values} WHERE {has_key} AND NOT EXISTS (SELECT FROM {written} backfill_entry WHERE {is_entry})";
static const char converting[] = "    NEW.{column} := backfill_new.{column};\n";
// The application does not see a second column, so any value will do that lets its write through.
static const char standing_in[] =
    "        backfill_new.{column} := coalesce(NEW.{column}, (SELECT {column} FROM {table} WHERE {column} IS NOT NULL LIMIT 1));\n";

static struct strings columns_of(struct scope *scope, const struct unit *unit) {
    struct strings columns = {0};
    for (size_t i = 0; i < unit->data_count; i++)
        strings_include_all(scope, &columns, unit->data[i]->shape.writes->assigned);
    return columns;
}

// The unit's columns, by what they are.
struct kinds {
    struct objects new, former, second;
    struct objects own;      // in which a value that the application writes is kept
    struct objects stand_in; // second columns in which NULL would be refused
};

static struct kinds sort_columns(struct migration *migration, const struct unit *unit) {
    struct scope *scope = migration->scope;
    struct strings names = columns_of(scope, unit);
    struct kinds kinds = {0};
    for (size_t i = 0; i < names.count; i++) {
        struct object *column = objects_column(migration, unit->table, names.items[i]);
        struct objects *kind = column->initial ? &kinds.new : &kinds.former;
        objects_add(scope, column->retypes ? &kinds.second : kind, column);
        if (!column->retypes && (column->initial || migration->plan->job.sync))
            objects_add(scope, &kinds.own, column);
        if (column->retypes && json_get_flag(column->made, "required") && !column->has_no_stand_in)
            objects_add(scope, &kinds.stand_in, column);
    }
    return kinds;
}

bool derive_only_converts(const struct unit *unit) {
    for (size_t i = 0; i < unit->data_count; i++)
        if (unit->data[i]->purpose != PURPOSE_CONVERSION)
            return false;
    return true;
}

// The values that the statement would give to the rows of `target`, as v1, v2 and so on, and where from.
struct values {
    struct strings list;
    const char *rest; // from FROM on
};

static struct values values_of(struct scope *scope, const struct data *data, const char *target) {
    struct change_clauses clauses = data_clauses(data);
    struct set_items items = data_set_items(scope, data);
    struct values values = {0};
    struct text from = {.scope = scope};
    text_format(&from, "FROM %s %s", target, data->shape.writes->alias);
    if (!span_is_empty(clauses.from))
        text_format(&from, ", %s", span_text(scope, &data->statement, clauses.from));
    for (size_t i = 0; i < items.count; i++) {
        const char *value = span_text(scope, &data->statement, items.items[i].value);
        struct strings names = {0};
        for (size_t j = 0; items.items[i].from_query && j < items.items[i].columns.count; j++) {
            strings_add(scope, &names, scope_format(scope, "backfill_%zu_%zu", i, j));
            strings_add(scope, &values.list, names.items[j]);
        }
        if (names.count)
            text_format(
                &from,
                ", LATERAL (SELECT * FROM (SELECT) one LEFT JOIN %s given (%s) ON true) backfill_set_%zu",
                value, strings_join(scope, names, ", "), i);
        else
            strings_add(scope, &values.list, scope_format(scope, "(%s)", value));
    }
    text_format(&from, " WHERE (%s)",
                span_is_empty(clauses.where) ? "true" : span_text(scope, &data->statement, clauses.where));
    values.rest = text_string(&from);
    return values;
}

static void add_statement(struct text *code, const struct data *data) {
    struct scope *scope = code->scope;
    struct strings columns = data->shape.writes->assigned;
    struct values values = values_of(scope, data, "(SELECT backfill_row.*)");
    text_format(code, "    %sSELECT ", data_with_list(scope, data));
    for (size_t i = 0; i < columns.count; i++)
        text_format(code, "%s%s AS v%zu", i ? ", " : "", values.list.items[i], i);
    text_format(code, " INTO backfill_new %s;\n    IF FOUND THEN\n", values.rest);
    for (size_t i = 0; i < columns.count; i++)
        text_format(code, "        backfill_row.%s := backfill_new.v%zu;\n",
                    sql_name(scope, columns.items[i]), i);
    text_add(code, "    END IF;\n");
}

static const char *computation(struct migration *migration, struct unit *unit, const struct kinds *kinds) {
    struct text code = {.scope = migration->scope};
    text_add(&code, unit_for_columns(migration, unit, kinds->new,
                                     "    backfill_row.{column} := {untouched};\n", ""));
    text_add(&code,
             unit_for_columns(migration, unit, kinds->second, "    backfill_row.{column} := NULL;\n", ""));
    for (size_t i = 0; i < kinds->former.count; i++)
        text_add(&code, former_restore(migration, unit, kinds->former.items[i]));
    for (size_t i = 0; i < unit->data_count; i++)
        add_statement(&code, unit->data[i]);
    return text_string(&code);
}

static void set_words(struct migration *migration, struct unit *unit, const struct kinds *kinds) {
    struct scope *scope = migration->scope;
    json_t *words = unit->words;
    struct strings columns = columns_of(scope, unit);
    struct strings inputs = columns_names(scope, unit->key);
    strings_include_all(scope, &inputs, unit->data[0]->feeds.items[0]->watched);
    template_set(words, "has_key", unit_matches(migration, unit, "backfill_target", "backfill_key"));
    template_set(words, "is_entry", unit_logs_match(migration, unit, "backfill_entry", "backfill_key"));
    template_set(words, "columns", names_list(scope, columns, NULL));
    template_set(words, "old_values", names_list(scope, columns, "backfill_old"));
    template_set(words, "new_values", names_list(scope, columns, "backfill_new"));
    template_set(words, "old_columns", names_list(scope, columns, "OLD"));
    template_set(words, "new_columns", names_list(scope, columns, "NEW"));
    template_set(words, "new_inputs", names_list(scope, inputs, "NEW"));
    template_set(words, "inputs_changed", unit_changed(scope, inputs));
    template_set(words, "outputs_changed", unit_changed(scope, columns));
    template_set(words, "computation", computation(migration, unit, kinds));
    template_set(words, "keeping", unit_for_columns(migration, unit, kinds->own, keeping, ""));
    template_set(words, "noting", unit_for_columns(migration, unit, kinds->own, noting, ""));
    template_set(words, "setting", unit_for_columns(migration, unit, kinds->new, setting, ""));
    template_set(words, "converting", unit_for_columns(migration, unit, kinds->second, converting, ""));
    template_set(words, "standing_in", unit_for_columns(migration, unit, kinds->stand_in, standing_in, ""));
    template_set(words, "first_values",
                 unit_for_columns(migration, unit, kinds->new, "{column} = {untouched}", ", "));
    if (kinds->new.count)
        template_set(words, "giving_up", template_fill(scope, giving_up, words));
}

// What a foreign key's action or another trigger writes is not the application's own choice. A value that it
// writes into a second column, as an ORM that saves whole rows may, only has the row logged.
static void write_own_triggers(struct migration *migration, struct setup *setup, struct unit *unit,
                               const struct kinds *kinds) {
    struct scope *scope = migration->scope;
    struct objects columns = {0};
    struct strings names = {0};
    for (size_t i = 0; i < kinds->own.count + kinds->second.count; i++) {
        objects_add(scope, &columns,
                    i < kinds->own.count ? kinds->own.items[i] : kinds->second.items[i - kinds->own.count]);
        strings_add(scope, &names, columns.items[i]->working);
    }
    if (!columns.count)
        return;
    struct strings *sql = setup_triggers_of(migration, setup, unit->table);
    const char *function = json_get_text(unit->words, "note_own");
    const char *by_application =
        scope_format(scope, "%s AND pg_trigger_depth() = 0", json_get_text(unit->words, "not_ours"));
    const char *is_given =
        scope_format(scope, "%s AND (%s)", by_application, unit_is_given(migration, unit, columns));
    const char *is_changed = scope_format(scope, "%s AND %s", by_application, unit_changed(scope, names));
    strings_add(scope, &unit->own_triggers,
                unit_write_trigger(migration, sql, unit->table, "AFTER INSERT", is_given, function));
    strings_add(scope, &unit->own_triggers,
                unit_write_trigger(migration, sql, unit->table, "AFTER UPDATE", is_changed, function));
    if (json_get_flag(unit->table->facts, "partitioned"))
        strings_add(
            scope, &unit->own_triggers,
            unit_write_trigger(migration, sql, unit->table, "AFTER DELETE", by_application, function));
}

void derive_set_up(struct migration *migration, struct setup *setup, struct unit *unit) {
    struct kinds kinds = sort_columns(migration, unit);
    template_set(unit->words, "new_key", columns_list(migration->scope, unit->key, "NEW"));
    if (kinds.former.count)
        former_set_up(migration, setup, unit, kinds.former);
    template_set(unit->words, "written",
                 unit_make_table(migration, setup, unit->key, unit->key.count,
                                 ", name text, value text, inputs jsonb"));
    unit_name_function(migration, unit, "compute");
    unit_name_function(migration, unit, "note_own");
    unit_name_function(migration, unit, "compute_now");
    set_words(migration, unit, &kinds);
    unit_write(migration, unit, derive_sql, &setup->functions->ddl.sql);
    unit_write(migration, unit, "SELECT {compute}(NULL)", &setup->trials);
    write_own_triggers(migration, setup, unit, &kinds);
}

struct plan_step derive_at_once(struct migration *migration, struct unit *unit) {
    migration->line = unit->data[0]->statement.line;
    struct plan_step step =
        builds_step(migration, STEP_DDL, unit->table, "begin to compute the new values as rows are written");
    for (size_t i = 0; i < unit->own_triggers.count; i++)
        migration_write(migration, &step.ddl.sql, "DROP TRIGGER %s ON %s", unit->own_triggers.items[i],
                        object_sql(migration, unit->table));
    unit_write_trigger(migration, &step.ddl.sql, unit->table, "BEFORE INSERT OR UPDATE",
                       json_get_text(unit->words, "not_ours"), json_get_text(unit->words, "compute_now"));
    return step;
}

// A clean-up may have yet to reach a logged row, and a later statement cannot tell whose a value is.
static bool must_ask_log(const struct migration *migration, const struct data *data) {
    for (size_t i = 0; migration->data[i] != data; i++) {
        const struct data *earlier = migration->data[i];
        if (earlier->table == data->table &&
            (earlier->form == FORM_REPEAT ||
             data_writes(migration, earlier, data->table, data->shape.writes->assigned)))
            return true;
    }
    return false;
}

const char *derive_condition(struct migration *migration, const struct data *data) {
    struct scope *scope = migration->scope;
    const struct write *write = data->shape.writes;
    struct text unwritten = {.scope = scope};
    for (size_t i = 0; i < write->assigned.count; i++) {
        const struct object *column = objects_column(migration, data->table, write->assigned.items[i]);
        if (!text_equal(column->initial, "NULL") || must_ask_log(migration, data))
            return unit_not_logged(migration, data->unit, write->alias);
        text_separate(&unwritten, " AND ");
        text_format(&unwritten, "%s.%s IS NULL", write->alias, sql_name(scope, column->working));
    }
    return text_string(&unwritten);
}

void derive_write_preface(struct migration *migration, const struct data *data, struct strings *statements) {
    if (data != data->unit->data[0])
        return;
    struct objects former = sort_columns(migration, data->unit).former;
    for (size_t i = 0; i < former.count; i++)
        strings_add(migration->scope, statements, former_listing(migration, data->unit, former.items[i]));
}

static bool fills_only_null(struct scope *scope, const struct data *data, const char *column) {
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, &data->statement, data->shape.writes->where, &conjuncts);
    for (size_t i = 0; i < count; i++)
        if (text_equal(data_tests_for_null(data, conjuncts[i]), column))
            return true;
    return false;
}

// Only the last word on a column can be compared with the row, and only if it would be the same again.
static bool can_be_compared(struct migration *migration, const struct data *data) {
    struct strings columns = columns_of(migration->scope, data->unit);
    for (size_t i = 0; i < columns.count; i++)
        if (data_reads(migration, data, objects_column(migration, data->table, columns.items[i])) &&
            !fills_only_null(migration->scope, data, columns.items[i]))
            return false;
    for (size_t i = data->unit->data_count; data->unit->data[--i] != data;)
        if (strings_overlap(data->unit->data[i]->shape.writes->assigned, data->shape.writes->assigned))
            return false;
    for (size_t i = 0; i < data->analysis->call_count; i++)
        if (data->analysis->calls[i]->reads_clock)
            return false;
    return !analysis_calls_volatile(data->analysis, span_whole(&data->statement));
}

static const char *conversion_proof(struct migration *migration, const struct data *data) {
    struct scope *scope = migration->scope;
    const struct object *column =
        objects_column(migration, data->table, data->shape.writes->assigned.items[0]);
    if (json_get_flag(column->made, "required"))
        return NULL;
    return scope_format(scope, "INSERT INTO %s SELECT %s FROM %s WHERE num_nulls(%s) > num_nulls(%s)",
                        data->unit->log, columns_list(scope, data->key, NULL),
                        object_sql(migration, data->table), sql_name(scope, column->working),
                        sql_name(scope, column->retypes->working));
}

const char *derive_proof(struct migration *migration, const struct data *data) {
    struct scope *scope = migration->scope;
    if (data->purpose == PURPOSE_CONVERSION)
        return conversion_proof(migration, data);
    if (!can_be_compared(migration, data))
        return NULL;
    const struct write *write = data->shape.writes;
    struct values values = values_of(scope, data, object_sql(migration, data->table));
    for (size_t i = 0; i < values.list.count; i++)
        values.list.items[i] = scope_format(
            scope, "%s::%s", values.list.items[i],
            facts_sql(migration, objects_column(migration, data->table, write->assigned.items[i])->made,
                      "type"));
    return scope_format(scope, "%sINSERT INTO %s SELECT %s %s AND record_image_ne(ROW(%s), ROW(%s))",
                        data_with_list(scope, data), data->unit->log,
                        columns_list(scope, data->key, write->alias), values.rest,
                        names_list(scope, write->assigned, write->alias),
                        strings_join(scope, values.list, ", "));
}
