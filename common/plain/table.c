#include "plain/table.h"

#include "plain/table.sql.h"
#include "util/json.h"

static struct strings strings_in(struct scope *scope, const json_t *object, const char *field) {
    return json_to_strings(scope, json_object_get(object, field));
}

static void read_attributes(struct scope *scope, const json_t *columns, struct table *table) {
    for (size_t i = 0; i < json_array_size(columns); i++) {
        const json_t *column = json_array_get(columns, i);
        *SCOPE_PUSH(scope, table->attributes, table->attribute_count) =
            (struct attribute){.name = json_get_text(column, "name"),
                               .type = json_get_text(column, "type"),
                               .number = (int)json_get_integer(column, "number"),
                               .category = *json_get_text(column, "category"),
                               .required = json_get_flag(column, "required"),
                               .generated = json_get_flag(column, "generated")};
    }
}

static void read_indexes(struct scope *scope, const json_t *indexes, struct table *table) {
    for (size_t i = 0; i < json_array_size(indexes); i++) {
        const json_t *index = json_array_get(indexes, i);
        *SCOPE_PUSH(scope, table->indexes, table->index_count) =
            (struct index){.columns = strings_in(scope, index, "columns"),
                           .uses = strings_in(scope, index, "uses"),
                           .expressions = strings_in(scope, index, "expressions"),
                           .predicate = json_get_text(index, "predicate"),
                           .sorted = (size_t)json_get_integer(index, "sorted"),
                           .unique = json_get_flag(index, "unique"),
                           .deferrable = json_get_flag(index, "deferrable"),
                           .exclusion = json_get_flag(index, "exclusion"),
                           .plain = json_get_flag(index, "plain")};
    }
}

static void read_referrers(struct scope *scope, const json_t *referrers, struct table *table) {
    for (size_t i = 0; i < json_array_size(referrers); i++) {
        const json_t *referrer = json_array_get(referrers, i);
        *SCOPE_PUSH(scope, table->referrers, table->referrer_count) =
            (struct referrer){.table = json_get_text(referrer, "table"),
                              .columns = strings_in(scope, referrer, "columns"),
                              .referenced = strings_in(scope, referrer, "referenced"),
                              .on_delete = *json_get_text(referrer, "on_delete"),
                              .on_update = *json_get_text(referrer, "on_update"),
                              .deferrable = json_get_flag(referrer, "deferrable")};
    }
}

const struct table table_none = {.oid = "0", .root = "0", .name = "", .bare_name = ""};

const struct table *table_read(struct compiler *compiler, const char *spelling) {
    struct scope *scope = compiler->scope;
    for (size_t i = 0; i < compiler->table_count; i++) {
        const struct table *known = compiler->tables[i];
        if (known->asked_as && (text_equal(known->asked_as, spelling) || text_equal(known->oid, spelling)))
            return known;
    }
    const struct rows *rows = compiler_run(compiler, pg_own(scope, compiler->pg, table_sql, spelling));
    if (!rows || !rows->count)
        return &table_none;
    struct table *table = scope_alloc(scope, sizeof *table);
    *table = (struct table){.asked_as = spelling,
                            .oid = rows_text(rows, 0, "oid"),
                            .root = rows_text(rows, 0, "root"),
                            .name = rows_text(rows, 0, "name"),
                            .bare_name = rows_text(rows, 0, "bare_name"),
                            .kind = *rows_text(rows, 0, "kind"),
                            .has_heirs = rows_flag(rows, 0, "has_heirs"),
                            .has_rules = rows_flag(rows, 0, "has_rules"),
                            .on_insert = compiler_expand(compiler, rows_text(rows, 0, "on_insert")),
                            .on_update = compiler_expand(compiler, rows_text(rows, 0, "on_update")),
                            .on_delete = compiler_expand(compiler, rows_text(rows, 0, "on_delete"))};
    read_attributes(scope, rows_json(scope, rows, 0, "columns"), table);
    read_indexes(scope, rows_json(scope, rows, 0, "indexes"), table);
    read_referrers(scope, rows_json(scope, rows, 0, "referrers"), table);
    *SCOPE_PUSH(scope, compiler->tables, compiler->table_count) = table;
    return table;
}

void table_forget_parts(struct compiler *compiler) {
    for (size_t i = 0; i < compiler->table_count; i++)
        if (table_is_part(compiler->tables[i]))
            compiler->tables[i]->asked_as = NULL;
}

const struct table *table_root(struct compiler *compiler, const struct table *table) {
    return table_read(compiler, table->root);
}

bool table_holds_rows(const struct table *table) {
    return table->kind == 'r' || table->kind == 'p';
}

bool table_is_tiny(struct compiler *compiler, const struct table *table) {
    if (table->kind != 'r' || table->has_heirs)
        return false;
    const struct rows *rows =
        compiler_run(compiler, pg_own(compiler->scope, compiler->pg,
                                      "SELECT WHERE pg_relation_size($1::oid) <= 32768", table->oid));
    return rows && rows->count;
}

bool table_is_part(const struct table *table) {
    return text_starts_with(table->bare_name, "backfill_part_");
}

const struct attribute *table_attribute(const struct table *table, const char *name) {
    for (size_t i = 0; i < table->attribute_count; i++)
        if (text_equal(table->attributes[i].name, name))
            return &table->attributes[i];
    return NULL;
}

struct strings table_column_names(struct scope *scope, const struct table *table) {
    struct strings names = {0};
    for (size_t i = 0; i < table->attribute_count; i++)
        strings_add(scope, &names, table->attributes[i].name);
    return names;
}

size_t table_self_referrers(struct compiler *compiler, const struct table *table, struct referrer **out) {
    size_t count = 0;
    *out = NULL;
    for (size_t i = 0; i < table->referrer_count; i++)
        if (text_equal(table_read(compiler, table->referrers[i].table)->root, table->root))
            *SCOPE_PUSH(compiler->scope, *out, count) = table->referrers[i];
    return count;
}

bool names_overlap(struct strings one, struct strings other) {
    for (size_t i = 0; i < one.count; i++)
        if (strings_contain(other, one.items[i]))
            return true;
    return false;
}

bool names_cover(struct strings many, struct strings few) {
    for (size_t i = 0; i < few.count; i++)
        if (!strings_contain(many, few.items[i]))
            return false;
    return true;
}

const char *names_list(struct scope *scope, struct strings names, const char *alias) {
    struct text list = {.scope = scope};
    for (size_t i = 0; i < names.count; i++) {
        text_separate(&list, ", ");
        if (alias)
            text_format(&list, "%s.", alias);
        text_add(&list, sql_name(scope, names.items[i]));
    }
    return text_string(&list);
}
