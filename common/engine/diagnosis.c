#include "engine/diagnosis.h"

enum {
    LOOK_MS = 1000,
    LOCK_WAIT_MS = 10,
    ROWS_TO_TRY = 200,
    ROWS_TO_NAME = 5,
};

const char *diagnosis_name_row(const struct work *work) {
    const struct range *range = &work->batch->range;
    if (range->nulls)
        return "the rows with a NULL key";
    return scope_format(
        work->scope, "row %s",
        columns_show(work->scope, plan_key(&work->run.plan, work->run.phase), range->through));
}

// The table in which the batch's range names rows, if there is one.
static struct origin locked_table(const struct work *work) {
    const struct plan *plan = &work->run.plan;
    if (work->run.phase != PHASE_WALK)
        return work->run.phase == PHASE_UNDO ? (struct origin){plan->undo_table, plan->undo_key}
                                             : plan->verify_origin;
    return plan->table ? (struct origin){plan->table, plan->key} : plan->origin;
}

static const char *ask(const struct work *work, struct sql *sql) {
    pg_begin(work->scope, work->pg,
             (struct transaction){.lock_timeout_ms = LOCK_WAIT_MS, .statement_timeout_ms = LOOK_MS});
    const struct rows *rows = pg_run(work->scope, work->pg, sql);
    pg_rollback(work->scope, work->pg);
    return rows ? rows_first(rows) : NULL;
}

// A row that is locked by one transaction bears that transaction's number.
static const char *find_row_holder(const struct work *work, struct origin origin) {
    struct sql *sql =
        sql_new(work->scope,
                "SELECT pid FROM pg_locks WHERE granted AND mode = 'ExclusiveLock' AND transactionid::text IN"
                " (SELECT xmax::text FROM %s source WHERE ",
                origin.table);
    range_add(sql, (struct keyset){"source", origin.key, work->batch->range.nulls}, &work->batch->range);
    sql_add(sql, ") LIMIT 1");
    return ask(work, sql);
}

// Whoever locks a whole table, or else the oldest transaction that has written or locked anything.
static const char guess_sql[] =
    "SELECT pid FROM pg_locks JOIN pg_stat_activity USING (pid)"
    " WHERE granted AND datname = current_database() AND application_name <> 'pgbackfill' AND pid <> pg_backend_pid()"
    " AND (locktype = 'transactionid' OR locktype = 'relation'"
    "      AND mode IN ('ShareLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock'))"
    " ORDER BY locktype = 'relation' DESC, age(backend_xid) DESC LIMIT 1";

struct diagnosis diagnosis_find_blocker(struct work *work) {
    struct origin origin = locked_table(work);
    const char *pid = work->batch && origin.table ? find_row_holder(work, origin) : NULL;
    if (pid)
        return (struct diagnosis){.remark = scope_format(work->scope, " by process %s", pid)};
    pid = ask(work, sql_new(work->scope, "%s", guess_sql));
    return (struct diagnosis){.remark =
                                  pid ? scope_format(work->scope, ", probably by process %s", pid) : ""};
}

// Tries the next row alone, and moves `rest` past it. False if there is none, or it fails in another way.
static bool try_next_row(struct work *work, struct range *rest, struct diagnosis *found) {
    struct batch *batch = work_new_batch(work);
    batch->range = *rest;
    batch->limit = 1;
    pg_begin(work->scope, work->pg, batch_transaction(batch->plan, batch->settings));
    bool changed = batch_try(batch);
    pg_rollback(work->scope, work->pg);
    rest->after = batch->range.through;
    if (batch->unchanged) {
        *SCOPE_PUSH(work->scope, found->keys.items, found->keys.count) = rest->after.items;
        found->keys.width = rest->after.count;
    }
    return (changed || batch->unchanged) && !batch->whole;
}

// Only the lane's own window is searched: beyond it, other lanes may have done the rows already.
struct diagnosis diagnosis_find_unchanged(struct work *work) {
    struct scope *scope = work->scope;
    const struct range *failed = &work->batch->range;
    struct diagnosis found = {.remark = ""};
    if (work->run.settings.skip_errors || work->run.plan.job.command || failed->exact || failed->nulls)
        return found;
    struct range rest = {.after = failed->through, .through = window_end(scope, &work->lane.window)};
    for (int i = 0; i < ROWS_TO_TRY && try_next_row(work, &rest, &found); i++)
        continue;
    struct text names = {.scope = scope};
    for (size_t i = 0; i < found.keys.count && i < ROWS_TO_NAME; i++)
        text_format(
            &names, "%s%s", i ? ", " : "; nor would it change ",
            columns_show(scope, work->run.plan.key, (struct strings){found.keys.items[i], found.keys.width}));
    if (found.keys.count > ROWS_TO_NAME)
        text_format(&names, " and at least %zu more", found.keys.count - ROWS_TO_NAME);
    found.remark = text_string(&names);
    return found;
}
