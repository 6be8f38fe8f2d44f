#include "plan/key_list.h"

#include <inttypes.h>

enum {
    PAGES_IN_A_ROW = 16
};

// Autovacuum has nothing to do here, and would hold a snapshot while it analyzed the arrays.
struct sql *key_list_begin_create(struct scope *scope, const char *table, struct columns key,
                                  const char *alias, struct strings as_text) {
    struct sql *sql =
        sql_new(scope,
                "CREATE TABLE %s WITH (autovacuum_enabled = off) AS SELECT count(*)::int AS keys,"
                " (sum(count(*)) OVER (ORDER BY relation, pages))::bigint AS position",
                table);
    for (size_t i = 1; i <= key.count; i++)
        sql_add(sql, ", array_agg(key_%zu) AS key_%zu", i, i);
    sql_add(sql, " FROM (SELECT tableoid AS relation, (ctid::text::point)[0]::bigint / %d AS pages",
            PAGES_IN_A_ROW);
    for (size_t i = 0; i < key.count; i++) {
        sql_add(sql, ", %s.%s", alias, sql_name(scope, key.items[i].name));
        if (strings_contain(as_text, key.items[i].name))
            sql_add(sql, "::text");
        sql_add(sql, " AS key_%zu", i + 1);
    }
    return sql;
}

// One sort serves for the groups and for the order within them, on which only speed depends.
void key_list_end_create(struct sql *sql) {
    sql_add(sql, " ORDER BY 1, 2, ctid) found GROUP BY relation, pages");
}

// Each array is copied once with [:], as a subscript of the stored one would unpack all of it again.
void key_list_add_select(struct sql *sql, struct key_list list, struct columns key, struct places places) {
    struct scope *scope = sql->text.scope;
    const char *place = scope_format(scope, "generate_series(%d, keys - 1, %d)", places.first, places.step);
    sql_add(sql, "SELECT %s AS " KEY_LIST_PLACE, place);
    for (size_t i = 0; i < key.count; i++)
        sql_add(sql, ", key_%zu[%s + 1]::%s AS %s", i + 1, place, key.items[i].type,
                sql_name(scope, key.items[i].name));
    sql_add(sql, " FROM (SELECT keys");
    for (size_t i = 1; i <= key.count; i++)
        sql_add(sql, ", key_%zu[:] AS key_%zu", i, i);
    sql_add(sql,
            " FROM %s WHERE position > %" PRId64 " AND position <= %" PRId64 " OFFSET 0) backfill_arrays",
            list.table, list.after, list.through);
}
