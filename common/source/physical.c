#include "source/physical.h"

#include "catalog/relation.h"
#include "pg/alone.h"
#include "plan/publication.h"
#include "source/window_keys.h"
#include "util/number.h"

#include <inttypes.h>

enum {
    // A table of fewer batches than this is done before a list would pay.
    FEWEST_BATCHES = 50,
    USUAL_BATCH = 500,
    SAMPLE_PAGES = 40,
    SAMPLE_STRETCHES = 8,
    STRETCH_ROWS = 100,
};

// Goes from a token to one end of the statement. An OR within other brackets, or within a CASE that the token
// is not in, does not count: `(:batch) AND (a OR b)`.
static bool meets_or(const struct statement *statement, size_t from, bool forwards) {
    const char *opener = forwards ? "case" : "end";
    const char *closer = forwards ? "end" : "case";
    int64_t depth = statement->tokens[from].depth;
    int64_t cases = 0;
    for (size_t i = from; i < statement->count; forwards ? i++ : i--) {
        depth = number_least(depth, statement->tokens[i].depth);
        cases =
            number_most(cases + statement_has(statement, i, opener) - statement_has(statement, i, closer), 0);
        if (!cases && statement->tokens[i].depth == depth && statement_has(statement, i, "or"))
            return true;
    }
    return false;
}

// PostgreSQL finds a list's rows through the index only where the condition stands outside any OR.
static bool has_batch_under_or(const struct statement *statement) {
    for (size_t i = 0; i < statement->count; i++)
        if (token_is_batch(&statement->tokens[i]) &&
            (meets_or(statement, i, true) || meets_or(statement, i, false)))
            return true;
    return false;
}

static bool job_allows(const struct plan *plan) {
    const struct job *job = &plan->job;
    for (size_t i = 0; i < plan_statements(plan)->count; i++)
        if (has_batch_under_or(&plan_statements(plan)->items[i]))
            return false;
    bool needs_key_order = plan->batches.one_lane || job->drain || job->catch_up_ms || job->expect_all;
    return plan->key_unique && !plan->key_nullable && !needs_key_order;
}

static bool is_wanted(const struct batch *batch, const struct scan *scan) {
    const struct settings *settings = batch->settings;
    int64_t size = USUAL_BATCH;
    if (settings->batch_size)
        size = number_least(size, settings->batch_size);
    bool strict_order = settings->lanes == 1 && !settings->stripes;
    bool has_run_to_itself =
        batch->plan->run && !batch->plan->storage && !batch->tenant && !pg_is_rehearsing(batch->pg);
    return has_run_to_itself && !strict_order && !scan->exhausted &&
           scan->remaining >= FEWEST_BATCHES * size && job_allows(batch->plan);
}

// Gives the share of rows, in a few stretches of keys, that lie far from the row with the key before.
static struct sql *scatter_sql(const struct batch *batch, int64_t pages) {
    struct scope *scope = batch->scope;
    const struct plan *plan = batch->plan;
    const char *key = columns_list(scope, plan->key, "source");
    return sql_new(
        scope,
        "SELECT avg(far::int) AS scatter FROM (SELECT %s FROM %s source TABLESAMPLE SYSTEM (least(100, 100.0 * %d / "
        "%" PRId64 ")) ORDER BY random() LIMIT %d) start,"
        " LATERAL (SELECT abs(page - lag(page) OVER (PARTITION BY tableoid ORDER BY place)) > 1 AS far FROM"
        " (SELECT row_number() OVER () AS place, * FROM (SELECT tableoid, (ctid::text::point)[0] AS page"
        " FROM %s source WHERE (%s) >= (%s) ORDER BY %s LIMIT %d) stretch) numbered) steps",
        key, plan->table, SAMPLE_PAGES, pages, SAMPLE_STRETCHES, plan->table, key,
        columns_list(scope, plan->key, "start"), key, STRETCH_ROWS);
}

// The run can do without a list. The role may lack a right, or the server time or temporary space.
static bool would_pay(const struct batch *batch, bool *pays) {
    int64_t pages;
    struct rows *sample = NULL;
    if (!relation_pages(batch->scope, batch->pg, batch->plan->table, &pages))
        return false;
    if (pages && !pg_attempt(batch->scope, batch->pg, scatter_sql(batch, pages), &sample))
        return false;
    *pays = sample && rows_number(sample, 0, "scatter") > 0.5;
    return !*pays || publication_allows_table(batch->scope, batch->pg, batch->settings, pays);
}

