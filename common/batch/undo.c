#include "batch/undo.h"

#include "batch/guard.h"
#include "plan/run_table.h"
#include "render/session.h"

// `prefix_1, prefix_2, ...`, one for each of `columns`.
static const char *numbered(struct scope *scope, struct columns columns, const char *prefix) {
    struct text list = {.scope = scope};
    for (size_t i = 0; i < columns.count; i++) {
        text_separate(&list, ", ");
        text_format(&list, "%s_%zu", prefix, i + 1);
    }
    return text_string(&list);
}

// Adds `, alias."a" AS prefix_1, alias."b" AS prefix_2, ...`.
static void add_numbered(struct sql *sql, struct columns columns, const char *alias, const char *prefix) {
    for (size_t i = 0; i < columns.count; i++)
        sql_add(sql, ", %s.%s AS %s_%zu", alias, sql_name(sql->text.scope, columns.items[i].name), prefix,
                i + 1);
}

void undo_create_table(struct scope *scope, struct pg *pg, const struct plan *plan) {
    struct sql *sql =
        sql_new(scope, "SELECT %s, 0::bigint AS backfill_order", columns_list(scope, plan->undo.key, NULL));
    add_numbered(sql, plan->undo.columns, "source", "backfill_old");
    if (!plan->undo.deletes)
        add_numbered(sql, plan->undo.columns, "source", "backfill_new");
    sql_add(sql, " FROM %s source", plan->undo.table);
    pg_send(pg, run_table_create(pg, run_table_name(scope, pg, "undo", plan->run), sql, false));
}

void undo_create_index(struct scope *scope, struct pg *pg, const struct plan *plan) {
    const char *table = run_table_name(scope, pg, "undo", plan->run);
    pg_send(pg, run_table_sql(scope, "CREATE INDEX ON %s (%s)", table,
                              columns_list(scope, plan->undo.key, NULL)));
    pg_send(pg, run_table_sql(scope, "ANALYZE %s", table));
}

// The rest of a statement sees the table as it was before, which is where the old values come from.
void undo_add_keeping(struct sql *sql, const struct batch *batch, const char *alias) {
    const struct plan *plan = batch->plan;
    struct scope *scope = sql->text.scope;
    const char *key = numbered(scope, plan->undo.key, "backfill_written.backfill_key");
    const char *values = numbered(scope, plan->undo.columns, "backfill_written.backfill_value");
    add_numbered(sql, plan->undo.key, alias, "backfill_key");
    add_numbered(sql, plan->undo.columns, alias, "backfill_value");
    sql_add(sql, "), backfill_kept AS (INSERT INTO %s SELECT %s, (SELECT nextval(",
            run_table_name(scope, batch->pg, "undo", plan->run), key);
    sql_bind(sql, scope_format(scope, "%s.undo_order", pg_schema(batch->pg)), "regclass");
    if (plan->undo.deletes)
        sql_add(sql, ")), %s FROM backfill_written", values);
    else
        sql_add(sql, ")), %s, %s FROM backfill_written JOIN %s backfill_before ON (%s) = (%s)",
                columns_list(scope, plan->undo.columns, "backfill_before"), values, plan->undo.table,
                columns_list(scope, plan->undo.key, "backfill_before"), key);
}

