#include "catalog/table.h"

#include "catalog/table.sql.h"
#include "util/record.h"
#include "util/suggest.h"

const struct table table_none = {.oid = "0", .root = "0", .name = "", .short_name = "", .bare_name = ""};

static const struct member column_members[] = {MEMBER(struct table_column, name, text),
                                               MEMBER(struct table_column, type, text),
                                               MEMBER(struct table_column, required, flag),
                                               MEMBER(struct table_column, serial, flag),
                                               MEMBER(struct table_column, generated, flag),
                                               MEMBER(struct table_column, inputs, strings),
                                               MEMBER(struct table_column, default_sql, text),
                                               MEMBER(struct table_column, functions, strings),
                                               {0}};

static const struct member index_members[] = {
    MEMBER(struct index, constraint, text), MEMBER(struct index, columns, strings),
    MEMBER(struct index, uses, strings),    MEMBER(struct index, expressions, strings),
    MEMBER(struct index, predicate, text),  MEMBER(struct index, unique, flag),
    MEMBER(struct index, deferrable, flag), MEMBER(struct index, exclusion, flag),
    MEMBER(struct index, plain, flag),      {0}};

static const struct member referrer_members[] = {MEMBER(struct referrer, table, text),
                                                 MEMBER(struct referrer, columns, strings),
                                                 MEMBER(struct referrer, referenced, strings),
                                                 MEMBER(struct referrer, deferrable, flag),
                                                 {0}};

static const struct member trigger_members[] = {MEMBER(struct trigger, name, text),
                                                MEMBER(struct trigger, function, text),
                                                MEMBER(struct trigger, on_insert, flag),
                                                MEMBER(struct trigger, on_update, flag),
                                                MEMBER(struct trigger, on_delete, flag),
                                                MEMBER(struct trigger, before, flag),
                                                MEMBER(struct trigger, for_each_row, flag),
                                                MEMBER(struct trigger, enabled, flag),
                                                MEMBER(struct trigger, columns, strings),
                                                MEMBER(struct trigger, watched, strings),
                                                MEMBER(struct trigger, moved_by, strings),
                                                MEMBER(struct trigger, condition_calls, strings),
                                                MEMBER(struct trigger, arguments, strings),
                                                MEMBER(struct trigger, transition_tables, strings),
                                                {0}};

static const struct member table_members[] = {MEMBER(struct table, oid, text),
                                              MEMBER(struct table, name, text),
                                              MEMBER(struct table, short_name, text),
                                              MEMBER(struct table, bare_name, text),
                                              MEMBER(struct table, alias, text),
                                              MEMBER(struct table, root, text),
                                              MEMBER(struct table, root_name, text),
                                              MEMBER(struct table, has_children, flag),
                                              MEMBER(struct table, is_foreign, flag),
                                              MEMBER(struct table, view_tree, text),
                                              MEMBER(struct table, view_sql, text),
                                              MEMBER(struct table, rules_sql, text),
                                              MEMBER(struct table, policies_sql, text),
                                              MEMBER(struct table, defers_uniqueness, flag),
                                              {0}};

static void read_column(struct scope *scope, const json_t *item, struct table *table) {
    struct table_column *column = SCOPE_PUSH(scope, table->columns, table->column_count);
    record_from_json(scope, column_members, item, column);
    column->number = (int)json_get_integer(item, "number");
    column->category = *json_get_text(item, "category");
}

static void read_index(struct scope *scope, const json_t *item, struct table *table) {
    struct index *index = SCOPE_PUSH(scope, table->indexes, table->index_count);
    record_from_json(scope, index_members, item, index);
    index->sorted = (size_t)json_get_integer(item, "sorted");
    if (index->unique && index->plain && table_requires(table, index->columns))
        table_typed_columns(scope, table, index->columns,
                            SCOPE_PUSH(scope, table->unique_keys, table->unique_key_count));
}

static void read_referrer(struct scope *scope, const json_t *item, struct table *table) {
    struct referrer *referrer = SCOPE_PUSH(scope, table->referrers, table->referrer_count);
    record_from_json(scope, referrer_members, item, referrer);
    referrer->on_delete = *json_get_text(item, "on_delete");
    referrer->on_update = *json_get_text(item, "on_update");
}

static void read_trigger(struct scope *scope, const json_t *item, struct table *table) {
    record_from_json(scope, trigger_members, item, SCOPE_PUSH(scope, table->triggers, table->trigger_count));
}

static struct table *read_table(struct scope *scope, const json_t *answer) {
    static const struct {
        const char *name;
        void (*read)(struct scope *, const json_t *, struct table *);
    } lists[] = {{"columns", read_column},
                 {"indexes", read_index},
                 {"referrers", read_referrer},
                 {"triggers", read_trigger}};
    struct table *table = scope_alloc(scope, sizeof *table);
    record_from_json(scope, table_members, answer, table);
    table->kind = *json_get_text(answer, "kind");
    table->has_heirs = table->has_children && table->kind != 'p';
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        const json_t *list = json_object_get(answer, lists[i].name);
        for (size_t j = 0; j < json_array_size(list); j++)
            lists[i].read(scope, json_array_get(list, j), table);
    }
    return table;
}

