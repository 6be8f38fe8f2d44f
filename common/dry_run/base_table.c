#include "dry_run/base_table.h"

#include "catalog/relation.h"
#include "plan/run_table.h"
#include "source/source.h"
#include "util/clock.h"

#include <inttypes.h>

enum {
    SAMPLE_PAGES = 2500
};

// Only a C job knows its key, but its first row tells which columns of which table that is.
static bool ask_c_job(struct trial *trial) {
    struct scope *scope = trial->scope;
    struct plan *plan = &trial->run.plan;
    struct batch batch = {.scope = scope,
                          .pg = trial->pg,
                          .plan = plan,
                          .settings = &trial->run.settings,
                          .jobs_folder = trial->jobs_folder,
                          .limit = 1};
    source_open(&batch);
    if (!batch.pair->query(&batch))
        return false;
    struct origin origin = {0};
    for (int i = 0; i < (int)batch.range.through.count; i++) {
        columns_add(scope, &plan->key, (struct column){PQfname(batch.result, i), NULL});
        const struct rows *source = pg_query(
            scope, trial->pg,
            "SELECT attrelid::regclass, attname, format_type(atttypid, -1) FROM pg_attribute"
            " WHERE attrelid = $1 AND attrelid = $2 AND attnum = $3",
            sql_integer(scope, PQftable(batch.result, 0)), sql_integer(scope, PQftable(batch.result, i)),
            sql_integer(scope, PQftablecol(batch.result, i)));
        if (!source)
            return false;
        origin.table = rows_first(source);
        if (origin.table)
            columns_add(scope, &origin.key, (struct column){source->items[0][1], source->items[0][2]});
    }
    if (origin.key.count == plan->key.count)
        trial->base_table = origin;
    return true;
}

// The query may be too costly to run for each batch. Its rows go to a temporary table, in a transaction that
// is never committed; batches are savepoints in it, and give up their row locks as they are rolled back.
static bool take_snapshot(struct trial *trial) {
    struct scope *scope = trial->scope;
    struct plan *plan = &trial->run.plan;
    plan->run = "dry_run";
    if (!pg_rehearse(scope, trial->pg))
        return false;
    trial->base_table = (struct origin){run_table_of_step(scope, trial->pg, "snapshot", plan), plan->key};
    int64_t start_ms = clock_ms();
    pg_begin(scope, trial->pg, batch_long_transaction(plan, &trial->run.settings));
    struct batch batch = {.scope = scope, .pg = trial->pg, .plan = plan};
    bool taken =
        pg_end(scope, trial->pg, source_open(&batch)->stage(&batch, scope_json(scope, json_array())));
    trial->snapshot_ms = clock_ms() - start_ms;
    return taken;
}

bool base_table_find(struct trial *trial) {
    struct plan *plan = &trial->run.plan;
    plan->undo.table = NULL;
    if (plan->job.snapshot && !plan->table)
        return take_snapshot(trial);
    // The snapshot of a table holds the keys of all its rows, so its primary key finds the same ones.
    if (plan->job.snapshot) {
        plan->key = plan->walk.identity;
        plan->key_unique = true;
        plan->key_nullable = false;
    }
    trial->base_table = plan->table ? (struct origin){plan->table, plan->key} : plan->query.origin;
    struct walk walk = base_table_walk(trial);
    trial_begin(trial, trial->scope);
    if (plan->table)
        return trial_end(trial, trial->scope, plan->generated || walk_refuse_nulls(trial->scope, &walk));
    return trial_end(trial, trial->scope, plan->job.kind != JOB_C || ask_c_job(trial));
}

struct walk base_table_walk(const struct trial *trial) {
    return (struct walk){.pg = trial->pg,
                         .table = trial->base_table.table,
                         .sample_pages = SAMPLE_PAGES,
                         .keyset = {"backfill_source", trial->base_table.key, trial->run.plan.key_nullable}};
}

bool base_table_count(const struct trial *trial, int64_t *rows) {
    struct walk walk = base_table_walk(trial);
    int64_t pages = 0;
    *rows = 0;
    if (!walk.table)
        return true;
    trial_begin(trial, trial->scope);
    return trial_end(trial, trial->scope,
                     relation_pages(trial->scope, trial->pg, walk.table, &pages) &&
                         (!pages || walk_estimate(trial->scope, &walk, rows)));
}

static struct sql *spread_sql(const struct trial *trial, int64_t pages, int64_t count) {
    struct scope *scope = trial->scope;
    const char *tenant = trial->run.plan.tenants.field;
    struct keyset keyset = base_table_walk(trial).keyset;
    const char *key = columns_list(scope, keyset.key, NULL);
    struct sql *sql = sql_new(
        scope,
        "SELECT %s, backfill_tenant FROM (SELECT DISTINCT ON (backfill_part) * FROM (SELECT %s, %s::text AS backfill_tenant,"
        " ntile(%" PRId64 ") OVER (ORDER BY %s) AS backfill_part FROM %s %s"
        " TABLESAMPLE SYSTEM (least(100, 100.0 * %d / %" PRId64 ")) WHERE ",
        key, key, tenant ? sql_name(scope, tenant) : "NULL", 2 * count, key, trial->base_table.table,
        keyset.alias, SAMPLE_PAGES, pages);
    range_add(sql, keyset, &(struct range){0});
    sql_add(
        sql,
        ") sampled WHERE backfill_part %% 2 = 0 ORDER BY backfill_part, %s) middles ORDER BY backfill_part",
        key);
    return sql;
}

const struct rows *base_table_spread(const struct trial *trial, int64_t count) {
    int64_t pages;
    const struct rows *keys = NULL;
    trial_begin(trial, trial->scope);
    if (relation_pages(trial->scope, trial->pg, trial->base_table.table, &pages))
        keys = pg_fetch_exact(trial->scope, trial->pg, spread_sql(trial, pages, count), 0);
    pg_rollback(trial->scope, trial->pg);
    return keys;
}