// A row goes back to what it held before the last unbroken chain of the run's own writes: where the
// application wrote between two of them, its value is the one to keep. Texts are compared, because some types
// have no equality, and others hold different values to be equal.
static void add_restore_values(struct sql *sql, const struct batch *batch, const struct walk *walk) {
    const struct plan *plan = batch->plan;
    struct scope *scope = batch->scope;
    const char *key = columns_list(scope, plan->undo.key, NULL);
    const char *old = numbered(scope, plan->undo.columns, "backfill_old");
    const char *written = scope_format(scope, "ROW(%s)::text COLLATE \"C\"",
                                       numbered(scope, plan->undo.columns, "backfill_new"));
    sql_add(sql,
            "WITH wanted AS (SELECT DISTINCT ON (%s) * FROM (SELECT %s, backfill_order, %s,"
            " ROW(%s)::text IS DISTINCT FROM lead(%s) OVER latest AS backfill_opens,"
            " first_value(%s) OVER latest AS backfill_written",
            key, key, old, old, written, written);
    walk_add_rows(sql, walk, &batch->range, false);
    sql_add(sql,
            " WINDOW latest AS (PARTITION BY %s ORDER BY backfill_order DESC)) entries"
            " WHERE backfill_opens ORDER BY %s, backfill_order DESC),",
            key, key);
    const char *target_key = columns_list(scope, plan->undo.key, "target");
    sql_add(sql,
            " restored AS (UPDATE %s target SET (%s) = ROW(%s) FROM wanted"
            " WHERE (%s) = (%s) AND ROW(%s)::text = backfill_written RETURNING %s)",
            plan->undo.table, columns_list(scope, plan->undo.columns, NULL), old, target_key,
            columns_list(scope, plan->undo.key, "wanted"), columns_list(scope, plan->undo.columns, "target"),
            target_key);
}

static void add_restore_rows(struct sql *sql, const struct batch *batch, const struct walk *walk) {
    const struct plan *plan = batch->plan;
    struct scope *scope = batch->scope;
    const char *key = columns_list(scope, plan->undo.key, NULL);
    sql_add(sql, "WITH wanted AS (SELECT DISTINCT ON (%s) *", key);
    walk_add_rows(sql, walk, &batch->range, false);
    sql_add(sql,
            " ORDER BY %s, backfill_order DESC), restored AS (INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE"
            " SELECT %s FROM wanted",
            key, plan->undo.table, columns_list(scope, plan->undo.columns, NULL),
            numbered(scope, plan->undo.columns, "backfill_old"));
    if (plan->undo.defers)
        sql_add(sql, " WHERE NOT EXISTS (SELECT FROM %s target WHERE (%s) = (%s))", plan->undo.table,
                columns_list(scope, plan->undo.key, "target"), columns_list(scope, plan->undo.key, "wanted"));
    sql_add(sql, "%s RETURNING %s)", plan->undo.defers ? "" : " ON CONFLICT DO NOTHING", key);
}

// Gives the count in each row, and the keys that were left; or one row of NULL keys if none was.
static bool restore(struct batch *batch) {
    const struct plan *plan = batch->plan;
    const char *key = columns_list(batch->scope, plan->undo.key, NULL);
    session_replay_sets(batch->scope, batch->pg, plan);
    pg_use_exact_text(batch->scope, batch->pg);
    struct sql *sql = sql_new(batch->scope, "%s", "");
    if (plan->undo.deletes)
        add_restore_rows(sql, batch, &batch->walk);
    else
        add_restore_values(sql, batch, &batch->walk);
    sql_add(
        sql,
        " SELECT %s, backfill_count FROM (SELECT count(*) AS backfill_count FROM restored) counted"
        " LEFT JOIN (SELECT %s FROM wanted EXCEPT SELECT %s FROM restored) left_alone ON true ORDER BY %s",
        key, key, key, key);
    struct counts counts = {0};
    if (batch->watch_hot)
        counts.before = guard_send_counts(batch);
    struct rows *left = pg_send(batch->pg, sql);
    if (batch->watch_hot)
        counts.after = guard_send_counts(batch);
    if (!pg_flush(batch->scope, batch->pg))
        return false;
    if (batch->watch_hot) {
        batch->updated = counts_gain(counts, "updated");
        batch->hot = counts_gain(counts, "hot");
    }
    batch->changed = rows_integer(left, 0, "backfill_count");
    left->width = plan->undo.key.count;
    left->count = rows_first(left) ? left->count : 0;
    batch->flagged = (int64_t)left->count;
    batch->keys = left;
    return true;
}

const struct pair undo_pair = {.query = batch_bound, .update = restore};