// Before PostgreSQL 14 an UPDATE has a plan of its own for each partition, and would look each key up in all.
// A value is compared without its column's collation, and an array is listed as a text.
static const char partitioning_sql[] =
    "SELECT (SELECT array_position($2::name[], attname) FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid"
    "  WHERE (attrelid, attnum) = (partrelid, partattrs[0]) AND partstrat <> 'h' AND attcollation = 0"
    "  AND typcategory <> 'A') AS pruning_column"
    " FROM pg_partitioned_table WHERE partrelid = $1::regclass AND current_setting('server_version_num')::int >= 140000";

static bool find_partitioning(const struct batch *batch, struct key_list *list) {
    struct scope *scope = batch->scope;
    const struct rows *found = pg_query(scope, batch->pg, partitioning_sql, batch->plan->table,
                                        sql_array(scope, columns_names(scope, batch->plan->key)));
    if (found && found->count)
        *list = (struct key_list){.partitioned = true,
                                  .pruning_column = rows_integer(found, 0, "pruning_column")};
    return found != NULL;
}

bool physical_begin(const struct batch *batch, struct scan *scan) {
    if (!keyset_begin(batch, scan))
        return false;
    if (!is_wanted(batch, scan))
        return true;
    if (!find_partitioning(batch, &scan->list) || !would_pay(batch, &scan->list_due))
        return false;
    return scan->list_due || !scan->list.partitioned || !batch->settings->stripes ||
           window_keys_begin(batch, scan);
}

// Not every type has min() and max().
static bool find_extremes(const struct batch *batch, struct key_list *slice) {
    struct scope *scope = batch->scope;
    const char *values = scope_format(
        scope, "SELECT unnest(key_%" PRId64 ") FROM %s WHERE position > %" PRId64 " AND position <= %" PRId64,
        slice->pruning_column, slice->table, slice->after, slice->through);
    const struct rows *found = pg_fetch_exact(
        scope, batch->pg,
        sql_new(scope, "SELECT (%1$s ORDER BY 1 LIMIT 1), (%1$s ORDER BY 1 DESC LIMIT 1)", values), 0);
    if (!found)
        return false;
    slice->lows = rows_column(scope, found, 0);
    slice->highs = rows_column(scope, found, 1);
    return true;
}

// Takes the window's slices from the start of `left`.
static bool cut_list(const struct batch *batch, struct key_list *left, struct layout layout,
                     struct window *window) {
    const struct rows *ends =
        pg_run(batch->scope, batch->pg,
               sql_new(batch->scope,
                       "SELECT DISTINCT (SELECT min(position) FROM %s WHERE position >= least(%" PRId64
                       " + n * %" PRId64 ", %" PRId64
                       ")) AS position FROM generate_series(1::bigint, %" PRId64 ") n ORDER BY 1",
                       left->table, left->after, layout.slice_rows, left->through, layout.slices));
    if (!ends)
        return false;
    for (size_t i = 0; i < ends->count; i++) {
        struct key_list slice = *left;
        slice.through = rows_integer(ends, i, "position");
        if (slice.through <= slice.after)
            return scope_fail(
                batch->scope, ERROR_FATAL,
                "rows are missing from %s, which holds the run's keys; start over with `enqueue "
                "--again --from-start`",
                left->table);
        if (slice.pruning_column && !find_extremes(batch, &slice))
            return false;
        window_add_listed_slice(batch->scope, window, slice);
        left->after = slice.through;
    }
    return true;
}

// A few more rows than were counted may have been listed, and the slices must take them all. If all have been
// deleted meanwhile, the next ones are taken, as only an exhausted scan may leave a lane without a window.
static bool cut_listed_window(const struct batch *batch, struct scan *scan, struct layout layout,
                              struct window *window) {
    struct key_list keys = scan->list;
    do {
        if (!window_keys_add(batch, scan, layout.slices * layout.slice_rows, &keys))
            return false;
    } while (keys.after == keys.through && !scan->exhausted);
    int64_t rows = keys.through - keys.after;
    layout.slices = number_clamp((rows + layout.slice_rows - 1) / layout.slice_rows, 1, layout.slices);
    layout.slice_rows = rows / layout.slices + 1;
    return !rows || cut_list(batch, &keys, layout, window);
}

bool physical_cut(const struct batch *batch, struct scan *scan, struct layout layout, struct window *window) {
    if (scan->window_keys && window->modulus)
        return cut_listed_window(batch, scan, layout, window);
    if (!scan->list.table)
        return keyset_cut(batch, scan, layout, window);
    if (!cut_list(batch, &scan->list, layout, window))
        return false;
    scan->remaining = scan->list.through - scan->list.after;
    scan->exhausted = !scan->remaining;
    return true;
}
