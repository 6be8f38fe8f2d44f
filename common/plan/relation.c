#include "plan/relation.h"

#include "plan/relation.sql.h"
#include "util/json.h"
#include "util/suggest.h"

static void read_columns(struct scope *scope, const json_t *columns, struct relation *relation) {
    for (size_t i = 0; i < json_array_size(columns); i++) {
        const json_t *column = json_array_get(columns, i);
        const char *name = json_get_text(column, "name");
        columns_add(scope, &relation->columns, (struct column){name, json_get_text(column, "type")});
        if (json_get_flag(column, "required"))
            strings_add(scope, &relation->required, name);
        if (json_get_flag(column, "serial"))
            strings_add(scope, &relation->serial, name);
        if (json_get_flag(column, "generated"))
            strings_add(scope, &relation->generated, name);
    }
}

static bool report_missing(struct scope *scope, struct pg *pg, const char *spelling) {
    const struct rows *tables = pg_query(
        scope, pg,
        "SELECT oid::regclass::text FROM pg_class WHERE relkind IN ('r', 'p') AND NOT relispartition"
        " AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema') LIMIT 5000");
    return tables && scope_fail(scope, ERROR_USAGE, "table %s does not exist%s", spelling,
                                suggest_nearest(scope, spelling, rows_column(scope, tables, 0)));
}

bool relation_read(struct scope *scope, struct pg *pg, const char *spelling, struct relation *out) {
    const struct rows *rows = pg_query(scope, pg, relation_sql, spelling);
    if (!rows || !rows->count)
        return rows && report_missing(scope, pg, spelling);
    *out = (struct relation){.name = rows_text(rows, 0, "name"),
                             .alias = rows_text(rows, 0, "alias"),
                             .root = rows_text(rows, 0, "root"),
                             .root_name = rows_text(rows, 0, "root_name"),
                             .is_view = rows_flag(rows, 0, "is_view"),
                             .has_children = rows_flag(rows, 0, "has_children"),
                             .has_heirs = rows_flag(rows, 0, "has_heirs"),
                             .has_after_trigger = rows_flag(rows, 0, "has_after_trigger"),
                             .defers_uniqueness = rows_flag(rows, 0, "defers_uniqueness")};
    read_columns(scope, rows_json(scope, rows, 0, "columns"), out);
    out->rewrites_rows = rows_flag(rows, 0, "has_before_trigger") || out->generated.count;
    const json_t *keys = rows_json(scope, rows, 0, "unique_keys");
    for (size_t i = 0; i < json_array_size(keys); i++)
        if (!relation_columns(scope, out, json_to_strings(scope, json_array_get(keys, i)),
                              SCOPE_PUSH(scope, out->unique_keys, out->unique_key_count)))
            return false;
    return true;
}

bool relation_columns(struct scope *scope, const struct relation *relation, struct strings names,
                      struct columns *out) {
    *out = (struct columns){0};
    for (size_t i = 0; i < names.count; i++) {
        const struct column *column = columns_find(relation->columns, names.items[i]);
        if (!column)
            return scope_fail(
                scope, ERROR_USAGE, "%s has no column \"%s\"%s", relation->name, names.items[i],
                suggest_nearest(scope, names.items[i], columns_names(scope, relation->columns)));
        columns_add(scope, out, *column);
    }
    return true;
}

struct columns relation_identity(const struct relation *relation) {
    return relation->unique_key_count && !relation->has_heirs ? relation->unique_keys[0]
                                                              : (struct columns){0};
}

bool relation_is_unique(const struct relation *relation, struct columns key) {
    for (size_t i = 0; i < relation->unique_key_count && !relation->has_heirs; i++) {
        struct columns unique = relation->unique_keys[i];
        size_t covered = 0;
        for (size_t j = 0; j < unique.count; j++)
            for (size_t k = 0; k < key.count; k++)
                covered += text_equal(unique.items[j].name, key.items[k].name);
        if (covered == unique.count)
            return true;
    }
    return false;
}

bool relation_pages(struct scope *scope, struct pg *pg, const char *table, int64_t *pages) {
    const struct rows *rows = pg_query(
        scope, pg,
        RELATION_TREE "SELECT sum(pg_relation_size(oid)) / current_setting('block_size')::int AS pages"
                      " FROM tree JOIN pg_class USING (oid) HAVING bool_and(relkind IN ('r', 'p', 'm'))",
        table);
    *pages = rows ? rows_integer(rows, 0, "pages") : 0;
    return rows != NULL;
}

bool relation_name_types(struct scope *scope, struct pg *pg, const struct rows *described,
                         struct columns *out) {
    struct strings oids = {0};
    for (size_t i = 0; i < described->width; i++)
        strings_add(scope, &oids, sql_integer(scope, described->fields[i].type));
    const struct rows *types = pg_query(
        scope, pg, "SELECT format_type(oid, -1) FROM unnest($1::oid[]) WITH ORDINALITY t(oid, n) ORDER BY n",
        sql_array(scope, oids));
    *out = (struct columns){0};
    for (size_t i = 0; types && i < types->count; i++) {
        columns_add(scope, out, (struct column){described->fields[i].name, types->items[i][0]});
        if (out->count <= i)
            return scope_fail(scope, ERROR_USAGE,
                              "two columns are named \"%s\"; give one another name with AS",
                              described->fields[i].name);
    }
    return types != NULL;
}
