#include "planner/migration/kinds/constraint.h"

#include "planner/migration/builds.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"

const char *constraint_creation(const struct migration *migration, const char *table, const char *name,
                                const char *definition) {
    return scope_format(migration->scope, "ALTER TABLE %s ADD CONSTRAINT %s %s", table,
                        sql_name(migration->scope, name), definition);
}

static const char *breaks_foreign_key(const struct migration *migration, const struct object *key,
                                      const struct object *parent) {
    struct scope *scope = migration->scope;
    const char *columns = names_list(scope, key->columns, "checked");
    return scope_format(scope, "num_nulls(%s) = 0 AND NOT EXISTS (SELECT FROM %s parent WHERE (%s) = (%s))",
                        columns, object_sql(migration, parent), names_list(scope, key->referenced, "parent"),
                        columns);
}

static struct object *referenced_table(const struct migration *migration, const struct object *constraint) {
    return objects_find(migration->objects, json_get_text(constraint->facts, "referenced_table"));
}

static const char *violation(const struct migration *migration, const struct object *constraint,
                             const json_t *working) {
    const struct object *parent = referenced_table(migration, constraint);
    if (parent)
        return breaks_foreign_key(migration, constraint, parent);
    return scope_format(migration->scope, "NOT (%s)", facts_sql(migration, working, "check"));
}

static void add_validation(struct migration *migration, struct plan_step *step, const struct object *table,
                           const char *name, const char *violates) {
    struct scope *scope = migration->scope;
    const char *spelt = object_sql(migration, table);
    struct strings key = object_key(migration, table, true);
    step->kind = STEP_SCAN;
    step->ddl.scan =
        scope_format(scope, "ALTER TABLE %s VALIDATE CONSTRAINT %s", spelt, sql_name(scope, name));
    step->ddl.state = scope_format(
        scope, "SELECT convalidated FROM pg_constraint WHERE conrelid = to_regclass(%s) AND conname = %s",
        sql_literal(scope, spelt), sql_literal(scope, name));
    step->ddl.culprit = scope_format(scope, "SELECT %s FROM %s checked WHERE %s LIMIT 1",
                                     key.count ? names_list(scope, key, NULL) : "*", spelt, violates);
}

static struct plan_step adding_step(struct migration *migration, const struct object *table,
                                    const char *about, const char *name, const char *definition) {
    struct plan_step step = builds_step(migration, STEP_DDL, table, about);
    const char *spelt = object_sql(migration, table);
    strings_add(migration->scope, &step.ddl.sql, constraint_creation(migration, spelt, name, definition));
    migration_write(migration, &step.ddl.undo, "ALTER TABLE %s DROP CONSTRAINT IF EXISTS %s", spelt,
                    sql_name(migration->scope, name));
    return step;
}

static enum build_kind kind_of(const struct migration *migration, const struct object *constraint) {
    return referenced_table(migration, constraint) ? BUILD_FOREIGN_KEY : BUILD_CHECK;
}

static struct plan_step constraint_step(struct migration *migration, const struct object *constraint,
                                        const json_t *working) {
    struct scope *scope = migration->scope;
    bool validates = json_get_flag(working, "valid");
    struct plan_step step =
        adding_step(migration, constraint->table, scope_format(scope, "add constraint %s", constraint->name),
                    constraint->working,
                    scope_format(scope, "%s%s", facts_sql(migration, working, "definition"),
                                 validates ? " NOT VALID" : ""));
    if (validates)
        add_validation(migration, &step, constraint->table, constraint->working,
                       violation(migration, constraint, working));
    step.ddl.lasts = text_equal(constraint->name, constraint->working);
    const struct object *parent = referenced_table(migration, constraint);
    if (parent) {
        step.ddl.lock = LOCK_WRITES;
        builds_lock(migration, &step, parent);
    }
    return step;
}

// Before PostgreSQL 18 a partitioned table can have no NOT VALID foreign key. It adopts its partitions' keys.
void constraint_plan(struct migration *migration, struct ddl *change, struct object *constraint,
                     const json_t *working) {
    struct build *build =
        builds_add(migration, kind_of(migration, constraint), change, constraint, constraint->columns);
    if (build->kind == BUILD_FOREIGN_KEY && json_get_flag(constraint->table->facts, "partitioned")) {
        strings_add(
            migration->scope, &build->closing,
            constraint_creation(migration, spellings_real(&migration->spellings, constraint->table->name),
                                constraint->name, facts_sql(migration, constraint->facts, "definition")));
    } else {
        build->step = constraint_step(migration, constraint, working);
        names_restore(migration, constraint, &build->closing);
    }
    facts_add_extras(migration, constraint->facts, &build->closing);
}

void constraint_plan_validation(struct migration *migration, struct ddl *change, struct object *constraint,
                                const json_t *working) {
    struct build *build =
        builds_add(migration, kind_of(migration, constraint), change, constraint, constraint->columns);
    build->step = builds_step(migration, STEP_SCAN, constraint->table,
                              scope_format(migration->scope, "validate constraint %s", constraint->name));
    build->step.ddl.lasts = true;
    add_validation(migration, &build->step, constraint->table, constraint->working,
                   violation(migration, constraint, working));
}

void constraint_plan_not_null(struct migration *migration, struct ddl *change, struct object *column) {
    struct scope *scope = migration->scope;
    struct strings columns = {0};
    strings_add(scope, &columns, column->working);
    struct build *build = builds_add(migration, BUILD_CHECK, change, column, columns);
    const char *proof = names_make(migration);
    const char *working = sql_name(scope, column->working);
    // Unlike IS NOT NULL, this lets a value of a composite type have empty fields.
    build->step = adding_step(migration, column->table,
                              scope_format(scope, "check that %s is never NULL", column->name), proof,
                              scope_format(scope, "CHECK (%s IS DISTINCT FROM NULL) NOT VALID", working));
    add_validation(migration, &build->step, column->table, proof,
                   scope_format(scope, "num_nulls(%s) > 0", working));
    const char *table = spellings_real(&migration->spellings, column->table->name);
    const char *name = sql_name(scope, column->name);
    build->not_null = json_get_text(column->facts, "not_null");
    if (build->not_null)
        migration_write(migration, &build->closing, "ALTER TABLE %s ADD CONSTRAINT %s NOT NULL %s", table,
                        sql_name(scope, build->not_null), name);
    else
        migration_write(migration, &build->closing, "ALTER TABLE %s ALTER %s SET NOT NULL", table, name);
    migration_write(migration, &build->closing, "ALTER TABLE %s DROP CONSTRAINT %s", table,
                    sql_name(scope, proof));
}
