#include "planner/migration/proof.h"

#include "planner/migration/fill.h"
#include "planner/migration/objects.h"
#include "planner/migration/shadow.h"

// The planner sets the search path itself, and in a dry run would put temporary tables last.
static bool plan_fill(struct migration *migration, const struct plan_ddl *ddl) {
    struct scope *scope = migration->scope;
    struct plan whole = *migration->plan;
    whole.search_path = scope_format(scope, "pg_temp%s%s", *whole.search_path ? ", " : "", whole.search_path);
    struct plan_ddl fill = {.fill = spellings_to_shadow(&migration->spellings, ddl->fill)};
    for (size_t i = 0; i < ddl->in_step.count; i++)
        strings_add(scope, &fill.in_step, spellings_to_shadow(&migration->spellings, ddl->in_step.items[i]));
    struct plan planned;
    if (!fill_resolve(scope, migration->pg, &whole, &fill, migration->planning->storage,
                      migration->planning->settings, &planned))
        return false;
    pg_later(scope, migration->pg, "SELECT set_config('search_path', $1, true)",
             migration->plan->search_path);
    return true;
}

// With no row to work on, only a fault in the SQL itself counts.
static bool try_functions(struct migration *migration, struct strings trials) {
    struct scope *scope = migration->scope;
    for (size_t i = 0; i < trials.count; i++) {
        struct rows *rows;
        if (!pg_try(scope, migration->pg, sql_new(scope, "%s", trials.items[i]), &rows))
            return migration_blame(migration);
        if (!rows &&
            (text_starts_with(scope->error.sqlstate, "42") || text_starts_with(scope->error.sqlstate, "0A")))
            return migration_refuse(
                migration, "this cannot be computed again for one row, which keeping it in step needs: %s",
                scope->error.message);
        scope_clear_error(scope);
    }
    return true;
}

static bool run_step(struct migration *migration, const struct plan_step *step, struct strings trials) {
    const struct plan_ddl *ddl = &step->ddl;
    migration->line = (int)step->line;
    if (step->kind == STEP_FILL)
        return try_functions(migration, trials) && plan_fill(migration, ddl);
    if (shadow_run_all(migration, ddl->own_sql) && shadow_run_all(migration, ddl->sql) &&
        (!ddl->scan || shadow_run(migration, ddl->scan)))
        return true;
    if (migration->scope->error.kind != ERROR_SQL || text_equal(migration->scope->error.sqlstate, "42501"))
        return migration_blame(migration);
    return migration_refuse(
        migration,
        "the file cannot be run online in this order, as the step \"%s\" would fail: %s; cut it into two files",
        step->about, migration->scope->error.message);
}

// Without the ids, which differ, and the order of columns.
static struct strings summarize(struct scope *scope, const json_t *described) {
    json_t *names = scope_json(scope, json_object());
    struct strings lines = {0};
    for (size_t i = 0; i < json_array_size(described); i++) {
        const json_t *facts = json_array_get(described, i);
        const char *table = json_get_text(facts, "table");
        json_object_set(names, json_get_text(facts, "id"), json_object_get(facts, "name"));
        strings_add(scope, &lines,
                    scope_format(
                        scope, "%s%s%s %s %s %s", table ? json_get_text(names, table) : "", table ? "." : "",
                        json_get_text(facts, "name"), json_get_text(facts, "definition"),
                        json_get_text(facts, "identity") ? json_get_text(facts, "identity") : "",
                        strings_join(scope, json_to_strings(scope, json_object_get(facts, "extras")), "; ")));
    }
    return lines;
}

static const char *first_missing(struct strings wanted, struct strings found) {
    for (size_t i = 0; i < wanted.count; i++)
        if (!strings_contain(found, wanted.items[i]))
            return wanted.items[i];
    return NULL;
}

static bool check_not_rewritten(struct migration *migration, const json_t *described) {
    for (size_t i = 0; i < json_array_size(described); i++) {
        const json_t *facts = json_array_get(described, i);
        const struct object *table = objects_find(migration->objects, json_get_text(facts, "id"));
        if (table && table->kind == OBJECT_TABLE && table->original &&
            !text_equal(json_get_text(facts, "file"), json_get_text(table->original, "file")))
            return migration_refuse(
                migration,
                "PostgreSQL would rewrite %s under a lock even to add an empty column, as it does for a domain with "
                "a constraint; use the domain's base type, and a CHECK",
                table->working);
    }
    return true;
}

bool proof_run(struct migration *migration, const json_t *expected, struct strings trials) {
    struct scope *scope = migration->scope;
    for (size_t i = 0; i < migration->steps.count; i++)
        if (!run_step(migration, &migration->steps.items[i], trials))
            return false;
    migration->line = 0;
    const json_t *described = objects_describe(migration, NULL, NULL);
    if (!described)
        return migration_blame(migration);
    struct strings wanted = summarize(scope, expected);
    struct strings found = summarize(scope, described);
    const char *missing = first_missing(wanted, found);
    const char *extra = first_missing(found, wanted);
    if (missing || extra)
        return migration_refuse(migration, "run online, the file would %s %s; cut it into two files",
                                missing ? "not leave" : "also leave", missing ? missing : extra);
    return check_not_rewritten(migration, described);
}
