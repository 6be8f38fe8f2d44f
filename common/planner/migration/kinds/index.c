#include "planner/migration/kinds/index.h"

#include "planner/migration/builds.h"
#include "planner/migration/kinds/constraint.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"

static const char *creation(const struct migration *migration, const json_t *facts, const char *manner,
                            const char *name, const char *table) {
    return scope_format(migration->scope, "CREATE %sINDEX %s%s ON %s%s %s",
                        json_get_flag(facts, "unique") ? "UNIQUE " : "", manner,
                        sql_name(migration->scope, name), json_get_flag(facts, "valid") ? "" : "ONLY ", table,
                        facts_sql(migration, facts, "body"));
}

static void write_constraint(const struct migration *migration, const json_t *facts, const char *table,
                             const char *name, struct strings *out) {
    if (json_get_text(facts, "enforces"))
        migration_write(migration, out, "ALTER TABLE %1$s ADD CONSTRAINT %2$s %3$s USING INDEX %2$s%4$s",
                        table, sql_name(migration->scope, name), json_get_text(facts, "enforces"),
                        json_get_text(facts, "deferral"));
}

static bool is_exclusion(const json_t *facts) {
    return json_get_text(facts, "constraint") && !json_get_text(facts, "enforces");
}

void index_write_creation(const struct migration *migration, const json_t *facts, bool partitioned,
                          const char *table, const char *name, struct strings *out) {
    const char *constraint = facts_sql(migration, facts, "constraint");
    if (constraint && (partitioned || is_exclusion(facts))) {
        strings_add(migration->scope, out, constraint_creation(migration, table, name, constraint));
        return;
    }
    strings_add(migration->scope, out, creation(migration, facts, "", name, table));
    write_constraint(migration, facts, table, name, out);
}

static struct plan_step build_step(struct migration *migration, const struct object *index,
                                   const json_t *working) {
    struct scope *scope = migration->scope;
    const char *name = object_sql(migration, index);
    struct plan_step step =
        builds_step(migration, STEP_SCAN, index->table, scope_format(scope, "build index %s", index->name));
    step.ddl.scan =
        creation(migration, working, "CONCURRENTLY ", index->working, object_sql(migration, index->table));
    step.ddl.concurrent = true;
    step.ddl.state = scope_format(scope, "SELECT indisvalid FROM pg_index WHERE indexrelid = to_regclass(%s)",
                                  sql_literal(scope, name));
    step.ddl.lasts = text_equal(index->name, index->working) && !json_get_text(working, "enforces");
    migration_write(migration, &step.ddl.undo, "DROP INDEX IF EXISTS %s", name);
    return step;
}

// Until it is a constraint, its index refuses at once what a transaction would have put right by its end.
static void plan_deferrable(struct migration *migration, struct ddl *change, struct object *index,
                            const json_t *working) {
    const char *table = object_sql(migration, index->table);
    struct plan_step *step = &builds_add(migration, BUILD_INDEX, change, index, index->columns)->step;
    *step = builds_step(migration, STEP_DDL, index->table,
                        scope_format(migration->scope, "make %s deferrable", index->name));
    write_constraint(migration, working, table, index->working, &step->ddl.sql);
    migration_write(migration, &step->ddl.undo, "ALTER TABLE %s DROP CONSTRAINT IF EXISTS %s", table,
                    sql_name(migration->scope, index->working));
}

bool index_plan(struct migration *migration, struct ddl *change, struct object *index,
                const json_t *working) {
    if (is_exclusion(working))
        return migration_refuse(
            migration,
            "PostgreSQL can build the exclusion constraint %s only under a lock that keeps the application out; "
            "drop it before this file, or add it in a migration of its own, at a quiet time",
            index->name);
    struct build *build = builds_add(migration, BUILD_INDEX, change, index, index->columns);
    const char *table = spellings_real(&migration->spellings, index->table->name);
    if (json_get_flag(index->table->facts, "partitioned")) {
        index_write_creation(migration, index->facts, true, table, index->name, &build->closing);
    } else {
        build->step = build_step(migration, index, working);
        names_restore(migration, index, &build->closing);
        if (text_equal(json_get_text(working, "enforces"), "UNIQUE") && *json_get_text(working, "deferral"))
            plan_deferrable(migration, change, index, working);
        else
            write_constraint(migration, index->facts, table, index->name, &build->closing);
    }
    facts_add_extras(migration, index->facts, &build->closing);
    return true;
}
