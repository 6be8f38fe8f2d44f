#include "source/keyset.h"

#include "util/clock.h"

#include <stdlib.h>

enum {
    FEW_ONE_IN = 20
};

// The planner expects 1 row in 200 of `new_column IS NULL`, and as few of any condition that it cannot judge.
// So where it expects few of the table's rows, some of those are tried.
static bool estimate_query(const struct batch *batch, int64_t *total) {
    const struct origin *origin = &batch->origin;
    struct walk table = {.pg = batch->pg, .table = origin->table, .keyset = {WALK_ALIAS, origin->key, false}};
    int64_t table_rows;
    if (!walk_ask_planner(batch->scope, &batch->walk, (struct strings){0}, total) ||
        !walk_ask_planner(batch->scope, &table, (struct strings){0}, &table_rows))
        return false;
    if (*total * FEW_ONE_IN >= table_rows)
        return true;
    double share;
    if (!walk_try_sample(batch->scope, &batch->walk, &table, &share))
        return false;
    if (share * FEW_ONE_IN <= 2)
        return true;
    if (!walk_estimate(batch->scope, &table, &table_rows))
        return false;
    *total = (int64_t)(share * (double)table_rows);
    return true;
}

bool keyset_count(struct batch *batch, int64_t *total) {
    struct scope *scope = batch->scope;
    const struct statement *count = plan_section(batch->plan, SECTION_COUNT);
    *total = -1;
    if (!count && batch->phase == PHASE_WALK && batch->walk.query && batch->origin.table)
        return estimate_query(batch, total);
    if (!count || batch->phase != PHASE_WALK)
        return walk_estimate(scope, &batch->walk, total);
    const struct rows *rows = pg_run(scope, batch->pg, render_statement(scope, &batch->walk.bindings, count));
    if (!rows)
        return plan_blame(scope, batch->plan, count);
    if (rows_first(rows))
        *total = strtoll(rows_first(rows), NULL, 10);
    return true;
}

bool keyset_extend(const struct batch *batch, struct scan *scan) {
    struct strings highest;
    if (!walk_highest(batch->scope, &batch->walk, scan->waterline, &highest))
        return false;
    scan->list = (struct key_list){0};
    scan->frontier = scan->waterline;
    scan->exhausted = !highest.count;
    if (highest.count)
        scan->waterline = highest;
    return true;
}

bool keyset_begin(const struct batch *batch, struct scan *scan) {
    scan->begun = true;
    scan->waterline = (struct strings){0};
    scan->nulls_due = batch->walk.keyset.nullable && !batch->walk.refuses_nulls;
    return keyset_extend(batch, scan);
}

// The planner knows nothing of a new column, and expects few rows of a query on it. Once those are used up,
// what is left of the query's table is the better guess, by which the lanes can share it.
static bool guess_remaining(const struct batch *batch, struct scan *scan) {
    const struct origin *origin = &batch->origin;
    if (scan->remaining > 0 || scan->exhausted || !batch->walk.query || !origin->table || batch->tenant)
        return true;
    struct walk table = {.pg = batch->pg, .table = origin->table, .keyset = {WALK_ALIAS, origin->key, false}};
    return walk_ask_planner(batch->scope, &table, scan->frontier, &scan->remaining);
}

// A query may sort its whole table each time that it is asked, so one statement finds all of its full slices.
static bool cut_full_slices(const struct batch *batch, struct scan *scan, struct layout layout,
                            struct window *window) {
    struct range range = {.after = scan->frontier, .through = scan->waterline};
    const struct rows *edges =
        walk_edges(batch->scope, &batch->walk, &range, layout.slice_rows, layout.slices);
    for (size_t i = 0; edges && i < edges->count; i++) {
        scan->frontier = (struct strings){edges->items[i], edges->width};
        scan->remaining -= layout.slice_rows;
        scan->exhausted = range_same_key(scan->frontier, scan->waterline);
        window_add_slice(batch->scope, window, scan->frontier, layout.slice_rows);
    }
    return edges != NULL;
}

// Other lanes may be waiting for the frontier, so a costly query gets fewer slices.
bool keyset_cut(const struct batch *batch, struct scan *scan, struct layout layout, struct window *window) {
    int64_t deadline_ms = clock_ms() + 2 * batch->settings->batch_time_ms;
    window->counted = batch->walk.query != NULL;
    bool at_once = window->modulus && batch->walk.query;
    if (at_once && !cut_full_slices(batch, scan, layout, window))
        return false;
    for (int64_t i = (int64_t)json_array_size(window->slices); i < layout.slices && !scan->exhausted; i++) {
        struct range range = {.after = scan->frontier, .through = scan->waterline};
        int64_t rows;
        if (!walk_narrow(batch->scope, &batch->walk, &range, layout.slice_rows, &rows, &scan->exhausted))
            return false;
        if (rows)
            window_add_slice(batch->scope, window, range.through, rows);
        scan->frontier = range.through;
        scan->remaining -= rows;
        if (!window->modulus && clock_ms() > deadline_ms)
            break;
    }
    return guess_remaining(batch, scan);
}
