#include "catalog/relation.h"

bool relation_pages(struct scope *scope, struct pg *pg, const char *table, int64_t *pages) {
    const struct rows *rows = pg_query(
        scope, pg,
        RELATION_TREE "SELECT sum(pg_relation_size(oid)) / current_setting('block_size')::int AS pages"
                      " FROM tree JOIN pg_class USING (oid) HAVING bool_and(relkind IN ('r', 'p', 'm'))",
        table);
    *pages = rows ? rows_integer(rows, 0, "pages") : 0;
    return rows != NULL;
}

bool relation_result_columns(struct scope *scope, struct pg *pg, const struct rows *described,
                             struct columns *out) {
    struct strings oids = {0};
    for (size_t i = 0; i < described->width; i++)
        strings_add(scope, &oids, sql_integer(scope, described->fields[i].type));
    const struct rows *types = pg_query(
        scope, pg, "SELECT format_type(oid, -1) FROM unnest($1::oid[]) WITH ORDINALITY t(oid, n) ORDER BY n",
        sql_array(scope, oids));
    *out = (struct columns){0};
    for (size_t i = 0; types && i < types->count; i++)
        *SCOPE_PUSH(scope, out->items, out->count) =
            (struct column){described->fields[i].name, types->items[i][0]};
    return types != NULL;
}
