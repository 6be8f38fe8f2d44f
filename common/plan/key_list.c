#include "plan/key_list.h"

#include <inttypes.h>

enum {
    PAGES_IN_A_ROW = 16
};

struct sql *key_list_begin_create(struct scope *scope, const char *table, struct columns key,
                                  const char *alias, struct strings as_text) {
    struct sql *sql = sql_new(scope,
                              "CREATE TABLE %s AS SELECT count(*)::int AS keys,"
                              " (sum(count(*)) OVER (ORDER BY relation, pages))::bigint AS position",
                              table);
    for (size_t i = 1; i <= key.count; i++)
        sql_add(sql, ", array_agg(key_%zu ORDER BY place) AS key_%zu", i, i);
    sql_add(sql,
            " FROM (SELECT tableoid AS relation, ctid AS place, (ctid::text::point)[0]::bigint / %d AS pages",
            PAGES_IN_A_ROW);
    for (size_t i = 0; i < key.count; i++) {
        sql_add(sql, ", %s.%s", alias, sql_name(scope, key.items[i].name));
        if (strings_contain(as_text, key.items[i].name))
            sql_add(sql, "::text");
        sql_add(sql, " AS key_%zu", i + 1);
    }
    return sql;
}

void key_list_end_create(struct sql *sql) {
    sql_add(sql, ") found GROUP BY relation, pages");
}

void key_list_add_select(struct sql *sql, struct key_list list, struct columns key, bool places) {
    struct text outputs = {.scope = sql->text.scope};
    for (size_t i = 0; i < key.count; i++) {
        text_separate(&outputs, ", ");
        text_format(&outputs, "unnest(key_%zu)::%s AS %s", i + 1, key.items[i].type,
                    sql_name(sql->text.scope, key.items[i].name));
    }
    if (places)
        text_add(&outputs, ", generate_series(0, keys - 1) AS " KEY_LIST_PLACE);
    sql_add(sql, "SELECT %s FROM %s WHERE position > %" PRId64 " AND position <= %" PRId64,
            text_string(&outputs), list.table, list.after, list.through);
}
