#include "planner/rewrite/parts.h"

#include "plan/run_table.h"

static const char *name_of(struct scope *scope, const struct part *part) {
    return scope_format(scope, ":\"%s\"", part->name);
}

const char *parts_column(struct scope *scope, size_t index) {
    return scope_format(scope, "backfill_%zu", index + 1);
}

const char *parts_columns_of(struct scope *scope, size_t width, const char *alias) {
    struct text list = {.scope = scope};
    for (size_t i = 0; i < width; i++) {
        text_separate(&list, ", ");
        text_format(&list, "%s%s%s", alias, *alias ? "." : "", parts_column(scope, i));
    }
    return text_string(&list);
}

const char *parts_columns(struct scope *scope, size_t width) {
    return parts_columns_of(scope, width, "");
}

// Texts are compared, as some types have no equality.
const char *parts_digest(struct scope *scope, struct strings columns, const char *alias) {
    return scope_format(scope, "hashtextextended(ROW(%s)::text, 0)", names_list(scope, columns, alias));
}

const char *parts_renamed(struct scope *scope, const struct rows *described) {
    struct text list = {.scope = scope};
    for (size_t i = 0; i < described->width; i++) {
        text_separate(&list, ", ");
        text_format(&list, "%s AS %s", parts_column(scope, i), sql_name(scope, described->fields[i].name));
    }
    return text_string(&list);
}

const char *parts_numbered(struct scope *scope, const char *query, size_t width) {
    const char *names = width ? scope_format(scope, "(%s)", parts_columns(scope, width)) : "";
    return scope_format(scope, "SELECT row_number() OVER () AS backfill_row, * FROM (%s) backfill_query %s",
                        query, names);
}

// The job's caller, or a role that it has SET, may make no tables in our schema.
static const char *table_for(const struct compiler *compiler, const char *name) {
    if (compiler->role || pg_caller(compiler->pg))
        return scope_format(compiler->scope, "pg_temp.%s",
                            sql_name(compiler->scope, scope_format(compiler->scope, "%s_", name)));
    return run_table_name(compiler->scope, compiler->pg, name, compiler->planning->storage);
}

struct stored parts_add(struct compiler *compiler, struct draft *draft, const char *query,
                        const char *about) {
    struct scope *scope = compiler->scope;
    if (!query)
        return (struct stored){0};
    const struct rows *described = compiler_describe(compiler, query);
    if (!described)
        return (struct stored){0};
    struct part part = {
        .name = scope_format(scope, "backfill_part_%zu", json_object_size(compiler->part_tables) + 1),
        .query = parts_numbered(scope, query, described->width),
        .width = described->width,
        .role = compiler->role,
        .line = compiler->line,
        .about = about};
    const char *name = name_of(scope, &part);
    json_object_set_new(compiler->part_tables, part.name, json_from_text(table_for(compiler, part.name)));
    if (!compiler_create(compiler,
                         scope_format(scope, "CREATE TABLE %s AS %s WITH NO DATA", name, part.query)))
        return (struct stored){0};
    *SCOPE_PUSH(scope, draft->parts.items, draft->parts.count) = part;
    return (struct stored){name, described, described->width};
}

// A type may have no order.
static bool add_index(struct compiler *compiler, struct part *part, const char *columns) {
    struct scope *scope = compiler->scope;
    if (strings_contain(part->indexes, columns) ||
        !compiler_create(compiler,
                         scope_format(scope, "CREATE INDEX ON %s (%s)", name_of(scope, part), columns)))
        return false;
    strings_add(scope, &part->indexes, columns);
    catalog_forget_table(compiler->catalog, json_get_text(compiler->part_tables, part->name));
    return true;
}

void parts_index(struct compiler *compiler, struct draft *draft, const char *columns) {
    add_index(compiler, &draft->parts.items[draft->parts.count - 1], columns);
}

const char *parts_last(struct scope *scope, const struct draft *draft) {
    return name_of(scope, &draft->parts.items[draft->parts.count - 1]);
}

const char *parts_walk(struct compiler *compiler, struct draft *draft, const char *key) {
    const char *name = parts_last(compiler->scope, draft);
    parts_index(compiler, draft, key);
    draft->parts.items[draft->parts.count - 1].walked = true;
    draft->walked = (struct subject){.spelling = name, .alias = STORED_ALIAS};
    draft->key = (struct strings){0};
    strings_add(compiler->scope, &draft->key, key);
    return scope_format(compiler->scope, "FROM %s " STORED_ALIAS " WHERE :batch", name);
}

void parts_name_rows(struct draft *draft, struct strings names, struct strings columns) {
    struct part *part = &draft->parts.items[draft->parts.count - 1];
    if (names.count != columns.count)
        return;
    part->key_names = names;
    part->key_columns = columns;
}

const char *parts_add_to(struct compiler *compiler, struct parts *parts, const char *query, const char *about,
                         const char *indexed) {
    struct draft holder = {0};
    const char *name = parts_add(compiler, &holder, query, about).name;
    if (name && indexed)
        parts_index(compiler, &holder, indexed);
    parts_move(compiler->scope, &holder.parts, parts);
    return name;
}

void parts_replace_query(struct scope *scope, struct part *part, const char *query) {
    part->query = parts_numbered(scope, query, part->width);
}

void parts_move(struct scope *scope, struct parts *from, struct parts *into) {
    for (size_t i = 0; i < from->count; i++)
        *SCOPE_PUSH(scope, into->items, into->count) = from->items[i];
    *from = (struct parts){0};
}

struct part *parts_find(struct scope *scope, const struct draft *draft, const struct table_scan *scan) {
    for (size_t i = 0; i < draft->parts.count; i++)
        if (text_starts_with(scan->table->bare_name, scope_format(scope, "%s_", draft->parts.items[i].name)))
            return &draft->parts.items[i];
    return NULL;
}

static bool index_one_lookup(struct compiler *compiler, struct draft *draft) {
    for (size_t i = 0; i < draft->cost.scan_count; i++) {
        const struct table_scan *scan = &draft->cost.scans[i];
        struct part *part = parts_find(compiler->scope, draft, scan);
        if (part && !scan->bounded && scan->joined.count &&
            add_index(compiler, part, names_list(compiler->scope, scan->joined, NULL)))
            return true;
    }
    return false;
}

void parts_index_lookups(struct compiler *compiler, struct draft *draft) {
    while (index_one_lookup(compiler, draft))
        draft_settle(compiler, draft, draft->statement);
}
