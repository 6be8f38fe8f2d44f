#include "planner/migration/completion.h"

#include "planner/migration/builds.h"
#include "planner/migration/objects.h"

static bool is_used_by_code(const struct object *object) {
    if (!object->original || object_is_inherited(object))
        return false;
    if (object->kind == OBJECT_INDEX)
        return json_get_flag(object->facts, "unique") && !object->name;
    return object->kind <= OBJECT_COLUMN || object->kind == OBJECT_VIEW;
}

static const struct object *first_used(struct objects objects) {
    for (size_t i = 0; i < objects.count; i++)
        if (is_used_by_code(objects.items[i]))
            return objects.items[i];
    return NULL;
}

static bool needs_value(const struct object *column) {
    return column && column->name && column->table->original && json_get_flag(column->facts, "required") &&
           !json_get_text(column->facts, "default") && !json_get_text(column->facts, "identity");
}

static bool was_made_by_file(const struct migration *migration, const struct ddl *drop) {
    const char *name = span_text(migration->scope, &drop->statement, drop->head.name);
    for (size_t i = 0; migration->changes[i] != drop; i++) {
        const struct ddl *change = migration->changes[i];
        if (head_is(change->head, "create", drop->head.noun) &&
            text_equal(span_text(migration->scope, &change->statement, change->head.name), name))
            return true;
    }
    return false;
}

// The shadow does not show what these do.
static bool is_unseen_danger(const struct migration *migration, const struct ddl *change) {
    struct head head = change->head;
    bool drops_code = head_is(head, "drop", "function") || head_is(head, "drop", "procedure");
    return (drops_code && !was_made_by_file(migration, change)) || text_equal(head.verb, "revoke") ||
           (!change->renamed.count && ddl_has_word(change, "rename"));
}

static const char *danger_of(const struct migration *migration, const struct ddl *change) {
    struct scope *scope = migration->scope;
    const struct object *added = change->addition ? change->addition->column : NULL;
    const struct object *altered = objects_first(change->altered, OBJECT_COLUMN);
    if (added && added->retypes)
        return scope_format(scope, "changes the type of %s", object_words(scope, added->retypes));
    if (needs_value(added))
        return scope_format(scope, "adds %s, which will be required", object_words(scope, added));
    if (change->early)
        return NULL;
    if (first_used(change->dropped))
        return scope_format(scope, "drops %s", object_words(scope, first_used(change->dropped)));
    if (first_used(change->renamed))
        return scope_format(scope, "renames %s", object_words(scope, first_used(change->renamed)));
    if (change->changes_default && needs_value(altered) && altered->original)
        return scope_format(scope, "drops the default of %s", object_words(scope, altered));
    return is_unseen_danger(migration, change) ? "takes away something that old code may use" : NULL;
}

const char *completion_danger(const struct migration *migration) {
    for (size_t i = 0; i < migration->change_count; i++) {
        const char *danger = danger_of(migration, migration->changes[i]);
        if (danger)
            return scope_format(migration->scope, "line %d %s", migration->changes[i]->statement.line,
                                danger);
    }
    return NULL;
}

bool completion_renames(const struct migration *migration) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *object = migration->objects.items[i];
        if ((object->kind == OBJECT_TABLE || object->kind == OBJECT_COLUMN) && object->name &&
            !text_equal(object->name, object->working))
            return true;
    }
    return false;
}

bool completion_swaps(const struct migration *migration) {
    for (size_t i = 0; i < migration->objects.count; i++)
        if (migration->objects.items[i]->retypes)
            return true;
    return false;
}

bool completion_drops(const struct migration *migration) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *object = migration->objects.items[i];
        if ((object->kind == OBJECT_TABLE || object->kind == OBJECT_COLUMN) && object->original &&
            !object->name)
            return true;
    }
    return false;
}

static void add_all(struct scope *scope, struct strings *statements, struct strings more) {
    for (size_t i = 0; i < more.count; i++)
        strings_add(scope, statements, more.items[i]);
}

static const char *without_concurrently(struct scope *scope, const struct statement *statement) {
    size_t at = span_find(statement, span_whole(statement), "concurrently");
    if (at == statement->count)
        return statement->text;
    return scope_format(scope, "%s %s", statement_slice(scope, statement, 0, at),
                        statement_slice(scope, statement, at + 1, statement->count));
}

static void add_change(struct migration *migration, struct plan_step *step, const struct ddl *change) {
    struct scope *scope = migration->scope;
    struct strings *sql = &step->ddl.sql;
    size_t before = sql->count;
    if (change->addition || change->early)
        add_all(scope, sql, change->opening);
    for (size_t i = 0; i < migration->build_count; i++)
        if (migration->builds[i]->change == change && !migration->builds[i]->left_out)
            add_all(scope, sql, migration->builds[i]->closing);
    if (change->as_written && !change->early)
        strings_add(scope, sql, without_concurrently(scope, &change->statement));
    add_all(scope, sql, change->closing);
    for (size_t i = 0; sql->count > before && i < change->tables.count; i++)
        if (change->tables.items[i]->present)
            builds_lock(migration, step, change->tables.items[i]);
}

// ENABLE TRIGGER, which follows any DISABLE TRIGGER, takes the ALWAYS away.
static void check_triggers(struct migration *migration, struct strings *statements) {
    migration_write(
        migration, statements,
        "DO %1$s BEGIN IF EXISTS (SELECT FROM pg_trigger WHERE strpos(tgname, 'backfill %2$s ') = 2 AND tgparentid = 0 AND tgenabled <> 'A') THEN"
        " RAISE 'a trigger of this run has been disabled, so changes may be missing from its log; cancel the run, and start again'; END IF; END %1$s",
        migration->spellings.quote, migration->planning->storage);
}

// A snapshot from before the second column was right would find NULL in it. Autovacuum has no user.
static const char *older_snapshot(const struct migration *migration) {
    return scope_format(
        migration->scope,
        "SELECT format('waiting for the transaction of process %%s, which is older than the new values', min(pid)) FROM pg_stat_activity"
        " WHERE datname = current_database() AND usesysid IS NOT NULL AND pid <> pg_backend_pid() AND age(backend_xmin) >="
        " (SELECT min(age(xmin)) FROM pg_trigger WHERE starts_with(tgname, '~backfill %s ')) HAVING count(*) > 0",
        migration->planning->storage);
}

struct plan_step completion_step(struct migration *migration) {
    struct scope *scope = migration->scope;
    migration->line = 0;
    struct plan_step step = builds_step(migration, STEP_DDL, NULL, "complete");
    if (migration->unit_count)
        check_triggers(migration, &step.ddl.sql);
    if (completion_swaps(migration))
        step.ddl.obstacle = older_snapshot(migration);
    for (size_t i = 0; i < migration->watched.count; i++)
        builds_lock(migration, &step, migration->watched.items[i]);
    add_all(scope, &step.ddl.sql, migration->removal);
    step.ddl.own_sql = migration->own_removal;
    add_all(scope, &step.ddl.sql, migration->first_on_completion);
    for (size_t i = 0; i < migration->change_count; i++)
        add_change(migration, &step, migration->changes[i]);
    step.ddl.completes = true;
    return step;
}
