#include "source/window_keys.h"

#include "plan/publication.h"
#include "plan/run_table.h"
#include "source/listed_keys.h"
#include "util/number.h"

enum {
    MOST_ROWS = 2000000 // of a window, for which the other lanes may be waiting
};

bool window_keys_begin(const struct batch *batch, struct scan *scan) {
    struct scope *scope = batch->scope;
    struct pg *pg = batch->pg;
    bool allowed;
    struct listed_keys keys;
    if (!publication_allows_table(scope, pg, batch->settings, &allowed) || !listed_keys_open(batch, 0, &keys))
        return false;
    if (!allowed)
        return true;
    const char *table = run_table_of_step(scope, pg, "order", batch->plan);
    const struct sql *query = listed_keys_query(scope, &keys, batch->plan->table, &(struct range){0}, "true");
    pg_send(pg, run_table_sql(scope, "DROP TABLE IF EXISTS %s", table));
    struct rows *created;
    if (!pg_attempt(scope, pg, run_table_create(pg, table, query, false), &created))
        return false;
    if (!created)
        return true;
    pg_send(pg,
            run_table_sql(scope, "ALTER TABLE %s ADD PRIMARY KEY (position), SET (autovacuum_enabled = off)",
                          table));
    scan->window_keys = table;
    return true;
}

bool window_keys_add(const struct batch *batch, struct scan *scan, int64_t rows, struct key_list *keys) {
    struct scope *scope = batch->scope;
    struct range range = {.after = scan->frontier, .through = scan->waterline};
    const struct rows *last =
        pg_run(scope, batch->pg, sql_new(scope, "SELECT max(position) FROM %s", scan->window_keys));
    struct listed_keys listed;
    int64_t found;
    if (!last || !listed_keys_open(batch, rows_integer(last, 0, "max"), &listed) ||
        !walk_narrow(scope, &batch->walk, &range, number_least(rows, MOST_ROWS), &found, &scan->exhausted))
        return false;
    keys->table = scan->window_keys;
    keys->after = listed.position;
    if (!listed_keys_add(scope, &listed, keys->table,
                         listed_keys_query(scope, &listed, batch->plan->table, &range, "true")))
        return false;
    keys->through = listed.position;
    scan->frontier = range.through;
    scan->remaining -= found;
    return true;
}
