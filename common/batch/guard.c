#include "batch/guard.h"

#include "batch/action.h"
#include "catalog/relation.h"

// A superuser can turn the counters on for one transaction.
#define WRITE_COUNTS                                                                                                  \
    "SELECT sum(pg_stat_get_xact_tuples_updated(oid)) AS updated,"                                                    \
    " sum(pg_stat_get_xact_tuples_hot_updated(oid)) AS hot, sum(pg_stat_get_xact_tuples_deleted(oid)) AS deleted,"    \
    " CASE WHEN current_setting('track_counts')::bool THEN true WHEN current_setting('is_superuser')::bool"           \
    " THEN set_config('track_counts', 'on', true)::bool END AS counting,"                                             \
    " bool_or(CASE WHEN NOT current_setting('track_counts')::bool THEN oid IN (SELECT relation FROM pg_lock_status()" \
    " WHERE pid = pg_backend_pid() AND mode = 'RowExclusiveLock') END) AS locked_for_writing"

// The counters carry over from earlier transactions, so only differences mean anything.
const struct rows *guard_send_counts(const struct batch *batch) {
    const char *table = batch->plan->table ? batch->plan->table : batch->origin.table;
    if (batch->plan->walk.has_children || !batch->plan->table)
        return pg_later(batch->scope, batch->pg, RELATION_TREE WRITE_COUNTS " FROM tree", table);
    return pg_later(batch->scope, batch->pg, WRITE_COUNTS " FROM CAST($1 AS regclass) oid", table);
}

int64_t counts_gain(struct counts counts, const char *column) {
    return rows_integer(counts.after, 0, column) - rows_integer(counts.before, 0, column);
}

static bool were_counted(struct counts counts) {
    return rows_flag(counts.before, 0, "counting");
}

void guard_add_rows(struct sql *sql, const struct batch *batch) {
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
    guard_add_rows(sql, batch);
    return pg_send(batch->pg, sql);
}

static const struct rows *send_places_after(const struct batch *batch) {
    struct sql *sql =
        sql_new(batch->scope,
                "SELECT count(*) AS rows, count(*) FILTER (WHERE " PLACE " NOT IN"
                " (SELECT unnest(string_to_array(current_setting('pgbackfill.places'), ' ')))) AS fresh");
    guard_add_rows(sql, batch);
    return pg_send(batch->pg, sql);
}

static bool is_nested(enum reach reach) {
    return reach == REACH_NESTED || reach == REACH_NESTED_UNSEEN;
}

struct watch guard_send_action(const struct batch *batch, size_t index) {
    enum reach reach = batch->plan->actions[index].reach;
    bool unseen = reach == REACH_UNSEEN || reach == REACH_NESTED_UNSEEN;
    bool counted = unseen || is_nested(reach);
    struct watch watch = {0};
    if (unseen)
        watch.places.before = send_places_before(batch);
    if (counted)
        watch.counts.before = guard_send_counts(batch);
    watch.result = action_send(batch->scope, batch, index, 0);
    if (counted)
        watch.counts.after = guard_send_counts(batch);
    if (unseen)
        watch.places.after = send_places_after(batch);
    return watch;
}

int64_t guard_changed(const struct batch *batch, size_t index, const struct watch *watch) {
    const struct action *action = &batch->plan->actions[index];
    int64_t written = 0;
    if (watch->counts.before)
        written = counts_gain(watch->counts, "updated") + counts_gain(watch->counts, "deleted");
    if (written || !action->counted || is_nested(action->reach))
        return written;
    return action_changed(watch->result);
}

// The rows of the batch that are in a new place, and those that have left theirs.
static int64_t fresh_rows(const struct watch *watch) {
    return rows_integer(watch->places.after, 0, "fresh");
}

static int64_t vacated_rows(const struct watch *watch) {
    return fresh_rows(watch) - counts_gain(watch->places, "rows");
}

// Each write must have taken a row of the batch from its place, and each update must have left it in the
// batch.
static bool stayed_inside(const struct watch *watch) {
    int64_t updated = counts_gain(watch->counts, "updated");
    int64_t deleted = counts_gain(watch->counts, "deleted");
    return updated <= fresh_rows(watch) && updated + deleted <= vacated_rows(watch);
}

