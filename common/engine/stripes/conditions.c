#include "engine/stripes/conditions.h"

#include "engine/stripes/conditions.sql.h"
#include "plan/relation.h"

#include <math.h>

enum {
    OLD_SNAPSHOT_MS = 2000,
    FEWEST_XIDS_FOR_A_RATE = 5,
};

// Until the server's own rate has been seen, it is taken for a busy one.
static const double busy_xid_ms = 0.2;

static int64_t snapshot_age_ms(const struct rows *rows, const struct striping *striping) {
    if (rows_text(rows, 0, "held_ms"))
        return rows_integer(rows, 0, "held_ms");
    int64_t xids = rows_integer(rows, 0, "xid") - striping->xid;
    double xid_ms = busy_xid_ms;
    if (xids >= FEWEST_XIDS_FOR_A_RATE)
        xid_ms = (double)(rows_integer(rows, 0, "now_ms") - striping->xid_ms) / (double)xids;
    return llround(rows_number(rows, 0, "held_xids") * xid_ms);
}

bool conditions_read(struct scope *scope, struct pg *pg, const char *table, struct strings assigned,
                     const char *key_column, struct striping *striping, struct conditions *out) {
    const struct rows *rows = pg_query(scope, pg, scope_format(scope, RELATION_TREE "%s", conditions_sql),
                                       table, sql_array(scope, assigned), key_column);
    if (!rows)
        return false;
    if (!striping->xid) {
        striping->xid = rows_integer(rows, 0, "xid");
        striping->xid_ms = rows_integer(rows, 0, "now_ms");
    }
    *out = (struct conditions){.index = rows_text(rows, 0, "index"),
                               .indexed_column = rows_text(rows, 0, "attname"),
                               .holder = rows_text(rows, 0, "pid"),
                               .snapshot_ms = snapshot_age_ms(rows, striping),
                               .cache_pages = rows_integer(rows, 0, "cache_pages"),
                               .checkpoint_pages = rows_integer(rows, 0, "checkpoint_pages"),
                               .readable = rows_flag(rows, 0, "readable"),
                               .key_indexed = rows_flag(rows, 0, "key_indexed")};
    return true;
}

const char *conditions_advice(struct scope *scope, const struct conditions *conditions) {
    if (conditions->index)
        return scope_format(
            scope,
            "index %s on the changed column %s prevents HOT updates; the run would be faster, "
            "and the table smaller, with that index built afterwards",
            conditions->index, conditions->indexed_column);
    if (conditions->holder && conditions->snapshot_ms >= OLD_SNAPSHOT_MS)
        return scope_format(scope,
                            "an old open transaction in process %s prevents HOT updates; the run would be "
                            "faster, and the table smaller, if it ended",
                            conditions->holder);
    return NULL;
}