static const struct table *find_known(const struct catalog *catalog, const char *oid) {
    for (size_t i = 0; i < catalog->table_count; i++)
        if (text_equal(catalog->tables[i]->oid, oid))
            return catalog->tables[i];
    return NULL;
}

const struct table *catalog_table(struct catalog *catalog, const char *spelling) {
    spelling = statement_unescaped_name(catalog->scope, spelling);
    if (find_known(catalog, spelling))
        return find_known(catalog, spelling);
    const json_t *answer = catalog_ask(catalog, "table", table_sql, spelling);
    if (!answer)
        return &table_none;
    if (!find_known(catalog, json_get_text(answer, "oid")))
        *SCOPE_PUSH(catalog->scope, catalog->tables, catalog->table_count) =
            read_table(catalog->scope, answer);
    return find_known(catalog, json_get_text(answer, "oid"));
}

const struct table *catalog_require_table(struct catalog *catalog, const char *spelling) {
    struct scope *scope = catalog->scope;
    const struct table *table = catalog_table(catalog, spelling);
    if (table != &table_none)
        return table;
    if (!catalog_check(catalog))
        return NULL;
    const struct rows *tables = pg_query(
        scope, catalog->pg,
        "SELECT oid::regclass::text FROM pg_class WHERE relkind IN ('r', 'p') AND NOT relispartition"
        " AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema') LIMIT 5000");
    if (tables)
        scope_set_error(scope, ERROR_USAGE, "table %s does not exist%s", spelling,
                        suggest_nearest(scope, spelling, rows_column(scope, tables, 0)));
    return NULL;
}

void catalog_forget_table(struct catalog *catalog, const char *spelling) {
    const char *oid = scope_copy(catalog->scope, catalog_table(catalog, spelling)->oid);
    for (size_t i = 0; i < catalog->table_count; i++)
        if (text_equal(catalog->tables[i]->oid, oid))
            catalog->tables[i] = &table_none;
    catalog_forget_answer(catalog, "table", spelling);
    catalog_forget_answer(catalog, "table", oid);
}

const struct table *catalog_root(struct catalog *catalog, const struct table *table) {
    return text_equal(table->root, table->oid) ? table : catalog_table(catalog, table->root);
}

size_t catalog_self_referrers(struct catalog *catalog, const struct table *table, struct referrer **out) {
    size_t count = 0;
    *out = NULL;
    for (size_t i = 0; i < table->referrer_count; i++)
        if (text_equal(catalog_table(catalog, table->referrers[i].table)->root, table->root))
            *SCOPE_PUSH(catalog->scope, *out, count) = table->referrers[i];
    return count;
}

bool table_holds_rows(const struct table *table) {
    return table->kind == 'r' || table->kind == 'p';
}

bool table_is_part(const struct table *table) {
    return text_starts_with(table->bare_name, "backfill_part_");
}

const struct table_column *table_column(const struct table *table, const char *name) {
    for (size_t i = 0; i < table->column_count; i++)
        if (text_equal(table->columns[i].name, name))
            return &table->columns[i];
    return NULL;
}

struct columns table_all_columns(struct scope *scope, const struct table *table) {
    struct columns all = {0};
    for (size_t i = 0; i < table->column_count; i++)
        *SCOPE_PUSH(scope, all.items, all.count) =
            (struct column){table->columns[i].name, table->columns[i].type};
    return all;
}

struct strings table_column_names(struct scope *scope, const struct table *table) {
    return columns_names(scope, table_all_columns(scope, table));
}

bool table_typed_columns(struct scope *scope, const struct table *table, struct strings names,
                         struct columns *out) {
    struct columns all = table_all_columns(scope, table);
    *out = (struct columns){0};
    for (size_t i = 0; i < names.count; i++) {
        const struct column *column = columns_find(all, names.items[i]);
        if (!column)
            return scope_fail(scope, ERROR_USAGE, "%s has no column \"%s\"%s", table->name, names.items[i],
                              suggest_nearest(scope, names.items[i], columns_names(scope, all)));
        columns_add(scope, out, *column);
    }
    return true;
}

bool table_requires(const struct table *table, struct strings columns) {
    for (size_t i = 0; i < columns.count; i++) {
        const struct table_column *column = table_column(table, columns.items[i]);
        if (!column || !column->required)
            return false;
    }
    return true;
}

struct columns table_identity(const struct table *table) {
    return table->unique_key_count && !table->has_heirs ? table->unique_keys[0] : (struct columns){0};
}

bool table_is_unique(const struct table *table, struct columns key) {
    for (size_t i = 0; i < table->unique_key_count && !table->has_heirs; i++) {
        struct columns unique = table->unique_keys[i];
        size_t covered = 0;
        for (size_t j = 0; j < unique.count; j++)
            for (size_t k = 0; k < key.count; k++)
                covered += text_equal(unique.items[j].name, key.items[k].name);
        if (covered == unique.count)
            return true;
    }
    return false;
}
