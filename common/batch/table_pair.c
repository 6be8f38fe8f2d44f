#include "batch/table_pair.h"

#include "batch/action.h"
#include "plan/relation.h"
#include "util/json.h"

#define WRITE_COUNTS                                                                                         \
    "SELECT sum(pg_stat_get_xact_tuples_updated(oid)) AS updated,"                                           \
    " sum(pg_stat_get_xact_tuples_hot_updated(oid)) AS hot, sum(pg_stat_get_xact_tuples_deleted(oid)) AS deleted"

// These counters carry over from earlier transactions, so only differences mean anything.
static const struct rows *send_counts(const struct batch *batch) {
    return pg_later(batch->scope, batch->pg,
                    batch->plan->has_children ? RELATION_TREE WRITE_COUNTS " FROM tree"
                                              : WRITE_COUNTS " FROM CAST($1 AS regclass) oid",
                    batch->plan->table);
}

struct counts {
    const struct rows *before, *after;
};

static int64_t gain(struct counts counts, const char *column) {
    return rows_integer(counts.after, 0, column) - rows_integer(counts.before, 0, column);
}

// Adds " FROM the walked table WHERE the row is in the batch".
static void add_rows(struct sql *sql, const struct batch *batch) {
    struct bindings bindings = {
        .plan = batch->plan, .pg = batch->pg, .tenant = batch->tenant, .range = &batch->range};
    sql_add(sql, " FROM %s backfill_source WHERE ", batch->plan->table);
    render_membership(sql, &bindings, "backfill_source");
    render_tenancy(sql, &bindings, "backfill_source");
}

// A row that is written gets a new place. The places are noted on the server, until the transaction ends.
#define PLACE "tableoid::text || ctid::text"

static const struct rows *send_places_before(const struct batch *batch) {
    struct sql *sql =
        sql_new(batch->scope, "SELECT count(*) AS rows,"
                              " length(set_config('pgbackfill.places', string_agg(" PLACE ", ' '), true))");
    add_rows(sql, batch);
    return pg_send(batch->pg, sql);
}

static const struct rows *send_places_after(const struct batch *batch) {
    struct sql *sql =
        sql_new(batch->scope,
                "SELECT count(*) AS rows, count(*) FILTER (WHERE " PLACE " NOT IN"
                " (SELECT unnest(string_to_array(current_setting('pgbackfill.places'), ' ')))) AS fresh");
    add_rows(sql, batch);
    return pg_send(batch->pg, sql);
}

// One statement, and what was asked around it.
struct watch {
    struct counts counts, places;
};

static bool is_nested(enum reach reach) {
    return reach == REACH_NESTED || reach == REACH_NESTED_UNSEEN;
}

static const struct rows *send_watched(const struct batch *batch, size_t index, struct watch *watch) {
    enum reach reach = batch->plan->actions[index].reach;
    bool unseen = reach == REACH_UNSEEN || reach == REACH_NESTED_UNSEEN;
    bool counted = unseen || is_nested(reach);
    watch->places.before = unseen ? send_places_before(batch) : NULL;
    watch->counts.before = counted ? send_counts(batch) : NULL;
    const struct rows *result = action_send(batch->scope, batch, index, 0);
    watch->counts.after = counted ? send_counts(batch) : NULL;
    watch->places.after = unseen ? send_places_after(batch) : NULL;
    return result;
}

// Each write must have taken a row of the batch from its place, and each update must have left it in the
// batch.
static bool stayed_inside(const struct watch *watch) {
    int64_t updated = gain(watch->counts, "updated");
    int64_t fresh = rows_integer(watch->places.after, 0, "fresh");
    int64_t vacated = fresh - gain(watch->places, "rows");
    return updated <= fresh && updated + gain(watch->counts, "deleted") <= vacated;
}

static bool check_reach(struct batch *batch, const struct rows *result, const struct watch *watch) {
    if (rows_have(result, "backfill_stray") && rows_text(result, 0, "backfill_stray"))
        return scope_fail(batch->scope, ERROR_FATAL,
                          "the statement changed a row outside its batch (key %s), and was rolled back; put "
                          "brackets around any OR that stands beside :batch, and see that no trigger changes "
                          "the key",
                          rows_text(result, 0, "backfill_stray"));
    return !watch->places.before || stayed_inside(watch) ||
           scope_fail(
               batch->scope, ERROR_FATAL,
               "the statement changed rows of %s outside its batch, a row twice or a row's key, and was "
               "rolled back; it may write only the rows that :batch picks",
               batch->plan->table);
}

