#include "engine/stripes/spread.h"

#include "scan/geometry.h"

#include <inttypes.h>
#include <math.h>

enum {
    SAMPLE_ROWS = 1000,
    SAMPLE_LISTED = 2000, // more than one row of a key list can hold
};

static void add_next_rows(struct sql *sql, const struct batch *batch, const struct range *range) {
    struct scope *scope = batch->scope;
    const struct origin *origin = &batch->origin;
    const char *key = columns_list(scope, origin->key, WALK_ALIAS);
    sql_add(sql, "SELECT tableoid, ctid::text::point AS place, %s AS last",
            sql_name(scope, origin->key.items[origin->key.count - 1].name));
    if (range->list.table) {
        sql_add(sql, " FROM %s " WALK_ALIAS " WHERE (%s) IN (SELECT %s", origin->table, key, key);
        range_add_listed_keys(sql, batch->walk.keyset, range);
        sql_add(sql, " LIMIT %d)", SAMPLE_ROWS);
    } else if (text_equal(batch->walk.table, origin->table)) {
        walk_add_rows(sql, &batch->walk, range, false);
        sql_add(sql, " ORDER BY %s LIMIT %d", key, SAMPLE_ROWS);
    } else {
        sql_add(sql, " FROM %s " WALK_ALIAS " WHERE (%s) IN (", origin->table, key);
        walk_add_keys(sql, &batch->walk, range);
        sql_add(sql, " LIMIT %d) LIMIT %d", SAMPLE_ROWS, SAMPLE_ROWS);
    }
}

// A row's number on its page tells how many a page holds.
bool spread_sample(const struct batch *batch, const struct range *range, struct spread *out) {
    struct columns key = batch->origin.key;
    struct range first_rows = *range;
    if (range->list.table)
        first_rows.list.through = range->list.after + SAMPLE_LISTED;
    struct sql *sql = sql_new(
        batch->scope, "SELECT count(*)::float8 / nullif(count(DISTINCT (tableoid, place[0])), 0) AS found,"
                      " 2 * avg(place[1]) - 1 AS held, count(DISTINCT last) AS last_values");
    for (size_t i = 0; type_is_integer(key.items[key.count - 1].type) && i < COUNT_OF(geometry_moduli); i++)
        sql_add(sql, ", count(DISTINCT abs(last %% %d)) AS stripes_%d", geometry_moduli[i],
                geometry_moduli[i]);
    sql_add(sql, " FROM (");
    add_next_rows(sql, batch, &first_rows);
    sql_add(sql, ") next_rows");
    const struct rows *sample = pg_run(batch->scope, batch->pg, sql);
    if (!sample)
        return false;
    double found = rows_number(sample, 0, "found");
    *out = (struct spread){found, fmin(1, found / fmax(1, rows_number(sample, 0, "held"))), sample};
    return true;
}

bool spread_can_stripe(const struct spread *spread, int64_t modulus) {
    return rows_integer(spread->sample, 0, "last_values") >= modulus;
}

bool spread_needs_hash(struct scope *scope, const struct spread *spread, int64_t modulus) {
    const char *stripes_met = scope_format(scope, "stripes_%" PRId64, modulus);
    return !rows_have(spread->sample, stripes_met) || rows_integer(spread->sample, 0, stripes_met) < modulus;
}
