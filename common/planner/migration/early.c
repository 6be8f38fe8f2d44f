#include "planner/migration/early.h"

#include "planner/migration/builds.h"
#include "planner/migration/kinds/column.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"

#include <ctype.h>
#include <string.h>

static bool takes_away_names(const struct ddl *change) {
    static const enum object_kind named[] = {OBJECT_ENUM, OBJECT_SEQUENCE, OBJECT_TABLE, OBJECT_COLUMN,
                                             OBJECT_VIEW};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (objects_first(change->dropped, named[i]))
            return true;
    return change->renamed.count || ddl_has_word(change, "rename") || text_equal(change->head.verb, "select");
}

// Old code cannot notice these, and new code may want them before completion.
static bool only_adds(const struct ddl *change) {
    struct head head = change->head;
    return head_is(head, "create", "table") || head_is(head, "create", "sequence") ||
           head_is(head, "create", "schema") || head_is(head, "create", "extension") ||
           objects_first(change->added, OBJECT_ENUM) ||
           (head_is(head, "alter", "type") && ddl_has_word(change, "value"));
}

// Such as its grants and policies, which must be there before its rows are.
static bool concerns_new_tables_alone(const struct migration *migration, const struct ddl *change) {
    bool names_new = false;
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *object = migration->objects.items[i];
        if (object->kind != OBJECT_TABLE ||
            !span_count_name(&change->statement, span_whole(&change->statement),
                             json_get_text(object->made, "name")))
            continue;
        if (object->original && !head_is(change->head, "create", "policy"))
            return false;
        names_new |= !object->original;
    }
    for (size_t i = 0; i < change->tables.count; i++)
        names_new &= !change->tables.items[i]->original;
    bool protects = head_is(change->head, "create", "policy") || ddl_has_word(change, "security") ||
                    ddl_has_word(change, "owner") || ddl_has_word(change, "attach");
    return names_new &&
           (protects || text_equal(change->head.verb, "grant") || text_equal(change->head.verb, "revoke"));
}

static bool writes_parent_of(const struct migration *migration, const struct data *data,
                             const struct object *key) {
    const struct object *parent =
        objects_find(migration->objects, json_get_text(key->facts, "referenced_table"));
    if (!parent)
        return false;
    parent = object_root(migration, parent);
    for (size_t i = 0; i < key->referenced.count; i++)
        if (!objects_column(migration, parent, key->referenced.items[i])->original)
            return false;
    return data_has_effect(migration, data, parent, VERB_DELETE) ||
           (data_has_effect(migration, data, parent, VERB_UPDATE) &&
            data_writes(migration, data, parent, key->referenced));
}

static bool gives_values(const struct migration *migration, const struct data *data,
                         const struct object *table, struct strings columns) {
    table = object_root(migration, table);
    return data_has_effect(migration, data, table, VERB_INSERT) ||
           (data_has_effect(migration, data, table, VERB_UPDATE) &&
            data_writes(migration, data, table, columns));
}

// Whether the statement would fail without the change.
static bool lets_through(const struct migration *migration, const struct ddl *change,
                         const struct data *data) {
    for (size_t i = 0; i < change->dropped.count; i++) {
        const struct object *dropped = change->dropped.items[i];
        bool constrains = dropped->kind == OBJECT_CONSTRAINT || json_get_flag(dropped->facts, "unique") ||
                          json_get_text(dropped->facts, "constraint");
        if (constrains && gives_values(migration, data, dropped->table, dropped->columns))
            return true;
    }
    struct object *column = objects_first(change->altered, OBJECT_COLUMN);
    return column && change->loosens &&
           gives_values(migration, data, column->table, (struct strings){&column->working, 1});
}

// Whether the statement would do something else without the change. A trigger that goes is muted instead.
static bool changes_meaning(const struct migration *migration, const struct ddl *change,
                            const struct data *data) {
    for (size_t i = 0; i < change->dropped.count; i++)
        if (writes_parent_of(migration, data, change->dropped.items[i]))
            return true;
    const struct object *trigger = objects_first(change->added, OBJECT_TRIGGER);
    if (trigger && data->purpose == PURPOSE_OWN)
        return data_has_effect(migration, data, trigger->table, VERB_UPDATE) ||
               data_writes(migration, data, trigger->table, (struct strings){0});
    const struct object *column = objects_first(change->altered, OBJECT_COLUMN);
    if (column && change->changes_default)
        return data_has_effect(migration, data, column->table, VERB_INSERT) ||
               (data->purpose == PURPOSE_OWN && data->analysis->names_default &&
                data->table == column->table);
    return ddl_has_word(change, "replace") && ddl_name(change) && strstr(data->code, ddl_name(change));
}

static bool is_needed_by_data(const struct migration *migration, const struct ddl *change) {
    for (size_t i = change->data_before; i < migration->data_count; i++)
        if (lets_through(migration, change, migration->data[i]) ||
            changes_meaning(migration, change, migration->data[i]))
            return true;
    return false;
}

