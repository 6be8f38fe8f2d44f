#include "source/listed_keys.h"

#include "util/number.h"

bool listed_keys_open(const struct batch *batch, int64_t position, struct listed_keys *out) {
    struct scope *scope = batch->scope;
    struct columns key = batch->plan->key;
    struct strings types = {0};
    for (size_t i = 0; i < key.count; i++)
        strings_add(scope, &types, key.items[i].type);
    const struct rows *arrays =
        pg_query(scope, batch->pg,
                 "SELECT name FROM unnest($1::text[], $2::regtype[]) given (name, type)"
                 " JOIN pg_type ON oid = type WHERE typcategory = 'A'",
                 sql_array(scope, columns_names(scope, key)), sql_array(scope, types));
    if (arrays)
        *out = (struct listed_keys){batch, rows_column(scope, arrays, 0), position};
    return arrays != NULL;
}

struct sql *listed_keys_query(struct scope *scope, const struct listed_keys *keys, const char *table,
                              const struct range *range, const char *condition) {
    struct walk walk = keys->batch->walk;
    walk.table = table;
    struct sql *sql = key_list_begin_query(scope, keys->batch->plan->key, walk.keyset.alias,
                                           keys->array_columns, keys->position);
    walk_add_rows(sql, &walk, range, false);
    sql_add(sql, " AND %s", condition);
    key_list_end_query(sql);
    return sql;
}

bool listed_keys_add(struct scope *scope, struct listed_keys *keys, const char *list,
                     const struct sql *query) {
    struct pg *pg = keys->batch->pg;
    struct sql *insert =
        sql_new(scope, "INSERT INTO %s %s RETURNING position", list, text_string(&query->text));
    insert->values = query->values;
    pg_keep_exact_text(scope, pg);
    const struct rows *added = pg_run(scope, pg, insert);
    for (size_t i = 0; added && i < added->count; i++)
        keys->position = number_most(keys->position, rows_integer(added, i, "position"));
    return added != NULL;
}
