#include "engine/stripes/spread.h"

#include <math.h>
#include <stdlib.h>

enum {
    SAMPLE_ROWS = 1000,
    SAMPLE_LISTED = 2000, // more than one row of a key list can hold
    MODULI_TO_TRY = 6,    // for ids that go up in steps, which leave remainders of some unused
};

static void add_next_rows(struct sql *sql, const struct batch *batch, const struct range *range) {
    struct scope *scope = batch->scope;
    const struct origin *origin = &batch->origin;
    const char *key = columns_list(scope, origin->key, WALK_ALIAS);
    sql_add(sql, "SELECT tableoid AS relation, ctid::text::point AS place, %s AS last",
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
    struct sql *sql =
        sql_new(batch->scope, "SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY fellows) AS found,"
                              " 2 * avg(place[1]) - 1 AS held, count(DISTINCT last) AS last_values");
    if (type_is_integer(key.items[key.count - 1].type))
        sql_add(sql, ", string_agg(last::text, ' ') AS integers");
    sql_add(sql, " FROM (SELECT *, count(*) OVER (PARTITION BY relation, place[0]) AS fellows FROM (");
    add_next_rows(sql, batch, &first_rows);
    sql_add(sql, ") next_rows) counted");
    const struct rows *sample = pg_run(batch->scope, batch->pg, sql);
    if (!sample)
        return false;
    double found = rows_number(sample, 0, "found");
    *out = (struct spread){.rows_a_page = found,
                           .share = fmin(1, found / fmax(1, rows_number(sample, 0, "held"))),
                           .listed = range->list.table != NULL,
                           .last_values = rows_integer(sample, 0, "last_values")};
    if (rows_have(sample, "integers"))
        out->integers = rows_text(sample, 0, "integers");
    return true;
}

bool spread_can_stripe(const struct spread *spread, int64_t modulus) {
    return spread->listed || spread->last_values >= modulus;
}

static int64_t count_remainders(struct scope *scope, const char *integers, int64_t modulus) {
    bool *met = scope_alloc(scope, (size_t)modulus * sizeof *met);
    int64_t count = 0;
    for (char *end; *integers; integers = end) {
        int64_t remainder = llabs(strtoll(integers, &end, 10) % modulus);
        count += !met[remainder];
        met[remainder] = true;
    }
    return count;
}

bool spread_needs_hash(struct scope *scope, const struct spread *spread, int64_t modulus) {
    if (spread->listed)
        return false;
    return !spread->integers || count_remainders(scope, spread->integers, modulus) < modulus;
}

int64_t spread_page_modulus(struct scope *scope, const struct spread *spread) {
    int64_t rows = llround(spread->rows_a_page);
    if (!rows || !spread_can_stripe(spread, rows))
        return 0;
    for (int64_t modulus = rows; modulus < rows + MODULI_TO_TRY; modulus++)
        if (!spread_needs_hash(scope, spread, modulus))
            return modulus;
    return rows;
}
