#include "render/walk.h"

#include "catalog/relation.h"
#include "util/json.h"

#include <inttypes.h>

enum {
    SAMPLE_PAGES = 400,
    SAMPLE_KEYS = 200,
};

struct walk walk_job(struct pg *pg, const struct plan *plan, const json_t *tenant) {
    return (struct walk){.pg = pg,
                         .bindings = {.plan = plan, .pg = pg, .tenant = tenant},
                         .table = plan->table,
                         .query = plan_section(plan, SECTION_QUERY),
                         .keyset = {WALK_ALIAS, plan->key, plan->key_nullable},
                         .unique = plan->key_unique,
                         .refuses_nulls = plan->table && !plan->generated,
                         .by_tenant = plan->table != NULL};
}

static void add_source(struct sql *sql, const struct walk *walk, bool locking) {
    if (walk->query) {
        sql_add(sql, " FROM (");
        size_t end = locking ? walk->query->count : shape_locking_clause(walk->query);
        render_span(sql, &walk->bindings, walk->query, (struct span){0, end});
        sql_add(sql, ") %s WHERE true", walk->keyset.alias);
    } else {
        sql_add(sql, " FROM %s %s WHERE true", walk->table, walk->keyset.alias);
    }
    if (walk->by_tenant)
        render_tenancy(sql, &walk->bindings, walk->keyset.alias);
}

// PostgreSQL pushes the range into a query that locks, so only the range's rows are locked.
void walk_add_rows(struct sql *sql, const struct walk *walk, const struct range *range, bool locking) {
    add_source(sql, walk, locking);
    sql_add(sql, " AND ");
    range_add(sql, walk->keyset, range);
}

static void add_ordered_keys(struct sql *sql, const struct walk *walk, const struct range *range,
                             const char *direction) {
    struct scope *scope = sql->text.scope;
    struct keyset keyset = walk->keyset;
    sql_add(sql, "SELECT %s", columns_list(scope, keyset.key, keyset.alias));
    if (range->list.table) {
        range_add_listed_keys(sql, keyset, range);
    } else {
        add_source(sql, walk, false);
        sql_add(sql, " AND ");
        range_add_ordered(sql, keyset, range);
    }
    for (size_t i = 0; i < keyset.key.count; i++)
        sql_add(sql, "%s%zu %s", i ? ", " : " ORDER BY ", i + 1, direction);
}

void walk_add_keys(struct sql *sql, const struct walk *walk, const struct range *range) {
    add_ordered_keys(sql, walk, range, "ASC");
}

struct sql *walk_keys(struct scope *scope, const struct walk *walk, const struct range *range) {
    struct sql *sql = sql_new(scope, "%s", "");
    walk_add_keys(sql, walk, range);
    return sql;
}

static struct rows *blame(struct scope *scope, const struct walk *walk, struct rows *rows) {
    if (!rows && walk->query && scope->error.kind == ERROR_SQL)
        plan_blame(scope, walk->bindings.plan, walk->query);
    return rows;
}

static struct rows *run(struct scope *scope, const struct walk *walk, struct sql *sql) {
    return blame(scope, walk, pg_run(scope, walk->pg, sql));
}

static bool read_key(struct scope *scope, const struct walk *walk, struct sql *sql, struct strings *key) {
    const struct rows *rows = blame(scope, walk, pg_fetch_exact(scope, walk->pg, sql, 0));
    *key = (struct strings){0};
    for (size_t i = 0; rows && rows->count && i < rows->width; i++)
        strings_add(scope, key, rows->items[0][i]);
    return rows != NULL;
}

static bool read_count(struct scope *scope, const struct walk *walk, struct sql *sql, int64_t *count) {
    const struct rows *rows = run(scope, walk, sql);
    *count = rows ? rows_integer(rows, 0, "count") : 0;
    return rows != NULL;
}

bool walk_count(struct scope *scope, const struct walk *walk, const struct range *range, int64_t *count) {
    struct sql *sql = sql_new(scope, "SELECT count(*)");
    walk_add_rows(sql, walk, range, false);
    return read_count(scope, walk, sql, count);
}

bool walk_narrow(struct scope *scope, const struct walk *walk, struct range *range, int64_t limit,
                 int64_t *count, bool *whole) {
    struct strings edge = {0};
    if (!range->exact && !range->nulls) {
        struct sql *sql = sql_new(scope, "SELECT * FROM (");
        add_ordered_keys(sql, walk, range, "ASC");
        sql_add(sql, " OFFSET %" PRId64 " LIMIT 1) %s WHERE ", limit - 1, walk->keyset.alias);
        range_add(sql, walk->keyset, &(struct range){.through = range->through});
        if (!read_key(scope, walk, sql, &edge))
            return false;
    }
    *whole = !edge.count || range_same_key(edge, range->through);
    *count = limit;
    if (edge.count)
        range->through = edge;
    return (edge.count && (walk->unique || walk->query)) || walk_count(scope, walk, range, count);
}

// The planner reads and sorts all rows for a limit that is most of those it expects, and it may expect far
// too few. Of a limit that it cannot see, it assumes a tenth.
static const char *limit_text(struct scope *scope, int64_t limit, int64_t expected) {
    if (limit > expected / 10)
        return scope_format(scope, "(SELECT %" PRId64 ")", limit);
    return sql_integer(scope, limit);
}

