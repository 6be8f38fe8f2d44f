#include "planner/migration/difference.h"

#include "planner/migration/names.h"
#include "planner/migration/objects.h"

static bool fact_differs(const json_t *one, const json_t *other, const char *name) {
    const json_t *value = json_object_get(one, name);
    return value && !json_equal(value, json_object_get(other, name));
}

static struct object *make_object(struct migration *migration, const json_t *facts) {
    struct object *object = scope_alloc(migration->scope, sizeof *object);
    *object = (struct object){.kind = (enum object_kind)json_get_integer(facts, "kind"),
                              .id = json_get_text(facts, "id"),
                              .table = objects_find(migration->objects, json_get_text(facts, "table")),
                              .name = json_get_text(facts, "name"),
                              .facts = facts,
                              .made = facts};
    return object;
}

static struct strings working_columns(struct migration *migration, const struct object *table,
                                      const json_t *names) {
    struct strings columns = json_to_strings(migration->scope, names);
    const struct object *root = table ? object_root(migration, table) : NULL;
    struct strings working = strings_copy(migration->scope, columns);
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *column = migration->objects.items[i];
        for (size_t j = 0; column->kind == OBJECT_COLUMN && column->table == root && j < columns.count; j++)
            if (text_equal(column->name, columns.items[j]))
                working.items[j] = column->working;
    }
    return working;
}

static void enlist(struct migration *migration, struct object *object) {
    const struct object *referenced =
        objects_find(migration->objects, json_get_text(object->facts, "referenced_table"));
    *SCOPE_PUSH(migration->scope, migration->objects.items, migration->objects.count) = object;
    if (object->kind != OBJECT_INDEX && object->kind != OBJECT_CONSTRAINT)
        return;
    object->columns = working_columns(migration, object->table, json_object_get(object->facts, "columns"));
    object->referenced = working_columns(migration, referenced, json_object_get(object->facts, "referenced"));
}

bool difference_begin(struct migration *migration) {
    const json_t *described = objects_describe(migration, NULL, NULL);
    for (size_t i = 0; i < json_array_size(described); i++) {
        struct object *object = make_object(migration, json_array_get(described, i));
        object->working = object->name;
        object->original = object->facts;
        object->present = true;
        enlist(migration, object);
    }
    return described != NULL;
}

// An index lies in its table's schema, and so does the sequence of a serial column.
static void note_spelling(struct migration *migration, const struct ddl *change,
                          const struct object *object) {
    if (!object_is_in_schema(object) || spellings_find(&migration->spellings, object->name))
        return;
    const char *neighbour = object->working;
    if (object->table)
        neighbour = object->table->name;
    if (!neighbour && !span_is_empty(change->head.name))
        neighbour = change->statement.tokens[change->head.name.end - 1].name;
    const struct spelling *known = spellings_find(&migration->spellings, neighbour);
    spellings_add(&migration->spellings, known ? known->schema : migration->default_schema, object->name);
}

static void add(struct migration *migration, struct ddl *change, const json_t *facts) {
    struct object *object = make_object(migration, facts);
    note_spelling(migration, change, object);
    names_choose_working(migration, object);
    enlist(migration, object);
    objects_add(migration->scope, &change->added, object);
}

static void note_column(struct scope *scope, struct object *column, const json_t *facts, struct ddl *change,
                        struct difference *out) {
    bool was_required = json_get_flag(column->facts, "required");
    if (!was_required && json_get_flag(facts, "required"))
        objects_add(scope, &out->required, column);
    change->loosens |=
        (was_required && !json_get_flag(facts, "required")) || fact_differs(column->facts, facts, "type");
    change->changes_default |= fact_differs(column->facts, facts, "default");
}

// A rename also changes the definitions that spell the name, which is no change to those objects.
static void update(struct migration *migration, struct object *object, const json_t *facts,
                   struct ddl *change, struct difference *out) {
    struct scope *scope = migration->scope;
    if (object->kind == OBJECT_COLUMN)
        note_column(scope, object, facts, change, out);
    if (object->kind == OBJECT_CONSTRAINT && fact_differs(object->facts, facts, "valid"))
        objects_add(scope, &out->validated, object);
    if (fact_differs(object->facts, facts, "name")) {
        objects_add(scope, &change->renamed, object);
        object->name = json_get_text(facts, "name");
        note_spelling(migration, change, object);
    } else if (fact_differs(object->facts, facts, "definition") ||
               fact_differs(object->facts, facts, "enabled")) {
        objects_add(scope, &change->altered, object);
    }
    object->facts = facts;
    object->id = json_get_text(facts, "id");
}

