#include "batch/action.h"

#include "batch/undo.h"
#include "render/row_locks.h"

static const char *key_text(struct scope *scope, const struct plan *plan, const char *alias) {
    return scope_format(scope, plan->key.count > 1 ? "ROW(%s)::text" : "%s::text",
                        columns_list(scope, plan->key, alias));
}

// What the statement returns of each row, and what is made of that.
struct outputs {
    struct sql *sql;
    struct text totals;
};

static void add_guard(struct outputs *outputs, const struct bindings *bindings, const char *alias) {
    sql_add(outputs->sql, ", CASE WHEN ");
    render_membership(outputs->sql, bindings, alias);
    sql_add(outputs->sql, " THEN NULL ELSE coalesce(%s, 'NULL') END AS backfill_stray",
            key_text(outputs->totals.scope, bindings->plan, alias));
    text_add(&outputs->totals, ", min(backfill_stray) AS backfill_stray");
}

static void add_digests(struct outputs *outputs, const struct plan *plan, const char *alias) {
    sql_add(outputs->sql, ", %s AS backfill_key, hashtext(ROW(%s.*)::text) AS backfill_row",
            key_text(outputs->totals.scope, plan, alias), alias);
    text_add(&outputs->totals,
             ", sum(hashtext(backfill_key)) AS keys_digest, sum(backfill_row) AS rows_digest,"
             " to_json((array_agg(backfill_key))[1:5]) AS examples");
}

static void add_wrapped(struct sql *sql, const struct batch *batch, const struct bindings *bindings,
                        const struct statement *statement, enum reach reach) {
    const struct plan *plan = batch->plan;
    struct scope *scope = sql->text.scope;
    struct shape shape = shape_of(scope, statement);
    const struct write *write = &shape.writes[shape.write_count - 1];
    struct outputs outputs = {sql, {.scope = scope}};
    render_span(sql, bindings, statement, (struct span){0, shape.main});
    sql_add(sql, "%s backfill_written AS (", shape.main ? "," : "WITH");
    render_span(sql, bindings, statement, write->body);
    sql_add(sql, " RETURNING true");
    if (reach == REACH_GUARDED)
        add_guard(&outputs, bindings, write->alias);
    if (plan->table && plan->job.drain)
        add_digests(&outputs, plan, write->alias);
    if (plan->job.undo && plan->run)
        undo_add_keeping(sql, batch, write->alias);
    sql_add(sql, ") SELECT count(*) AS backfill_changed%s FROM backfill_written",
            text_string(&outputs.totals));
}

struct bindings action_bindings(const struct batch *batch, size_t index, size_t row) {
    return (struct bindings){.plan = batch->plan,
                             .pg = batch->pg,
                             .tenant = batch->tenant,
                             .range = &batch->range,
                             .aliases = batch->plan->actions[index].aliases,
                             .has_rows = batch->rows != NULL,
                             .rows = batch->rows,
                             .locked = batch->locked,
                             .row = row};
}

const struct rows *action_send(struct scope *scope, const struct batch *batch, size_t index, size_t row) {
    const struct plan *plan = batch->plan;
    const struct statement *statement = &plan_statements(plan)->items[index];
    const struct action *action = &plan->actions[index];
    struct bindings bindings = action_bindings(batch, index, row);
    struct sql *sql = sql_new(scope, "%s", "");
    bool kept = plan->job.undo && plan->run && action->counted;
    // At READ COMMITTED an UPDATE follows a row to its newest version, while undo would keep the values of
    // the one that the statement first saw. Once the row is locked, the two are the same.
    if (kept && batch->lock_first && !plan->undo.deletes)
        pg_send(batch->pg,
                row_locks_of_write(scope, &bindings, statement, shape_of(scope, statement).writes));
    if (action->reach == REACH_GUARDED || (action->reach == REACH_CONFINED && plan->job.drain) || kept) {
        add_wrapped(sql, batch, &bindings, statement, action->reach);
        return pg_send(batch->pg, sql);
    }
    render_into(sql, &bindings, statement);
    return pg_send_for_count(batch->pg, sql);
}

int64_t action_changed(const struct rows *result) {
    if (rows_have(result, "backfill_changed"))
        return rows_integer(result, 0, "backfill_changed");
    return result->affected;
}

bool action_flush(const struct batch *batch, const struct rows *const *results, size_t count) {
    if (pg_flush(batch->scope, batch->pg))
        return true;
    const struct statements *statements = plan_statements(batch->plan);
    for (size_t i = 0; i < count; i++)
        if (!results[i]->tag)
            return plan_blame(batch->scope, batch->plan, &statements->items[i % statements->count]);
    return false;
}

bool action_fail_unchanged(struct batch *batch) {
    batch->unchanged = true;
    return scope_fail(batch->scope, ERROR_ROW,
                      "the update did not change this row, and the job has @expect-all");
}