static void add_to_digest(struct batch *batch, const struct rows *result, int64_t changed) {
    struct digest seen = {.rows = changed};
    if (rows_have(result, "keys_digest")) {
        seen.keys_digest = rows_integer(result, 0, "keys_digest");
        seen.rows_digest = rows_integer(result, 0, "rows_digest");
        seen.examples = json_to_strings(batch->scope, rows_json(batch->scope, result, 0, "examples"));
    }
    digest_add(batch->scope, &batch->seen, &seen);
}

static bool judge(struct batch *batch, const struct rows *const *results, const struct watch *watches) {
    const struct plan *plan = batch->plan;
    int64_t most = 0;
    for (size_t i = 0; i < plan_statements(plan)->count; i++) {
        struct counts counts = watches[i].counts;
        int64_t written = counts.before ? gain(counts, "updated") + gain(counts, "deleted") : 0;
        if (!check_reach(batch, results[i], &watches[i]))
            return plan_blame(batch->scope, plan, &plan_statements(plan)->items[i]);
        bool by_tag = plan->actions[i].counted && !is_nested(plan->actions[i].reach);
        int64_t changed = written ? written : by_tag ? action_changed(results[i]) : 0;
        batch->changed += changed;
        most = changed > most ? changed : most;
        if (plan->job.drain)
            add_to_digest(batch, results[i], changed);
    }
    return !plan->job.expect_all || most >= batch->scanned || action_fail_unchanged(batch);
}

// The most rows that one UPDATE or DELETE of the walked table has changed by itself.
static int64_t most_written(const struct plan *plan, const struct rows *const *results) {
    int64_t most = 0;
    for (size_t i = 0; i < plan_statements(plan)->count; i++) {
        bool plain = plan->actions[i].reach == REACH_CONFINED || plan->actions[i].reach == REACH_GUARDED;
        most = plain && action_changed(results[i]) > most ? action_changed(results[i]) : most;
    }
    return most;
}

// An AFTER trigger may write other rows of the table, as it does for the application, but the rows that the
// job has written must still be in the batch. Versions that are no older than this transaction are its own.
static bool check_keys_stayed(const struct batch *batch, const struct rows *const *results,
                              struct counts counts) {
    const struct plan *plan = batch->plan;
    int64_t written = most_written(plan, results);
    int64_t deleted = gain(counts, "deleted");
    if (written <= deleted || gain(counts, "updated") <= written)
        return true;
    struct sql *sql = sql_new(
        batch->scope, "SELECT count(*) FROM %s backfill_source WHERE age(xmin) <= 0 AND ", plan->table);
    render_membership(sql, &(struct bindings){.plan = plan, .pg = batch->pg, .range = &batch->range},
                      "backfill_source");
    const struct rows *stayed = pg_run(batch->scope, batch->pg, sql);
    return stayed &&
           (rows_integer(stayed, 0, "count") + deleted >= written ||
            scope_fail(
                batch->scope, ERROR_FATAL,
                "a trigger on %s moved a row outside its batch by changing its key, so it could be met "
                "twice; the batch was rolled back; name a key that stays with @key",
                plan->table));
}

static bool update(struct batch *batch) {
    size_t count = plan_statements(batch->plan)->count;
    const struct rows **results = scope_alloc(batch->scope, count * sizeof *results);
    struct watch *watches = scope_alloc(batch->scope, count * sizeof *watches);
    if (batch->lock_first) {
        struct sql *lock = sql_new(batch->scope, "SELECT");
        add_rows(lock, batch);
        if (!batch_lock(batch, lock))
            return false;
    }
    bool counted = batch->watch_hot || batch->plan->has_after_trigger;
    struct counts counts = {.before = counted ? send_counts(batch) : NULL};
    for (size_t i = 0; i < count; i++)
        results[i] = send_watched(batch, i, &watches[i]);
    counts.after = counted ? send_counts(batch) : NULL;
    if (!action_flush(batch, results, count))
        return false;
    batch->updated = batch->watch_hot ? gain(counts, "updated") : 0;
    batch->hot = batch->watch_hot ? gain(counts, "hot") : 0;
    return judge(batch, results, watches) &&
           (!batch->plan->has_after_trigger || check_keys_stayed(batch, results, counts));
}

const struct pair table_pair = {.query = batch_bound, .update = update};
