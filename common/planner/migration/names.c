#include "planner/migration/names.h"

#include "planner/migration/objects.h"
#include "planner/migration/shadow.h"

#include <inttypes.h>

const char *names_make(struct migration *migration) {
    return scope_format(migration->scope, "backfill_%s_%" PRId64, migration->planning->storage,
                        ++migration->names_made);
}

const char *names_make_beside(struct migration *migration, const struct object *neighbour) {
    const char *known = neighbour->working ? neighbour->working : neighbour->name;
    return spellings_add(&migration->spellings, spellings_find(&migration->spellings, known)->schema,
                         names_make(migration));
}

static bool share_namespace(const struct object *one, const struct object *other) {
    if (object_is_in_schema(one) && object_is_in_schema(other))
        return true;
    return one->table == other->table && (one->kind == OBJECT_COLUMN) == (other->kind == OBJECT_COLUMN);
}

void names_choose_working(struct migration *migration, struct object *object) {
    bool is_taken = false;
    for (size_t i = 0; i < migration->objects.count && object->kind < OBJECT_TRIGGER; i++) {
        const struct object *other = migration->objects.items[i];
        is_taken |= other->kind < OBJECT_TRIGGER && share_namespace(object, other) &&
                    text_equal(other->working, object->name);
    }
    if (!is_taken)
        object->working = object->name;
    else
        object->working =
            object_is_in_schema(object) ? names_make_beside(migration, object) : names_make(migration);
}

const char *names_rename(const struct migration *migration, const struct object *object, const char *table,
                         const char *from, const char *to) {
    struct scope *scope = migration->scope;
    if (object_is_in_schema(object))
        return scope_format(scope, "ALTER %s %s RENAME TO %s", object->kind == OBJECT_ENUM ? "TYPE" : "TABLE",
                            spellings_real(&migration->spellings, from), sql_name(scope, to));
    return scope_format(
        scope, "ALTER TABLE %s RENAME %s %s TO %s", spellings_real(&migration->spellings, table),
        object->kind == OBJECT_COLUMN ? "COLUMN" : "CONSTRAINT", sql_name(scope, from), sql_name(scope, to));
}

void names_restore(const struct migration *migration, const struct object *object,
                   struct strings *statements) {
    if (!text_equal(object->name, object->working))
        strings_add(migration->scope, statements,
                    names_rename(migration, object, object->table ? object->table->name : NULL,
                                 object->working, object->name));
}

struct aliases names_aliases(const struct migration *migration) {
    struct aliases aliases = {0};
    for (size_t i = 0; i < migration->objects.count; i++) {
        struct object *object = migration->objects.items[i];
        bool follows_parent = object->kind == OBJECT_COLUMN && object_is_inherited(object);
        if (object->kind < OBJECT_TRIGGER && !follows_parent && !text_equal(object->name, object->working))
            *SCOPE_PUSH(migration->scope, aliases.items, aliases.count) =
                (struct alias){object, object->name};
    }
    return aliases;
}

// By way of unused names, as two objects may have each other's. Tables have their working names meanwhile.
static void rename_all(struct migration *migration, struct aliases aliases, bool in_schema, bool to_working,
                       struct strings *statements) {
    struct strings second_half = {0};
    for (const struct alias *alias = aliases.items; alias < aliases.items + aliases.count; alias++) {
        const struct object *object = alias->object;
        if (object_is_in_schema(object) != in_schema)
            continue;
        const char *table = object->table ? object->table->working : NULL;
        const char *between = in_schema ? names_make_beside(migration, object) : names_make(migration);
        strings_add(
            migration->scope, statements,
            names_rename(migration, object, table, to_working ? alias->name : object->working, between));
        strings_add(
            migration->scope, &second_half,
            names_rename(migration, object, table, between, to_working ? object->working : alias->name));
    }
    strings_include_all(migration->scope, statements, second_half);
}

void names_to_working(struct migration *migration, struct aliases aliases, struct strings *statements) {
    rename_all(migration, aliases, true, true, statements);
    rename_all(migration, aliases, false, true, statements);
}

void names_from_working(struct migration *migration, struct aliases aliases, struct strings *statements) {
    rename_all(migration, aliases, false, false, statements);
    rename_all(migration, aliases, true, false, statements);
}

void names_begin_trial(struct migration *migration) {
    pg_later(migration->scope, migration->pg, "SAVEPOINT names");
}

bool names_enter_working(struct migration *migration) {
    struct aliases all = names_aliases(migration);
    struct aliases live = {0};
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].name)
            *SCOPE_PUSH(migration->scope, live.items, live.count) = all.items[i];
    struct strings renames = {0};
    names_to_working(migration, live, &renames);
    return shadow_run_all(migration, renames);
}

void names_end_trial(struct migration *migration) {
    pg_later(migration->scope, migration->pg, "ROLLBACK TO names");
    pg_later(migration->scope, migration->pg, "RELEASE names");
}

const json_t *names_describe_working(struct migration *migration) {
    names_begin_trial(migration);
    const json_t *described = names_enter_working(migration) ? objects_describe(migration, NULL, NULL) : NULL;
    if (!described)
        return NULL;
    names_end_trial(migration);
    json_t *by_id = scope_json(migration->scope, json_object());
    for (size_t i = 0; i < json_array_size(described); i++)
        json_object_set(by_id, json_get_text(json_array_get(described, i), "id"),
                        json_array_get(described, i));
    return by_id;
}
