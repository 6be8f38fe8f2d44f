#include "render/key_list.h"

#include <inttypes.h>

// A page is told by its table and its number, as bytes that sort in that order.
struct sql *key_list_begin_query(struct scope *scope, struct columns key, const char *alias,
                                 struct strings as_text, int64_t after) {
    struct sql *sql = sql_new(scope,
                              "SELECT count(*)::int AS key_count,"
                              " (sum(count(*)) OVER (ORDER BY page))::bigint + %" PRId64 " AS position",
                              after);
    for (size_t i = 1; i <= key.count; i++)
        sql_add(sql, ", array_agg(key_%zu) AS key_%zu", i, i);
    sql_add(sql, " FROM (SELECT oidsend(tableoid) || substr(tidsend(ctid), 1, 4) AS page");
    for (size_t i = 0; i < key.count; i++) {
        sql_add(sql, ", %s.%s", alias, sql_name(scope, key.items[i].name));
        if (strings_contain(as_text, key.items[i].name))
            sql_add(sql, "::text");
        sql_add(sql, " AS key_%zu", i + 1);
    }
    return sql;
}

// One sort serves for the pages and for the order within them, on which only speed depends.
void key_list_end_query(struct sql *sql) {
    sql_add(sql, " ORDER BY 1, 2) found GROUP BY page");
}

// How many of a page's keys are in the first `parts` of `modulus`. Where they do not divide evenly, the
// position shifts what is left over to other stripes from page to page.
static const char *keys_before(struct scope *scope, int modulus, int parts) {
    return scope_format(scope, "(key_count * %d + (position %% %d)::int) / %d", parts, modulus, modulus);
}

void key_list_add_select(struct sql *sql, struct key_list list, struct columns key, struct stripe stripe) {
    struct scope *scope = sql->text.scope;
    const char *part = "";
    if (stripe.modulus)
        part = scope_format(scope, "[%s + 1 : %s]", keys_before(scope, stripe.modulus, stripe.first),
                            keys_before(scope, stripe.modulus, stripe.end));
    for (size_t i = 0; i < key.count; i++)
        sql_add(sql, "%s unnest(key_%zu%s)::%s AS %s", i ? "," : "SELECT", i + 1, part, key.items[i].type,
                sql_name(scope, key.items[i].name));
    const char *pages = scope_format(scope, "FROM %s WHERE position > %" PRId64 " AND position <= %" PRId64,
                                     list.table, list.after, list.through);
    // A key leads to its one partition, but the planner counts a lookup in each, and would rather read them
    // all. Of an array that it cannot see, it expects ten elements.
    if (list.partitioned)
        pages = scope_format(scope, "FROM %s WHERE position = ANY (ARRAY(SELECT position %s))", list.table,
                             pages);
    sql_add(sql, " %s", pages);
    // The planner expects ten keys of each page, however few the stripe has. This is true of every page, and
    // is expected of one in twelve.
    if (stripe.modulus || list.partitioned)
        sql_add(sql, " AND (position & 15) IN (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)");
}

static void add_extreme(struct sql *sql, const char *function, struct strings values, const char *type) {
    for (size_t i = 0; i < values.count; i++) {
        sql_add(sql, "%s", i ? ", " : function);
        sql_bind(sql, values.items[i], type);
    }
    sql_add(sql, ")");
}

void key_list_add_pruning(struct sql *sql, struct key_list list, struct columns key, const char *alias) {
    if (!list.pruning_column)
        return;
    const struct column *column = &key.items[list.pruning_column - 1];
    sql_add(sql, " AND %s.%s BETWEEN ", alias, sql_name(sql->text.scope, column->name));
    add_extreme(sql, "least(", list.lows, column->type);
    add_extreme(sql, " AND greatest(", list.highs, column->type);
}
