#include "planner/migration/shadow.h"

#include "planner/migration/kinds/constraint.h"
#include "planner/migration/kinds/index.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"
#include "planner/migration/shadow_relations.sql.h"
#include "sql/edit.h"

#include <string.h>

struct copying {
    struct migration *migration;
    struct statements file;
    const json_t *objects;
    struct strings bare;     // the OIDs of tables that need only their columns and keys
    struct strings creation; // statements
};

// ALTER TYPE name ADD VALUE [IF NOT EXISTS] 'label'
static const char *added_label(struct scope *scope, const struct statement *statement, struct head head) {
    size_t at = head.name.end;
    if (!head_is(head, "alter", "type") || !statement_has(statement, at + 1, "value") ||
        !statement_has(statement, at, "add"))
        return NULL;
    at += statement_has(statement, at + 2, "if") ? 5 : 2;
    return at < statement->count ? statement_slice(scope, statement, at, at + 1) : NULL;
}

static const struct rows *find_relations(struct migration *migration, struct statements file) {
    struct scope *scope = migration->scope;
    struct strings schemas = {0};
    struct strings names = {0};
    struct strings types = {0};
    for (const struct statement *statement = file.items; statement < file.items + file.count; statement++) {
        struct head head = head_of(statement);
        if (text_equal(head.noun, "type") && !span_is_empty(head.name))
            strings_add(scope, &types, span_text(scope, statement, head.name));
        for (size_t i = 0; i < statement->count; i++) {
            if (!span_has_name(statement, i))
                continue;
            strings_add(scope, &schemas,
                        statement_has(statement, i - 1, ".") ? statement->tokens[i - 2].name : "");
            strings_add(scope, &names, statement->tokens[i].name);
        }
    }
    return pg_query(scope, migration->pg, shadow_relations_sql, sql_array(scope, schemas),
                    sql_array(scope, names), sql_array(scope, types));
}

static const json_t *facts_by_id(const struct copying *copying, const char *id) {
    for (size_t i = 0; i < json_array_size(copying->objects); i++)
        if (text_equal(json_get_text(json_array_get(copying->objects, i), "id"), id))
            return json_array_get(copying->objects, i);
    return NULL;
}

static const char *shadow_name(struct migration *migration, const json_t *facts) {
    return spellings_add(&migration->spellings, json_get_text(facts, "schema"), json_get_text(facts, "name"));
}

static const char *real_name(struct migration *migration, const json_t *facts) {
    return spellings_real(&migration->spellings, shadow_name(migration, facts));
}

// A label cannot be used in the transaction that adds it, so the copy has the file's from the start.
static const char *labels_of(const struct copying *copying, const json_t *facts) {
    struct scope *scope = copying->migration->scope;
    struct text labels = {.scope = scope};
    text_add(&labels, json_get_text(facts, "definition") ? json_get_text(facts, "definition") : "");
    for (const struct statement *statement = copying->file.items;
         statement < copying->file.items + copying->file.count; statement++) {
        struct head head = head_of(statement);
        const char *label = added_label(scope, statement, head);
        if (label && text_equal(statement->tokens[head.name.end - 1].name, json_get_text(facts, "name")) &&
            !strstr(text_string(&labels), label)) {
            text_separate(&labels, ", ");
            text_add(&labels, label);
        }
    }
    return text_string(&labels);
}

static const char *columns_of(const struct copying *copying, const char *table) {
    struct scope *scope = copying->migration->scope;
    struct text columns = {.scope = scope};
    for (size_t i = 0; i < json_array_size(copying->objects); i++) {
        const json_t *facts = json_array_get(copying->objects, i);
        if (json_get_integer(facts, "kind") != OBJECT_COLUMN ||
            !text_equal(json_get_text(facts, "table"), table))
            continue;
        text_separate(&columns, ", ");
        text_format(&columns, "%s ", sql_name(scope, json_get_text(facts, "name")));
        if (strings_contain(copying->bare, table))
            text_format(&columns, "%s%s", json_get_text(facts, "type"),
                        json_get_flag(facts, "required") ? " NOT NULL" : "");
        else
            text_add(&columns, json_get_text(facts, "definition"));
    }
    return text_string(&columns);
}