const struct rows *walk_edges(struct scope *scope, const struct walk *walk, const struct range *range,
                              int64_t step, int64_t most) {
    int64_t expected;
    if (!walk_ask_planner(scope, walk, range->after, &expected))
        return NULL;
    struct keyset keyset = walk->keyset;
    struct sql *sql =
        sql_new(scope, "SELECT %s FROM (SELECT *, row_number() OVER () AS backfill_number FROM (",
                columns_list(scope, keyset.key, keyset.alias));
    add_ordered_keys(sql, walk, range, "ASC");
    sql_add(sql, " LIMIT %s) backfill_keys) %s WHERE backfill_number %% %" PRId64 " = 0 AND ",
            limit_text(scope, step * most, expected), keyset.alias, step);
    range_add(sql, keyset, &(struct range){.through = range->through});
    sql_add(sql, " ORDER BY backfill_number");
    return blame(scope, walk, pg_fetch_exact(scope, walk->pg, sql, 0));
}

// NULL sorts last, and as a waterline would hide every row. NOT NULL may have been dropped since `enqueue`.
bool walk_highest(struct scope *scope, const struct walk *walk, struct strings after, struct strings *key) {
    struct sql *sql = sql_new(scope, "%s", "");
    struct walk wary = *walk;
    wary.keyset.nullable = true;
    add_ordered_keys(sql, &wary, &(struct range){.after = after}, "DESC");
    sql_add(sql, " LIMIT 1");
    return read_key(scope, walk, sql, key);
}

bool walk_ask_planner(struct scope *scope, const struct walk *walk, struct strings after, int64_t *count) {
    struct sql *sql = sql_new(scope, "EXPLAIN (FORMAT JSON) SELECT");
    add_source(sql, walk, false);
    if (after.count) {
        sql_add(sql, " AND ");
        range_add(sql, walk->keyset, &(struct range){.after = after});
    }
    const struct rows *rows = run(scope, walk, sql);
    if (!rows)
        return false;
    *count = (int64_t)json_get_number(rows_plan(scope, rows), "Plan Rows");
    return true;
}

// Statistics can be missing or stale; a few hundred pages are neither.
bool walk_estimate(struct scope *scope, const struct walk *walk, int64_t *count) {
    int64_t pages = 0;
    if (walk->table && !relation_pages(scope, walk->pg, walk->table, &pages))
        return false;
    if (pages == 0)
        return walk_ask_planner(scope, walk, (struct strings){0}, count);
    int64_t wanted = walk->sample_pages ? walk->sample_pages : SAMPLE_PAGES;
    if (wanted > pages)
        wanted = pages;
    // The pages that the sample happened to take are counted, as their number varies more than their rows;
    // unless chance cannot explain how few they are, which means that some were empty.
    return read_count(
        scope, walk,
        sql_new(
            scope,
            "SELECT found * pages / CASE WHEN wanted = pages OR taken <= greatest(0, wanted - 3 * sqrt(wanted))"
            " THEN wanted ELSE taken END AS count FROM (VALUES (%" PRId64 ", %" PRId64
            ")) sizes (wanted, pages),"
            " (SELECT count(*) AS found, count(DISTINCT (tableoid, (ctid::text::point)[0])) AS taken"
            " FROM %s TABLESAMPLE SYSTEM (100.0 * %" PRId64 " / %" PRId64 ")) sampled",
            wanted, pages, walk->table, wanted, pages),
        count);
}

// The keys are given as values, so that PostgreSQL can push them down into the query.
bool walk_try_sample(struct scope *scope, const struct walk *query, const struct walk *table, double *share) {
    int64_t pages;
    *share = 0;
    if (!relation_pages(scope, table->pg, table->table, &pages))
        return false;
    if (!pages)
        return true;
    struct sql *sample =
        sql_new(scope,
                "SELECT %s FROM %s TABLESAMPLE SYSTEM (least(100, 100.0 * %d / %" PRId64
                ")) ORDER BY random() LIMIT %d",
                columns_list(scope, table->keyset.key, NULL), table->table, SAMPLE_KEYS, pages, SAMPLE_KEYS);
    const struct rows *keys = pg_fetch_exact(scope, table->pg, sample, 0);
    if (!keys || !keys->count)
        return keys != NULL;
    struct keyset keyset = query->keyset;
    struct sql *sql = sql_new(scope, "SELECT count(*)");
    add_source(sql, query, false);
    sql_add(sql, " AND (%s) IN (", columns_list(scope, keyset.key, keyset.alias));
    for (size_t row = 0; row < keys->count; row++) {
        sql_add(sql, row ? ", (" : "(");
        for (size_t i = 0; i < keys->width; i++) {
            if (i)
                sql_add(sql, ", ");
            sql_bind(sql, keys->items[row][i], keyset.key.items[i].type);
        }
        sql_add(sql, ")");
    }
    sql_add(sql, ")");
    int64_t found;
    bool counted = read_count(scope, query, sql, &found);
    *share = (double)found / (double)keys->count;
    return counted;
}

bool walk_refuse_nulls(struct scope *scope, const struct walk *walk) {
    struct keyset keyset = walk->keyset;
    for (size_t i = 0; keyset.nullable && i < keyset.key.count; i++) {
        const char *name = sql_name(scope, keyset.key.items[i].name);
        const struct rows *rows = run(
            scope, walk,
            sql_new(scope, "SELECT FROM %s WHERE %s IS NOT DISTINCT FROM NULL LIMIT 1", walk->table, name));
        if (!rows)
            return false;
        if (rows->count)
            return scope_fail(scope, ERROR_FATAL,
                              "key column %s holds NULLs, and no key range reaches those rows; "
                              "name a key without NULLs in @key",
                              name);
    }
    return true;
}
