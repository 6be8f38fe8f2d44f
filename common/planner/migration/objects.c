#include "planner/migration/objects.h"

#include "planner/migration/objects.sql.h"
#include "planner/migration/real_table.sql.h"

const json_t *objects_describe(struct migration *migration, const char *relations, const char *enums) {
    struct scope *scope = migration->scope;
    pg_later(scope, migration->pg, "SET LOCAL search_path = ''");
    const struct rows *rows = pg_later(scope, migration->pg, objects_sql, relations, enums);
    if (!pg_query(scope, migration->pg, "SELECT pg_catalog.set_config('search_path', $1, true)",
                  migration->plan->search_path))
        return NULL;
    return json_parse(scope, rows_first(rows));
}

void objects_add(struct scope *scope, struct objects *objects, struct object *object) {
    if (object && !objects_contain(*objects, object))
        *SCOPE_PUSH(scope, objects->items, objects->count) = object;
}

bool objects_contain(struct objects objects, const struct object *object) {
    for (size_t i = 0; i < objects.count; i++)
        if (objects.items[i] == object)
            return true;
    return false;
}

// The last, as a column of another type has the id of the one that it replaces.
struct object *objects_find(struct objects objects, const char *id) {
    for (size_t i = objects.count; id && i-- > 0;)
        if (text_equal(objects.items[i]->id, id))
            return objects.items[i];
    return NULL;
}

struct object *objects_first(struct objects objects, enum object_kind kind) {
    for (size_t i = 0; i < objects.count; i++)
        if (objects.items[i]->kind == kind && !object_is_inherited(objects.items[i]))
            return objects.items[i];
    return NULL;
}

struct object *objects_column(const struct migration *migration, const struct object *table,
                              const char *working) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        struct object *object = migration->objects.items[i];
        if (object->kind == OBJECT_COLUMN && object->table == table && text_equal(object->working, working))
            return object;
    }
    return NULL;
}

struct object *object_root(const struct migration *migration, const struct object *table) {
    return objects_find(migration->objects, json_get_text(table->facts, "root"));
}

bool object_is_in_schema(const struct object *object) {
    return !object->table || object->kind == OBJECT_INDEX;
}

bool object_is_inherited(const struct object *object) {
    return json_get_flag(object->facts, "inherited");
}

const char *object_words(struct scope *scope, const struct object *object) {
    static const char *const kinds[] = {"type",       "sequence", "table",   "column", "index",
                                        "constraint", "view",     "trigger", "policy"};
    const char *name = json_get_text(object->made, "name");
    if (object_is_in_schema(object))
        return scope_format(scope, "%s %s", kinds[object->kind], name);
    return scope_format(scope, "%s %s of %s", kinds[object->kind], name, object->table->working);
}

const char *object_sql(const struct migration *migration, const struct object *object) {
    return spellings_real(&migration->spellings, object->working);
}

const char *facts_sql(const struct migration *migration, const json_t *facts, const char *name) {
    return spellings_to_real(&migration->spellings, json_get_text(facts, name));
}

void facts_add_extras(const struct migration *migration, const json_t *facts, struct strings *statements) {
    struct strings extras = json_to_strings(migration->scope, json_object_get(facts, "extras"));
    for (size_t i = 0; i < extras.count; i++)
        strings_add(migration->scope, statements, spellings_to_real(&migration->spellings, extras.items[i]));
}

static bool are_required(const struct migration *migration, const struct object *table,
                         struct strings columns) {
    for (size_t i = 0; i < columns.count; i++)
        if (!json_get_flag(objects_column(migration, table, columns.items[i])->original, "required"))
            return false;
    return true;
}

struct strings object_key(const struct migration *migration, const struct object *table, bool unique) {
    struct strings best = {0};
    for (size_t i = 0; i < migration->objects.count; i++) {
        const json_t *index = migration->objects.items[i]->original;
        struct strings key = json_to_strings(migration->scope, json_object_get(index, "key"));
        if (migration->objects.items[i]->table != table || !key.count)
            continue;
        bool serves = !unique || (json_get_flag(index, "unique") && are_required(migration, table, key));
        if (serves && (!best.count || text_equal(json_get_text(index, "enforces"), "PRIMARY KEY")))
            best = key;
    }
    return best;
}

const json_t *object_ask_table(const struct migration *migration, const struct object *table) {
    if (!table->original)
        return NULL;
    return catalog_ask(migration->planning->catalog, "real table", real_table_sql,
                       object_sql(migration, table));
}

bool object_is_empty(const struct migration *migration, const struct object *table) {
    if (!table->original)
        return true;
    const struct rows *any =
        pg_run(migration->scope, migration->pg,
               sql_new(migration->scope, "SELECT FROM %s LIMIT 1", object_sql(migration, table)));
    return any && !any->count;
}

bool ddl_has_word(const struct ddl *change, const char *word) {
    return span_find(&change->statement, span_whole(&change->statement), word) < change->statement.count;
}

const char *ddl_name(const struct ddl *change) {
    return span_is_empty(change->head.name) ? NULL : change->statement.tokens[change->head.name.end - 1].name;
}
