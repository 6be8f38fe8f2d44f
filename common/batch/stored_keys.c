#include "batch/stored_keys.h"

void stored_keys_add_rows(struct sql *sql, const struct batch *batch) {
    struct walk walk = walk_job(batch->pg, batch->plan, batch->tenant);
    walk.keyset.nullable = false;
    walk.bindings.range = &batch->range;
    walk_add_rows(sql, &walk, &(struct range){0}, false);
    sql_add(sql, " AND ");
    render_membership(sql, &walk.bindings, walk.keyset.alias);
}
