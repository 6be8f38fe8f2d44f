#include "planner/migration/builds.h"

#include "planner/migration/objects.h"

struct plan_step builds_step(const struct migration *migration, enum step_kind kind,
                             const struct object *table, const char *about) {
    struct plan_step step = {.kind = kind, .line = migration->line, .about = about, .ddl.lock = LOCK_ALL};
    if (table)
        builds_lock(migration, &step, table);
    return step;
}

void builds_lock(const struct migration *migration, struct plan_step *step, const struct object *table) {
    if (!table->original || json_get_flag(object_ask_table(migration, table), "owned"))
        strings_include(migration->scope, &step->ddl.tables, object_sql(migration, table));
}

struct build *builds_add(struct migration *migration, enum build_kind kind, struct ddl *change,
                         struct object *object, struct strings columns) {
    struct build *build = scope_alloc(migration->scope, sizeof *build);
    *build = (struct build){kind, change, object, object->table, .columns = columns};
    *SCOPE_PUSH(migration->scope, migration->builds, migration->build_count) = build;
    return build;
}

bool build_holds(const struct migration *migration, const struct build *build, const struct object *table,
                 struct strings columns) {
    return !build->left_out && object_root(migration, build->table) == table &&
           strings_overlap(build->columns, columns);
}
