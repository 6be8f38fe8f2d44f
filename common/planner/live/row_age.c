#include "planner/live/row_age.h"

#include "planner/rewrite/parts.h"

bool row_age_is_known(struct compiler *compiler, const struct table *table) {
    return table_holds_rows(table) && !table->is_foreign && compiler_may_read(compiler, table);
}

const char *row_age_mark(struct compiler *compiler, struct parts *parts) {
    return parts_add_to(compiler, parts,
                        "SELECT (txid_snapshot_xmin(txid_current_snapshot()) % 4294967296)::text::xid", NULL,
                        NULL);
}

// At READ COMMITTED, a version may be younger than the batch's own transaction.
const char *row_age_is_newer(struct scope *scope, const char *mark, const char *alias) {
    return scope_format(scope, "age(%s.xmin) BETWEEN -1000000 AND (SELECT age(backfill_1) FROM %s)", alias,
                        mark);
}
