#include "render/range.h"

#include <stdlib.h>

// Looking one key up in an index costs about as much as reading past so many rows.
enum {
    ROWS_TO_A_LOOKUP = 8
};

// One side of a range, with the SQL that is being built.
struct bound {
    struct sql *sql;
    struct keyset keyset;
    struct strings values;
};

void range_add_value(struct sql *sql, const char *value, const char *type) {
    if (value || !type)
        sql_bind(sql, value, type);
    else
        sql_add(sql, "((SELECT NULL::%s)::%s)", type, type);
}

struct range range_unknown(struct scope *scope, struct columns key) {
    struct strings unknown = {scope_alloc(scope, key.count * sizeof *unknown.items), key.count};
    return (struct range){.after = unknown, .through = unknown};
}

bool range_same_key(struct strings a, struct strings b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (!text_equal(a.items[i], b.items[i]))
            return false;
    return a.count == b.count;
}

static const char *column_at(struct sql *sql, struct keyset keyset, size_t index) {
    return columns_list(sql->text.scope, (struct columns){&keyset.key.items[index], 1}, keyset.alias);
}

// Adds " AND (columns) OPERATOR (values)" over the columns from `first` up to `end`.
static void add_comparison(struct bound bound, size_t first, size_t end, const char *operator) {
    struct columns columns = {bound.keyset.key.items + first, end - first};
    sql_add(bound.sql, " AND (%s) %s (",
            columns_list(bound.sql->text.scope, columns, bound.keyset.alias), operator);
    for (size_t i = first; i < end; i++) {
        sql_add(bound.sql, "%s", i > first ? ", " : "");
        range_add_value(bound.sql, bound.values.items[i], bound.keyset.key.items[i].type);
    }
    sql_add(bound.sql, ")");
}

// Adds one alternative for each column after `first`: equal up to it, and `operator` in it.
static void add_edges(struct bound bound, size_t first, const char *operator, const char * last_operator) {
    for (size_t i = first + 1; i < bound.values.count; i++) {
        sql_add(bound.sql, " OR true");
        add_comparison(bound, first, i, "=");
        add_comparison(bound, i, i + 1, i + 1 == bound.values.count ? last_operator : operator);
    }
}

// A row comparison as an upper bound reads the index on to the end of its leading value, which can be most
// of a table. So the index is given alternatives that each stop in time, and IS TRUE keeps the row
// comparisons, which are the exact ones, out of it.
static void add_composite(struct bound lower, struct bound upper, size_t first) {
    struct sql *sql = upper.sql;
    size_t end = upper.values.count;
    sql_add(sql, " AND (true");
    if (lower.values.count)
        add_comparison(lower, first, end, ">");
    add_comparison(upper, first, end, "<=");
    sql_add(sql, ") IS TRUE AND (true");
    if (lower.values.count)
        add_comparison(lower, first, first + 1, ">");
    add_comparison(upper, first, first + 1, "<");
    add_edges(lower, first, ">", ">");
    add_edges(upper, first, "<", "<=");
    sql_add(sql, ")");
}

static void add_bounds(struct sql *sql, struct keyset keyset, const struct range *range, bool ordered) {
    struct bound lower = {sql, keyset, range->after};
    struct bound upper = {sql, keyset, range->through};
    size_t count = keyset.key.count;
    size_t shared = 0;
    while (lower.values.count && upper.values.count && shared + 1 < count && lower.values.items[shared] &&
           text_equal(lower.values.items[shared], upper.values.items[shared]))
        shared++;
    if (shared)
        add_comparison(lower, 0, shared, "=");
    if (upper.values.count && shared + 1 < count && !ordered) {
        add_composite(lower, upper, shared);
        return;
    }
    if (lower.values.count)
        add_comparison(lower, shared, count, ">");
    if (upper.values.count)
        add_comparison(upper, shared, shared + 1, "<=");
}

static int64_t integer_key(struct strings key) {
    return strtoll(key.items[0], NULL, 10);
}

// Between its bounds a stripe must read past the rows of all others. Where few values are unused, it is
// quicker to look up each that could be in it.
static bool pays_to_enumerate(struct columns key, const struct range *range) {
    struct stripe stripe = range->stripe;
    bool has_integer_bounds =
        range->after.count == 1 && range->through.count == 1 && type_is_integer(key.items[0].type);
    if (!range->indexed_rows || !stripe.modulus || stripe.hashed || !has_integer_bounds)
        return false;
    uint64_t values = (uint64_t)integer_key(range->through) - (uint64_t)integer_key(range->after);
    uint64_t lookups = values / (uint64_t)stripe.modulus * (uint64_t)(stripe.end - stripe.first);
    return lookups <= (uint64_t)range->indexed_rows / ROWS_TO_A_LOOKUP;
}

// The bounds are left out, as the planner would take them to thin these values out further.
static void add_enumerated(struct sql *sql, struct keyset keyset, const struct range *range) {
    struct scope *scope = sql->text.scope;
    sql_add(sql, " AND %s = ANY (", column_at(sql, keyset, 0));
    sql_bind(sql, stripe_values(scope, range->stripe, integer_key(range->after), integer_key(range->through)),
             scope_format(scope, "%s[]", keyset.key.items[0].type));
    sql_add(sql, ")");
}

static void add_keys(struct sql *sql, struct keyset keyset, const struct range *range, bool ordered) {
    if (pays_to_enumerate(keyset.key, range)) {
        add_enumerated(sql, keyset, range);
        return;
    }
    if (range->exact)
        add_comparison((struct bound){sql, keyset, range->through}, 0, keyset.key.count, "=");
    else
        add_bounds(sql, keyset, range, ordered);
    if (range->stripe.modulus)
        stripe_add_condition(sql, column_at(sql, keyset, keyset.key.count - 1), range->stripe);
}

// IS NULL would also be true of a record whose fields are NULL, which is a key like any other.
static void add_condition(struct sql *sql, struct keyset keyset, const struct range *range, bool ordered) {
    sql_add(sql, range->nulls ? "(false" : "(true");
    for (size_t i = 0; keyset.nullable && i < keyset.key.count; i++)
        sql_add(sql, range->nulls ? " OR %s IS NOT DISTINCT FROM NULL" : " AND %s IS DISTINCT FROM NULL",
                column_at(sql, keyset, i));
    if (!range->nulls)
        add_keys(sql, keyset, range, ordered);
    sql_add(sql, ")");
}

void range_add_listed_keys(struct sql *sql, struct keyset keyset, const struct range *range) {
    struct range bounds = {.after = range->after, .through = range->through, .exact = range->exact};
    sql_add(sql, " FROM (");
    key_list_add_select(sql, range->list, keyset.key, range->stripe);
    sql_add(sql, ") %s WHERE ", keyset.alias);
    add_condition(sql, keyset, &bounds, false);
}

void range_add(struct sql *sql, struct keyset keyset, const struct range *range) {
    if (!range->list.table) {
        add_condition(sql, keyset, range, false);
        return;
    }
    struct scope *scope = sql->text.scope;
    struct keyset listed = {"backfill_listed", keyset.key, false};
    sql_add(sql, "((%s) IN (SELECT %s", columns_list(scope, keyset.key, keyset.alias),
            columns_list(scope, listed.key, listed.alias));
    range_add_listed_keys(sql, listed, range);
    sql_add(sql, ")");
    key_list_add_pruning(sql, range->list, keyset.key, keyset.alias);
    sql_add(sql, ")");
}

void range_add_ordered(struct sql *sql, struct keyset keyset, const struct range *range) {
    add_condition(sql, keyset, range, true);
}