static bool is_wanted(const struct copying *copying, const json_t *facts) {
    const char *referenced = json_get_text(facts, "referenced_table");
    if (referenced && !facts_by_id(copying, referenced))
        return false;
    if (json_get_integer(facts, "kind") == OBJECT_SEQUENCE)
        return !json_get_flag(facts, "of_identity");
    if (!strings_contain(copying->bare, json_get_text(facts, "table")))
        return true;
    return json_get_flag(facts, "unique") || (referenced && !strings_contain(copying->bare, referenced));
}

static void write_member(struct copying *copying, const json_t *facts) {
    struct migration *migration = copying->migration;
    const json_t *owner = facts_by_id(copying, json_get_text(facts, "table"));
    const char *table = real_name(migration, owner);
    const char *name = json_get_text(facts, "name");
    const char *definition = json_get_text(facts, "definition");
    struct strings *out = &copying->creation;
    switch (json_get_integer(facts, "kind")) {
    case OBJECT_COLUMN:
        if (json_get_text(facts, "identity") && !json_get_flag(facts, "inherited"))
            migration_write(migration, out, "ALTER TABLE %s ALTER %s ADD %s", table,
                            sql_name(migration->scope, name), json_get_text(facts, "identity"));
        break;
    case OBJECT_INDEX:
        index_write_creation(migration, facts, json_get_flag(owner, "partitioned"), table,
                             shadow_name(migration, facts), out);
        break;
    case OBJECT_CONSTRAINT:
        strings_add(migration->scope, out, constraint_creation(migration, table, name, definition));
        break;
    case OBJECT_TRIGGER:
        strings_add(migration->scope, out, definition);
        break;
    default:
        migration_write(migration, out, "CREATE POLICY %s ON %s %s", sql_name(migration->scope, name), table,
                        definition);
    }
}

static void write_object(struct copying *copying, const json_t *facts) {
    struct migration *migration = copying->migration;
    const char *definition = json_get_text(facts, "definition");
    struct strings *out = &copying->creation;
    switch (json_get_integer(facts, "kind")) {
    case OBJECT_ENUM:
        migration_write(migration, out, "CREATE TYPE %s AS ENUM (%s)", real_name(migration, facts),
                        labels_of(copying, facts));
        break;
    case OBJECT_SEQUENCE:
        migration_write(migration, out, "CREATE SEQUENCE %s %s", real_name(migration, facts), definition);
        break;
    case OBJECT_TABLE:
        migration_write(migration, out, "CREATE TABLE %s (%s) %s", real_name(migration, facts),
                        columns_of(copying, json_get_text(facts, "id")), definition);
        break;
    case OBJECT_VIEW:
        migration_write(migration, out, "CREATE VIEW %s AS %s", real_name(migration, facts), definition);
        break;
    default:
        write_member(copying, facts);
    }
}

// Partitions are attached once all tables are there, and before any has an index.
static void write_creation(struct copying *copying) {
    struct migration *migration = copying->migration;
    struct strings extras = {0};
    struct strings attachments = {0};
    for (size_t i = 0; i < json_array_size(copying->objects); i++) {
        const json_t *facts = json_array_get(copying->objects, i);
        int64_t kind = json_get_integer(facts, "kind");
        if (kind > OBJECT_TABLE) {
            strings_include_all(migration->scope, &copying->creation, attachments);
            attachments.count = 0;
        }
        if (is_wanted(copying, facts))
            write_object(copying, facts);
        if (is_wanted(copying, facts) || kind == OBJECT_SEQUENCE)
            facts_add_extras(migration, facts, kind == OBJECT_TABLE ? &attachments : &extras);
    }
    for (size_t i = 0; i < extras.count; i++)
        strings_add(migration->scope, &copying->creation, extras.items[i]);
}

bool shadow_make(struct migration *migration, struct statements file) {
    struct scope *scope = migration->scope;
    const struct rows *found = find_relations(migration, file);
    if (!found)
        return false;
    struct copying copying = {.migration = migration, .file = file};
    struct strings relations = {0};
    struct strings enums = {0};
    struct strings taken = {0};
    for (size_t i = 0; i < found->count; i++) {
        const char *need = rows_text(found, i, "need");
        const char *name =
            spellings_add(&migration->spellings, rows_text(found, i, "schema"), rows_text(found, i, "name"));
        if (text_equal(need, "name"))
            migration_write(migration, &taken, "CREATE SEQUENCE IF NOT EXISTS %s",
                            spellings_real(&migration->spellings, name));
        else
            strings_add(scope, text_equal(need, "enum") ? &enums : &relations, rows_text(found, i, "oid"));
        if (text_equal(need, "bare"))
            strings_add(scope, &copying.bare, rows_text(found, i, "oid"));
    }
    copying.objects = objects_describe(migration, sql_array(scope, relations), sql_array(scope, enums));
    if (!copying.objects)
        return false;
    for (size_t i = 0; i < json_array_size(copying.objects); i++)
        if (json_get_integer(json_array_get(copying.objects, i), "kind") == OBJECT_SEQUENCE)
            shadow_name(migration, json_array_get(copying.objects, i));
    write_creation(&copying);
    return (shadow_run_all(migration, copying.creation) && shadow_run_all(migration, taken)) ||
           scope_explain(scope, "cannot rehearse the file on empty copies of its tables");
}

