#include "planner/live/row_age.h"

#include "planner/rewrite/parts.h"

bool row_age_is_known(struct compiler *compiler, const struct table *table) {
    return table_holds_rows(table) && !table->is_foreign && compiler_may_read(compiler, table);
}

// The snapshot does not list subtransactions, so the recent ones that are still open are looked up.
static const char mark_sql[] =
    "SELECT (txid_snapshot_xmax(taken) % 4294967296)::text::xid, ARRAY("
    " SELECT (open % 4294967296)::text::xid FROM (SELECT txid_snapshot_xip(taken) UNION SELECT recent"
    " FROM generate_series(greatest(txid_snapshot_xmin(taken), txid_snapshot_xmax(taken) - 100000), txid_snapshot_xmax(taken) - 1) recent"
    " WHERE txid_status(recent) = 'in progress') numbers (open)) FROM txid_current_snapshot() taken";

// It is stored before the others, which may take hours.
const char *row_age_mark(struct compiler *compiler, struct parts *parts) {
    struct parts reordered = {0};
    const char *mark = parts_add_to(compiler, &reordered, mark_sql, NULL, NULL);
    parts_move(compiler->scope, parts, &reordered);
    *parts = reordered;
    return mark;
}

// At READ COMMITTED, a version may be younger than the batch's own transaction.
const char *row_age_is_newer(struct scope *scope, const char *mark, const char *alias) {
    return scope_format(
        scope,
        "(age(%1$s.xmin) BETWEEN -1000000 AND (SELECT age(backfill_1) FROM %2$s) OR %1$s.xmin = ANY ((SELECT backfill_2 FROM %2$s)::xid[]))",
        alias, mark);
}
