#include "engine/recovery/diagnosis.h"

#include "source/source.h"

enum {
    LOOK_MS = 1000,
    LOCK_WAIT_MS = 10,
    ROWS_TO_TRY = 200,
    ROWS_TO_NAME = 5,
};

static const char *ask(struct scope *scope, struct pg *pg, struct sql *sql) {
    pg_begin(scope, pg,
             (struct transaction){.lock_timeout_ms = LOCK_WAIT_MS, .statement_timeout_ms = LOOK_MS});
    const struct rows *rows = pg_run(scope, pg, sql);
    pg_rollback(scope, pg);
    if (!rows)
        return NULL;
    return rows_first(rows);
}

// A row that is locked by one transaction bears that transaction's number.
static const char *find_row_holder(const struct batch *batch) {
    if (!batch->origin.table)
        return NULL;
    struct sql *sql =
        sql_new(batch->scope,
                "SELECT pid FROM pg_locks WHERE granted AND mode = 'ExclusiveLock' AND transactionid::text IN"
                " (SELECT xmax::text FROM %s source WHERE ",
                batch->origin.table);
    range_add(sql, (struct keyset){"source", batch->origin.key, batch->range.nulls}, &batch->range);
    sql_add(sql, ") LIMIT 1");
    return ask(batch->scope, batch->pg, sql);
}

// Whoever locks a whole table, or else the oldest transaction that has written or locked anything.
static const char guess_sql[] =
    "SELECT pid FROM pg_locks JOIN pg_stat_activity USING (pid)"
    " WHERE granted AND datname = current_database() AND pid <> pg_backend_pid() AND NOT {own_session}"
    " AND (locktype = 'transactionid' OR locktype = 'relation'"
    "      AND mode IN ('ShareLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock'))"
    " ORDER BY locktype = 'relation' DESC, age(backend_xid) DESC LIMIT 1";

struct diagnosis diagnosis_find_blocker(struct scope *scope, struct pg *pg, const struct batch *batch) {
    const char *pid = find_row_holder(batch);
    if (pid)
        return (struct diagnosis){.remark = scope_format(scope, " by process %s", pid)};
    pid = ask(scope, pg, pg_own(scope, pg, guess_sql));
    if (pid)
        return (struct diagnosis){.remark = scope_format(scope, ", probably by process %s", pid)};
    return (struct diagnosis){.remark = ""};
}

// Tries the next row alone, and moves `rest` past it. Gives whether the search can go on.
static bool try_next_row(const struct batch *failed, struct range *rest, struct rows *unchanged) {
    struct batch batch = {.scope = failed->scope,
                          .pg = failed->pg,
                          .plan = failed->plan,
                          .settings = failed->settings,
                          .jobs_folder = failed->jobs_folder,
                          .tenant = failed->tenant,
                          .range = *rest,
                          .limit = 1};
    source_open(&batch);
    pg_begin(batch.scope, batch.pg, batch_transaction(batch.plan, batch.settings));
    bool changed = batch_try(&batch);
    pg_rollback(batch.scope, batch.pg);
    rest->after = batch.range.through;
    if (batch.unchanged) {
        *SCOPE_PUSH(batch.scope, unchanged->items, unchanged->count) = rest->after.items;
        unchanged->width = rest->after.count;
    }
    return (changed || batch.unchanged) && !batch.whole;
}

static const char *name_unchanged(struct scope *scope, struct columns key, const struct rows *keys) {
    if (!keys->count)
        return "";
    struct text names = {.scope = scope};
    for (size_t i = 0; i < keys->count && i < ROWS_TO_NAME; i++) {
        text_separate(&names, ", ");
        text_add(&names, columns_show(scope, key, (struct strings){keys->items[i], keys->width}));
    }
    if (keys->count > ROWS_TO_NAME)
        text_format(&names, " and at least %zu more", keys->count - ROWS_TO_NAME);
    return scope_format(scope, "; nor would it change %s", text_string(&names));
}

struct diagnosis diagnosis_find_unchanged(const struct batch *failed, struct strings through) {
    struct diagnosis found = {.remark = ""};
    if (failed->settings->skip_errors || failed->pair->transform || failed->range.exact ||
        failed->range.nulls)
        return found;
    struct range rest = {.after = failed->range.through, .through = through};
    for (int i = 0; i < ROWS_TO_TRY && try_next_row(failed, &rest, &found.keys); i++)
        continue;
    found.remark = name_unchanged(failed->scope, failed->plan->key, &found.keys);
    return found;
}