// Without the counters, a statement is known to have stayed inside only by the number of rows that it
// reports.
static bool is_accounted_for(const struct batch *batch, size_t index, const struct watch *watch) {
    const struct plan *plan = batch->plan;
    enum reach reach = plan->actions[index].reach;
    if (is_nested(reach) && (plan->job.drain || plan->job.expect_all))
        return false;
    if (is_nested(reach))
        return reach == REACH_NESTED || vacated_rows(watch) <= fresh_rows(watch);
    struct shape shape = shape_of(batch->scope, &plan_statements(plan)->items[index]);
    if (!shape.write_count)
        return !plan->uses.opaque;
    if (shape.verb == VERB_SELECT)
        return false;
    int64_t reported = action_changed(watch->result);
    return reported <= fresh_rows(watch) || (shape.verb != VERB_UPDATE && reported <= vacated_rows(watch));
}

static bool check_uncounted(const struct batch *batch, size_t index, const struct watch *watch) {
    if (!rows_flag(watch->counts.after, 0, "locked_for_writing") || is_accounted_for(batch, index, watch))
        return true;
    return scope_fail(
        batch->scope, ERROR_FATAL,
        "the statement may have changed rows of %s outside its batch, and was rolled back; that "
        "cannot be checked while track_counts is off, so turn that on, or write the table with a "
        "plain UPDATE or DELETE",
        batch->plan->table);
}

bool guard_check_action(const struct batch *batch, size_t index, const struct watch *watch) {
    const struct rows *result = watch->result;
    if (rows_have(result, "backfill_stray") && rows_text(result, 0, "backfill_stray"))
        return scope_fail(batch->scope, ERROR_FATAL,
                          "the statement changed a row outside its batch (key %s), and was rolled back; make "
                          ":batch a condition of the statement's own WHERE, and see that no trigger changes "
                          "the key",
                          rows_text(result, 0, "backfill_stray"));
    if (watch->counts.before && !were_counted(watch->counts))
        return check_uncounted(batch, index, watch);
    return !watch->places.before || stayed_inside(watch) ||
           scope_fail(
               batch->scope, ERROR_FATAL,
               "the statement changed rows of %s outside its batch, a row twice or a row's key, and was "
               "rolled back; it may write only the rows that :batch picks",
               batch->plan->table);
}

// What the plain UPDATEs and DELETEs of the walked table report.
struct reported {
    int64_t most; // by one statement
    int64_t deleted;
};

static struct reported read_reported(const struct batch *batch, const struct watch *watches) {
    const struct statements *statements = plan_statements(batch->plan);
    struct reported reported = {0};
    for (size_t i = 0; i < statements->count; i++) {
        enum reach reach = batch->plan->actions[i].reach;
        if (reach != REACH_CONFINED && reach != REACH_GUARDED)
            continue;
        int64_t changed = action_changed(watches[i].result);
        if (changed > reported.most)
            reported.most = changed;
        if (shape_of(batch->scope, &statements->items[i]).verb == VERB_DELETE)
            reported.deleted += changed;
    }
    return reported;
}

// An AFTER trigger may write other rows of the table, as it does for the application, but the rows that the
// job has written must still be in the batch. Versions that are no older than this transaction are its own.
bool guard_check_keys(const struct batch *batch, const struct watch *watches, struct counts counts) {
    const struct plan *plan = batch->plan;
    struct reported reported = read_reported(batch, watches);
    int64_t deleted = were_counted(counts) ? counts_gain(counts, "deleted") : reported.deleted;
    bool trigger_may_have_updated = !were_counted(counts) || counts_gain(counts, "updated") > reported.most;
    if (reported.most <= deleted || !trigger_may_have_updated)
        return true;
    struct sql *sql = sql_new(
        batch->scope, "SELECT count(*) FROM %s backfill_source WHERE age(xmin) <= 0 AND ", plan->table);
    render_membership(sql, &(struct bindings){.plan = plan, .pg = batch->pg, .range = &batch->range},
                      "backfill_source");
    const struct rows *stayed = pg_run(batch->scope, batch->pg, sql);
    return stayed &&
           (rows_integer(stayed, 0, "count") + deleted >= reported.most ||
            scope_fail(
                batch->scope, ERROR_FATAL,
                "a trigger on %s moved a row outside its batch by changing its key, so it could be met "
                "twice; the batch was rolled back; name a key that stays with @key",
                plan->table));
}
