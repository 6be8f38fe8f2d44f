#include "planner/migration/kinds/type_change.h"

#include "planner/migration/kinds/column.h"
#include "planner/migration/kinds/constraint.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"
#include "planner/migration/shadow.h"

// The statement is read on a shadow that has both columns, as the table will.
static bool add_conversion(struct migration *migration, const struct ddl *change,
                           const struct difference *difference) {
    struct scope *scope = migration->scope;
    struct object *column = difference->retyped;
    const char *name = column->name;
    const char *table = spellings_real(&migration->spellings, column->table->name);
    struct span using = head_retyping(&change->statement).using;
    const char *value =
        span_is_empty(using) ? sql_name(scope, name) : span_text(scope, &change->statement, using);
    struct strings both = {0};
    strings_add(scope, &both, names_rename(migration, column, column->table->name, name, column->working));
    migration_write(migration, &both, "ALTER TABLE %s ADD %s %s", table, sql_name(scope, name),
                    facts_sql(migration, difference->old_column, "type"));
    if (json_get_text(column->facts, "identity"))
        migration_write(migration, &both, "ALTER TABLE %s ALTER %s DROP IDENTITY", table,
                        sql_name(scope, column->working));
    pg_later(scope, migration->pg, "SAVEPOINT conversion");
    if (!shadow_run_all(migration, both))
        return migration_blame(migration);
    column->name = column->working;
    column->retypes->name = name;
    bool added = data_add(
        migration, PURPOSE_CONVERSION,
        scope_format(scope, "UPDATE %s SET %s = %s", table, sql_name(scope, column->working), value));
    column->name = name;
    column->retypes->name = NULL;
    pg_later(scope, migration->pg, "ROLLBACK TO conversion");
    return added;
}

static const struct object *sequence_of(const struct migration *migration, const struct object *column) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *object = migration->objects.items[i];
        if (object->name && text_equal(json_get_text(object->facts, "owner"), column->id))
            return object;
    }
    return NULL;
}

// A serial's sequence changes hands. An identity's goes with its column, so its position is carried over.
static void keep_sequence(struct migration *migration, struct ddl *change, const struct object *column,
                          const char *table) {
    const struct object *sequence = sequence_of(migration, column);
    if (!sequence)
        return;
    const char *name = spellings_real(&migration->spellings, sequence->name);
    if (!json_get_flag(sequence->facts, "of_identity")) {
        migration_write(migration, &change->opening, "ALTER SEQUENCE %s OWNED BY %s.%s", name, table,
                        sql_name(migration->scope, column->working));
        return;
    }
    migration_write(
        migration, &change->opening,
        "SELECT set_config('pgbackfill.last_value', last_value::text, true), set_config('pgbackfill.is_called', is_called::text, true) FROM %s",
        name);
    migration_write(migration, &change->closing, "%s ADD %s", change->addition->altering,
                    facts_sql(migration, column->facts, "identity"));
    migration_write(
        migration, &change->closing,
        "SELECT setval(%s, current_setting('pgbackfill.last_value')::bigint, current_setting('pgbackfill.is_called')::boolean)",
        sql_literal(migration->scope, name));
    facts_add_extras(migration, sequence->facts, &change->closing);
}

// A key may be one that an earlier type change would have built, and has left to this one.
static void drop_foreign_keys(struct migration *migration, struct ddl *change) {
    for (size_t i = 0; i < change->dropped.count; i++) {
        const struct object *key = change->dropped.items[i];
        if (json_get_text(key->facts, "referenced_table") && !object_is_inherited(key))
            migration_write(migration, &change->opening, "ALTER TABLE %s DROP CONSTRAINT IF EXISTS %s",
                            spellings_real(&migration->spellings, key->table->name),
                            sql_name(migration->scope, json_get_text(key->facts, "name")));
    }
}