// A constraint that is added ahead would refuse the old default, which old code's inserts still get.
static bool is_needed_by_check(const struct migration *migration, const struct ddl *change) {
    struct object *column = objects_first(change->altered, OBJECT_COLUMN);
    if (!column || !column->original || !change->changes_default || ddl_has_word(change, "drop"))
        return false;
    for (size_t i = 0; i < migration->build_count; i++)
        if (migration->builds[i]->kind != BUILD_INDEX &&
            build_holds(migration, migration->builds[i], column->table,
                        (struct strings){&column->working, 1}))
            return true;
    return false;
}

// A function, a view or a type that something early may name, also from the body of a function.
static bool is_named_in(const struct ddl *change, const char *later) {
    return !change->tables.count && !head_is(change->head, "alter", "table") && ddl_name(change) &&
           strcasestr(later, ddl_name(change));
}

// Old code may still call what is dropped, so that waits unless its name is needed.
static bool frees_name(const struct migration *migration, size_t place) {
    for (size_t i = place + 1; i < migration->change_count; i++) {
        const struct ddl *later = migration->changes[i];
        if (later->early && text_equal(later->head.verb, "create") &&
            text_equal(ddl_name(later), ddl_name(migration->changes[place])))
            return true;
    }
    return false;
}

static bool reads_all_columns(const struct migration *migration, const struct data *data, size_t place) {
    for (const struct alias *alias = data->aliases.items; alias < data->aliases.items + data->aliases.count;
         alias++)
        if (alias->object->kind == OBJECT_COLUMN && objects_contain(data->whole, alias->object->table))
            return true;
    for (size_t i = 0; i < migration->change_count; i++) {
        const struct ddl *change = migration->changes[i];
        if (change->addition && change->data_before > place &&
            objects_contain(data->whole, change->addition->column->table))
            return true;
    }
    return false;
}

static bool check_data_unaffected(struct migration *migration) {
    for (size_t place = 0; place < migration->data_count; place++) {
        const struct data *data = migration->data[place];
        migration->line = data->statement.line;
        if (reads_all_columns(migration, data, place))
            return migration_refuse(
                migration,
                "this reads whole rows, which will have other columns while it runs than at this point of the file; name the columns");
        for (size_t i = 0; i < migration->change_count; i++) {
            const struct ddl *change = migration->changes[i];
            if (change->data_before > place && change->early && !change->addition &&
                changes_meaning(migration, change, data))
                return migration_refuse(
                    migration,
                    "line %d must come before a later statement, but would then change what this one does; cut the file in two there",
                    change->statement.line);
        }
    }
    return true;
}

static bool is_name_character(char character) {
    return isalnum((unsigned char)character) || character == '_';
}

static bool has_word_in_body(const char *text, const char *word) {
    for (const char *at = text + 1; (at = strcasestr(at, word)); at++)
        if (!is_name_character(at[-1]) && !is_name_character(at[strlen(word)]))
            return true;
    return false;
}

// A body is read when it runs, and would then meet the working names.
static bool check_function_bodies(struct migration *migration) {
    struct aliases aliases = names_aliases(migration);
    for (size_t i = 0; i < migration->change_count; i++) {
        const struct ddl *change = migration->changes[i];
        migration->line = change->statement.line;
        for (const struct alias *alias = aliases.items;
             change->early && head_is(change->head, "create", "function") &&
             alias < aliases.items + aliases.count;
             alias++) {
            const struct object *object = alias->object;
            if (alias->name && (object->kind == OBJECT_TABLE || object->kind == OBJECT_COLUMN) &&
                !object->retypes && has_word_in_body(change->statement.text, alias->name))
                return migration_refuse(
                    migration,
                    "this function is needed before the run completes, but names %s, which gets that name only then; "
                    "make the rename in a file of its own",
                    alias->name);
        }
    }
    return true;
}

static bool has_builds(const struct migration *migration, const struct ddl *change) {
    for (size_t i = 0; i < migration->build_count; i++)
        if (migration->builds[i]->change == change)
            return true;
    return false;
}

bool early_choose(struct migration *migration) {
    struct text later = {.scope = migration->scope};
    size_t unseen = migration->data_count;
    for (size_t i = migration->change_count; i-- > 0;) {
        struct ddl *change = migration->changes[i];
        for (; unseen > change->data_before; unseen--)
            text_format(&later, " %s %s", migration->data[unseen - 1]->statement.text,
                        migration->data[unseen - 1]->code);
        change->early = change->addition ||
                        (change->as_written && !takes_away_names(change) &&
                         (only_adds(change) || concerns_new_tables_alone(migration, change) ||
                          is_needed_by_data(migration, change) || is_needed_by_check(migration, change) ||
                          (is_named_in(change, text_string(&later)) &&
                           (!text_equal(change->head.verb, "drop") || frees_name(migration, i)))));
        if (change->early || has_builds(migration, change))
            text_format(&later, " %s", change->statement.text);
    }
    return check_data_unaffected(migration) && check_function_bodies(migration);
}