// The index or constraint that PostgreSQL has dropped, and made again as `facts`.
static struct object *find_remade(const struct migration *migration, const json_t *facts) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        struct object *object = migration->objects.items[i];
        if (object->table && text_equal(object->name, json_get_text(facts, "name")) &&
            !fact_differs(object->facts, facts, "kind") && !fact_differs(object->facts, facts, "table") &&
            fact_differs(object->facts, facts, "id"))
            return object;
    }
    return NULL;
}

// Whether PostgreSQL would have read a table: to rewrite it, to build an index again, or to test a CHECK.
static bool reads_table(const struct migration *migration, const json_t *described, struct difference *out) {
    bool scans = false;
    for (size_t i = 0; i < json_array_size(described); i++) {
        const json_t *facts = json_array_get(described, i);
        struct object *known = objects_find(migration->objects, json_get_text(facts, "id"));
        const struct object *remade = known ? NULL : find_remade(migration, facts);
        if (known && known->kind == OBJECT_TABLE && fact_differs(known->facts, facts, "file"))
            out->rewritten = known;
        scans |= remade && (remade->kind == OBJECT_INDEX ? fact_differs(remade->facts, facts, "file")
                                                         : json_get_text(facts, "check") != NULL);
    }
    return scans || out->rewritten;
}

static bool is_retyped(const struct object *object, const json_t *facts, const struct ddl *change) {
    return object->kind == OBJECT_COLUMN && !object_is_inherited(object) &&
           text_equal(json_get_text(facts, "name"), head_retyping(&change->statement).column) &&
           text_equal(object->table->name, change->statement.tokens[change->head.name.end - 1].name);
}

static void note_tables(struct migration *migration, struct ddl *change, struct objects objects) {
    for (size_t i = 0; i < objects.count; i++) {
        struct object *object = objects.items[i];
        struct object *tables[] = {
            object->kind == OBJECT_TABLE ? object : object->table,
            objects_find(migration->objects, json_get_text(object->facts, "referenced_table"))};
        for (size_t j = 0; j < COUNT_OF(tables); j++)
            if (tables[j])
                objects_add(migration->scope, &change->tables, object_root(migration, tables[j]));
    }
}

static void find_dropped(struct migration *migration, struct ddl *change, struct objects kept) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        struct object *object = migration->objects.items[i];
        if (object->name && !objects_contain(kept, object) && !objects_contain(change->added, object)) {
            objects_add(migration->scope, &change->dropped, object);
            object->name = NULL;
        }
    }
}

bool difference_find(struct migration *migration, struct ddl *change, struct difference *out) {
    const json_t *described = objects_describe(migration, NULL, NULL);
    if (!described)
        return false;
    *out = (struct difference){0};
    bool swaps = reads_table(migration, described, out) && head_retyping(&change->statement).column;
    struct objects kept = {0};
    for (size_t i = 0; i < json_array_size(described); i++) {
        const json_t *facts = json_array_get(described, i);
        struct object *object = objects_find(migration->objects, json_get_text(facts, "id"));
        if (!object && !swaps)
            object = find_remade(migration, facts);
        if (object && swaps && is_retyped(object, facts, change)) {
            out->old_column = object->facts;
            add(migration, change, facts);
            out->retyped = change->added.items[change->added.count - 1];
            out->retyped->retypes = object;
        } else if (object) {
            update(migration, object, facts, change, out);
            *SCOPE_PUSH(migration->scope, kept.items, kept.count) = object;
        } else {
            add(migration, change, facts);
        }
    }
    find_dropped(migration, change, kept);
    note_tables(migration, change, change->added);
    note_tables(migration, change, change->dropped);
    note_tables(migration, change, change->renamed);
    if (!change->renamed.count)
        note_tables(migration, change, change->altered);
    return true;
}
