#include "batch/query_pair.h"

#include "batch/action.h"
#include "batch/command.h"
#include "batch/command_output.h"
#include "batch/guard.h"
#include "batch/stored_keys.h"

// The statements of @each are built for this many rows at a time, which bounds their memory.
enum {
    ROWS_AT_A_TIME = 500
};

// FNV-1a, with a mark after each value.
static uint32_t add_to_hash(uint32_t hash, const char *value) {
    static const uint32_t prime = 16777619;
    for (const char *at = value ? value : ""; *at; at++)
        hash = (hash ^ (unsigned char)*at) * prime;
    return (hash ^ (value ? 0xFF : 0xFE)) * prime;
}

static void add_to_digest(struct batch *batch, size_t row) {
    const struct plan *plan = batch->plan;
    struct strings key = {0};
    uint32_t keys_digest = 0;
    uint32_t rows_digest = 0;
    for (size_t i = 0; i < plan->key.count; i++) {
        const char *value = rows_text(batch->rows, row, plan->key.items[i].name);
        keys_digest = add_to_hash(keys_digest, value);
        strings_add(batch->scope, &key, value ? value : "NULL");
    }
    for (size_t i = 0; i < batch->rows->width; i++)
        rows_digest = add_to_hash(rows_digest, batch->rows->items[row][i]);
    const char *example =
        scope_format(batch->scope, key.count > 1 ? "(%s)" : "%s", strings_join(batch->scope, key, ","));
    digest_add(batch->scope, &batch->seen, &(struct digest){1, keys_digest, rows_digest, {&example, 1}});
}

static bool query(struct batch *batch) {
    const struct plan *plan = batch->plan;
    if (plan->job.command && !command_exists(batch))
        return false;
    if (!batch_bound(batch) || !batch->scanned)
        return batch->bounded;
    struct walk walk = batch->walk;
    struct sql *sql = sql_new(batch->scope, "SELECT %s",
                              columns_list(batch->scope, plan->query.columns, walk.keyset.alias));
    if (plan->stores_rows)
        stored_keys_add_rows(sql, batch);
    else
        walk_add_rows(sql, &walk, &batch->range, !plan->job.command);
    sql_add(sql, " ORDER BY %s", columns_list(batch->scope, plan->key, walk.keyset.alias));
    if (!(batch->rows = pg_fetch_exact(batch->scope, batch->pg, sql, BATCH_MOST_BYTES)))
        return plan_blame(batch->scope, plan, plan_section(plan, SECTION_QUERY));
    batch->scanned = (int64_t)batch->rows->count;
    for (size_t row = 0; plan->job.drain && row < batch->rows->count; row++)
        add_to_digest(batch, row);
    return true;
}

// What one round of the statements changed: in all, and in the one that changed most.
struct yield {
    int64_t total, most;
};

static struct yield yield_of(const struct plan *plan, const struct rows *const *results) {
    struct yield yield = {0};
    for (size_t i = 0; i < plan_statements(plan)->count; i++) {
        int64_t changed = plan->actions[i].counted ? action_changed(results[i]) : 0;
        yield.total += changed;
        if (changed > yield.most)
            yield.most = changed;
    }
    return yield;
}

// Runs a round of the statements for each row from `first` up to `end`. NULL on an error.
static const struct rows **run_rounds(struct scope *scope, struct batch *batch, size_t first, size_t end) {
    size_t width = plan_statements(batch->plan)->count;
    size_t count = (end - first) * width;
    const struct rows **results = scope_alloc(scope, count * sizeof *results);
    struct counts counts = {0};
    if (!batch_check_deadline(batch))
        return NULL;
    if (batch->watch_hot && batch->origin.table)
        counts.before = guard_send_counts(batch);
    for (size_t i = 0; i < count; i++)
        results[i] = action_send(scope, batch, i % width, first + i / width);
    if (counts.before)
        counts.after = guard_send_counts(batch);
    if (!action_flush(batch, results, count))
        return NULL;
    if (counts.before) {
        batch->updated += counts_gain(counts, "updated");
        batch->hot += counts_gain(counts, "hot");
    }
    return results;
}

static bool update_each(struct batch *batch) {
    size_t width = plan_statements(batch->plan)->count;
    bool done = true;
    for (size_t first = 0; done && first < batch->rows->count; first += ROWS_AT_A_TIME) {
        struct scope part = {0};
        size_t end = first + ROWS_AT_A_TIME;
        if (end > batch->rows->count)
            end = batch->rows->count;
        const struct rows **results = run_rounds(&part, batch, first, end);
        done = results != NULL;
        for (size_t row = 0; done && row < end - first; row++)
            batch->changed += yield_of(batch->plan, results + row * width).total > 0;
        scope_free(&part);
    }
    return done &&
           (!batch->plan->job.expect_all || batch->changed >= batch->scanned || action_fail_unchanged(batch));
}

static bool update_all(struct batch *batch) {
    const struct statements *statements = plan_statements(batch->plan);
    for (size_t i = 0; batch->range.nulls && i < statements->count; i++)
        if (statement_uses(&statements->items[i], "keys"))
            return scope_fail(batch->scope, ERROR_ROW,
                              "key column \"%s\" is NULL, which :keys cannot match; leave such rows out of "
                              "@query, or use another @key",
                              batch->plan->key.items[0].name);
    const struct rows **results = run_rounds(batch->scope, batch, 0, 1);
    if (!results)
        return false;
    struct yield yield = yield_of(batch->plan, results);
    batch->changed = yield.total;
    return !batch->plan->job.expect_all || yield.most >= batch->scanned || action_fail_unchanged(batch);
}

static bool update(struct batch *batch) {
    return batch->plan->job.sections[SECTION_EACH].count ? update_each(batch) : update_all(batch);
}

static bool update_from_output(struct batch *batch) {
    return command_read_output(batch) && update(batch);
}

const struct pair query_pair = {.query = query, .update = update};
const struct pair command_pair = {.query = query, .transform = command_run, .update = update_from_output};