bool early_build(const struct migration *migration, const struct build *build) {
    const struct object *table = object_root(migration, build->table);
    bool is_unique = json_get_flag(build->object->facts, "unique");
    bool is_needed = false;
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        bool follows = i >= build->change->data_before;
        bool only_inserts = data->shape.verb == VERB_INSERT && follows && (is_unique || table->original);
        if (data->table == table && data_writes(migration, data, table, build->columns) &&
            !(only_inserts && build->kind == BUILD_INDEX) &&
            (data->shape.verb != VERB_DELETE || is_unique || build->kind != BUILD_INDEX))
            return false;
        if (data->table != table && !follows && data_writes(migration, data, table, build->columns))
            return false;
        if (build->kind == BUILD_INDEX)
            is_needed |= follows && (data_reads(migration, data, table) ||
                                     data_has_effect(migration, data, table, VERB_INSERT));
        else
            is_needed |= follows && writes_parent_of(migration, data, build->object);
    }
    return is_needed;
}

static bool is_name_wanted(const struct ddl *change, const char *name) {
    for (size_t i = 0; name && i < change->added.count; i++)
        if (object_is_in_schema(change->added.items[i]) &&
            text_equal(json_get_text(change->added.items[i]->made, "name"), name))
            return true;
    return name && strcasestr(change->statement.text, name);
}

// For the length of the step's transaction, what the statement names is called as the file calls it there.
static struct aliases borrowed_names(struct migration *migration, const struct ddl *change) {
    struct aliases borrowed = {0};
    for (const struct alias *alias = change->aliases.items;
         alias < change->aliases.items + change->aliases.count; alias++) {
        struct object *object = alias->object;
        if (!object->present ||
            (!is_name_wanted(change, alias->name) && !is_name_wanted(change, object->working)))
            continue;
        const char *aside =
            object_is_in_schema(object) ? names_make_beside(migration, object) : names_make(migration);
        *SCOPE_PUSH(migration->scope, borrowed.items, borrowed.count) =
            (struct alias){object, alias->name ? alias->name : aside};
    }
    return borrowed;
}

static struct aliases still_present(struct migration *migration, const struct ddl *change,
                                    struct aliases borrowed) {
    struct aliases present = {0};
    for (size_t i = 0; i < borrowed.count; i++)
        if (borrowed.items[i].object->present)
            *SCOPE_PUSH(migration->scope, present.items, present.count) = borrowed.items[i];
    for (size_t i = 0; i < change->added.count; i++) {
        struct object *object = change->added.items[i];
        const char *name = json_get_text(object->made, "name");
        if (!text_equal(name, object->working))
            *SCOPE_PUSH(migration->scope, present.items, present.count) = (struct alias){object, name};
    }
    return present;
}

static struct plan_step step_as_written(struct migration *migration, struct ddl *change) {
    struct scope *scope = migration->scope;
    size_t opening = span_is_empty(change->head.name) ? 1 : change->head.name.end;
    struct plan_step step =
        builds_step(migration, STEP_DDL, NULL, statement_slice(scope, &change->statement, 0, opening));
    struct aliases borrowed = borrowed_names(migration, change);
    for (size_t i = 0; i < change->tables.count; i++)
        if (change->tables.items[i]->present)
            builds_lock(migration, &step, change->tables.items[i]);
    for (size_t i = 0; i < change->dropped.count; i++)
        change->dropped.items[i]->present = false;
    names_from_working(migration, borrowed, &step.ddl.sql);
    strings_add(scope, &step.ddl.sql, change->statement.text);
    names_to_working(migration, still_present(migration, change, borrowed), &step.ddl.sql);
    for (size_t i = 0; i < migration->build_count; i++)
        if (migration->builds[i]->change == change)
            strings_include_all(scope, &step.ddl.sql, migration->builds[i]->step.ddl.undo);
    const struct object *made = objects_first(change->added, OBJECT_TABLE);
    if (!made && change->added.count && object_is_in_schema(change->added.items[0]))
        made = change->added.items[0];
    step.ddl.lasts = !made || text_equal(made->working, json_get_text(made->made, "name"));
    if (!step.ddl.lasts)
        migration_write(migration, &step.ddl.undo, "DROP %s IF EXISTS %s", change->head.noun,
                        object_sql(migration, made));
    return step;
}

struct plan_step early_step(struct migration *migration, struct ddl *change) {
    migration->line = change->statement.line;
    struct plan_step step =
        change->addition ? column_step(migration, change->addition) : step_as_written(migration, change);
    for (size_t i = 0; i < change->added.count; i++) {
        struct object *object = change->added.items[i];
        object->present =
            object->kind != OBJECT_CONSTRAINT && (object->kind != OBJECT_INDEX || change->as_written);
    }
    return step;
}