static bool makes_copy(const struct statement *statement, struct head head) {
    if (head_is(head, "create", "type"))
        return statement_has(statement, head.name.end + 1, "enum");
    return head_is(head, "create", "table") || head_is(head, "create", "sequence") ||
           head_is(head, "create", "view");
}

// What it makes is to be temporary too, which these words rule out.
static const char *as_temporary(struct migration *migration, const struct statement *statement,
                                struct head head) {
    static const char *const ruled_out[] = {"concurrently", "unlogged", "materialized", NULL};
    struct edits edits = {.scope = migration->scope, .statement = statement};
    for (size_t i = 0; i < head.name.first; i++)
        if (statement_has_any(statement, i, ruled_out))
            edits_replace(&edits, (struct span){i, i + 1}, " ");
    if (makes_copy(statement, head) && !span_is_empty(head.name)) {
        const struct token *name = &statement->tokens[head.name.end - 1];
        const char *schema = head.name.end > head.name.first + 1 ? name[-2].name : migration->default_schema;
        const char *shadow = spellings_add(&migration->spellings, schema, name->name);
        edits_replace(&edits, head.name, " %s ", spellings_real(&migration->spellings, shadow));
    }
    return edits_text(&edits, span_whole(statement));
}

static struct sql *on_shadow(struct migration *migration, const char *sql) {
    return sql_new(migration->scope, "%s", spellings_to_shadow(&migration->spellings, sql));
}

static bool is_copied(const struct migration *migration, const struct statement *statement,
                      struct head head) {
    return !span_is_empty(head.name) &&
           spellings_find(&migration->spellings, statement->tokens[head.name.end - 1].name);
}

// The real tables may still use a function or a type that their copies are rid of, and CASCADE would lock
// them. Such a one is renamed out of the way.
static bool drop_uncopied(struct migration *migration, const struct statement *statement, struct head head) {
    struct scope *scope = migration->scope;
    size_t end = statement->count - statement_has(statement, statement->count - 1, "cascade");
    struct rows *dropped;
    if (!pg_try(scope, migration->pg, on_shadow(migration, statement_slice(scope, statement, 0, end)),
                &dropped))
        return false;
    if (dropped || !text_equal(scope->error.sqlstate, "2BP01"))
        return dropped != NULL;
    scope_clear_error(scope);
    return pg_run(scope, migration->pg,
                  on_shadow(migration, scope_format(scope, "ALTER %s %s RENAME TO %s", head.noun,
                                                    statement_slice(scope, statement, head.name.first, end),
                                                    names_make(migration)))) != NULL;
}

bool shadow_run(struct migration *migration, const char *sql) {
    static const char *const uncopied[] = {"function", "procedure", "aggregate", "domain",
                                           "type",     "collation", NULL};
    struct scope *scope = migration->scope;
    struct statements read;
    if (!statements_read(scope, NULL, 1, sql, &read))
        return false;
    const struct statement *statement = read.items;
    struct head head = head_of(statement);
    if (added_label(scope, statement, head) && is_copied(migration, statement, head))
        return true;
    bool is_ours = strstr(sql, migration->planning->storage) != NULL;
    if (text_equal(head.verb, "drop") && statement_has_any(statement, 1, uncopied) && !is_ours &&
        !is_copied(migration, statement, head))
        return drop_uncopied(migration, statement, head);
    if (text_equal(head.verb, "select"))
        return pg_describe(scope, migration->pg, on_shadow(migration, sql)) != NULL;
    return pg_run(scope, migration->pg, on_shadow(migration, as_temporary(migration, statement, head))) !=
           NULL;
}

bool shadow_run_all(struct migration *migration, struct strings statements) {
    for (size_t i = 0; i < statements.count; i++)
        if (!shadow_run(migration, statements.items[i]))
            return false;
    return true;
}