// Open sessions have compiled these for the old type. Any ALTER has them compiled again.
static void touch_trigger_functions(struct migration *migration, const struct object *table) {
    struct strings functions = json_to_strings(
        migration->scope, json_object_get(object_ask_table(migration, table), "trigger_functions"));
    for (size_t i = 0; i < functions.count; i++)
        strings_include(migration->scope, &migration->first_on_completion,
                        scope_format(migration->scope, "ALTER FUNCTION %s", functions.items[i]));
}

static void write_swap(struct migration *migration, struct ddl *change, const struct object *column) {
    const char *table = spellings_real(&migration->spellings, column->table->name);
    const char *fallback = facts_sql(migration, column->facts, "default");
    keep_sequence(migration, change, column, table);
    drop_foreign_keys(migration, change);
    migration_write(migration, &change->opening, "ALTER TABLE %s DROP %s", table,
                    sql_name(migration->scope, column->name));
    names_restore(migration, column, &change->opening);
    if (fallback)
        migration_write(migration, &change->opening, "%s SET DEFAULT %s", change->addition->altering,
                        fallback);
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *copy = migration->objects.items[i];
        if (copy->kind == OBJECT_COLUMN && text_equal(copy->name, column->name) &&
            object_root(migration, copy->table) == column->table)
            facts_add_extras(migration, copy->facts, &change->closing);
    }
    touch_trigger_functions(migration, column->table);
}

static bool check_can_swap(struct migration *migration, const struct ddl *change,
                           const struct object *column) {
    const char *dependent = json_get_text(
        json_object_get(object_ask_table(migration, column->table), "dependents"), column->retypes->working);
    if (dependent)
        return migration_refuse(
            migration,
            "%s uses column %s, and cannot be carried over to the new type; drop it before this file, and make it again afterwards",
            dependent, column->name);
    const char *trigger = json_get_text(object_ask_table(migration, column->table), "positional_trigger");
    if (trigger)
        return migration_refuse(
            migration,
            "trigger %s spreads OLD.* or NEW.* over a list of columns, and a type change alters their number and order; have it name the columns first",
            trigger);
    if (json_get_flag(column->facts, "generated"))
        return migration_refuse(migration,
                                "%s is a generated column, which only a rewrite under a lock can compute",
                                column->name);
    struct span using = head_retyping(&change->statement).using;
    for (size_t i = 0; i < migration->change_count; i++) {
        const struct ddl *earlier = migration->changes[i];
        const char *retyped = head_retyping(&earlier->statement).column;
        if (earlier != change && earlier->whole == change->whole && retyped &&
            span_count_name(&change->statement, using, retyped))
            return migration_refuse(
                migration,
                "this USING reads %s, whose type the same statement changes; give each column an ALTER TABLE of its own",
                retyped);
    }
    return true;
}

static bool is_unique_and_may_fail(struct migration *migration, const struct ddl *change,
                                   const struct difference *difference) {
    const struct object *column = difference->retyped;
    bool is_unique = false;
    for (size_t i = 0; i < change->added.count; i++)
        is_unique |= json_get_flag(change->added.items[i]->facts, "unique") &&
                     strings_contain(change->added.items[i]->columns, column->working);
    bool only_widens = span_is_empty(head_retyping(&change->statement).using) &&
                       type_is_integer(facts_sql(migration, difference->old_column, "type")) &&
                       text_equal(json_get_text(column->facts, "type"), "bigint");
    return is_unique && !only_widens;
}

bool type_change_plan(struct migration *migration, struct ddl *change, const struct difference *difference,
                      const json_t *described) {
    struct object *column = difference->retyped;
    if (!check_can_swap(migration, change, column))
        return false;
    for (size_t i = 0; i < migration->build_count; i++)
        migration->builds[i]->left_out |= objects_contain(change->dropped, migration->builds[i]->object);
    const json_t *working = json_object_get(described, column->id);
    facts_add_extras(migration, working, &column_begin_addition(migration, change, column, working)->after);
    column->has_no_stand_in = is_unique_and_may_fail(migration, change, difference);
    write_swap(migration, change, column);
    if (json_get_flag(column->facts, "required"))
        constraint_plan_not_null(migration, change, column);
    return add_conversion(migration, change, difference);
}
