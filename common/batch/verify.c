#include "batch/verify.h"

// It is asked even where the table has no rows left: its own rows may come from another.
static bool find_wrong_rows(struct batch *batch) {
    if (!batch_bound(batch))
        return false;
    struct scope *scope = batch->scope;
    const struct statement *statement = plan_section(batch->plan, SECTION_VERIFY);
    // :batch stands for a range of the table here, never of a snapshot.
    struct plan plan = *batch->plan;
    plan.job.snapshot = false;
    plan.key = plan.verify.origin.key;
    struct bindings bindings = {
        .plan = &plan, .pg = batch->pg, .tenant = batch->tenant, .range = &batch->range};
    bindings.aliases = plan.verify.aliases;

    const char *key = columns_list(scope, plan.verify.key, "backfill_wrong");
    struct sql *sql = sql_new(scope, "SELECT %s, count(*) OVER () AS backfill_count FROM (", key);
    render_into(sql, &bindings, statement);
    sql_add(sql, ") backfill_wrong WHERE ");
    range_add(sql, (struct keyset){"backfill_wrong", plan.verify.key, batch->walk.keyset.nullable},
              &batch->range);
    sql_add(sql, " ORDER BY %s LIMIT %d", key, BATCH_MOST_LISTED);
    struct rows *wrong = pg_fetch_exact(scope, batch->pg, sql, 0);
    if (!wrong)
        return plan_blame(scope, &plan, statement);
    batch->flagged = rows_integer(wrong, 0, "backfill_count");
    wrong->width = plan.verify.key.count;
    batch->keys = wrong;
    return true;
}

static bool change_nothing(struct batch *batch) {
    (void)batch;
    return true;
}

const struct pair verify_pair = {.query = find_wrong_rows, .update = change_nothing};
