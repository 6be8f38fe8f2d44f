#include "engine/stripes/conditions.h"

#include "catalog/relation.h"
#include "engine/stripes/conditions.sql.h"

#include <math.h>

enum {
    OLD_SNAPSHOT_MS = 2000,
    FEWEST_XIDS_FOR_A_RATE = 5,
};

// Until the server's own rate has been seen, it is taken for a busy one.
static const double busy_xid_ms = 0.2;

// About how long the server takes for so many transactions.
static int64_t xids_to_ms(const struct rows *rows, const struct striping *striping, int64_t age) {
    int64_t xids = rows_integer(rows, 0, "xid") - striping->xid;
    double xid_ms = busy_xid_ms;
    if (xids >= FEWEST_XIDS_FOR_A_RATE)
        xid_ms = (double)(rows_integer(rows, 0, "now_ms") - striping->xid_ms) / (double)xids;
    return llround((double)age * xid_ms);
}

static bool read_slots(struct scope *scope, struct pg *pg, const struct rows *rows,
                       const struct striping *striping, struct conditions *conditions) {
    const struct rows *slots = pg_query(scope, pg, CONDITIONS_SLOT_AGE);
    if (!slots)
        return false;
    conditions->slot_holds = rows_first(slots) != NULL;
    int64_t age_ms = xids_to_ms(rows, striping, rows_integer(slots, 0, "max"));
    if (age_ms > conditions->snapshot_ms) {
        conditions->snapshot_ms = age_ms;
        conditions->holder = NULL;
    }
    return true;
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
                               .snapshot_ms = rows_integer(rows, 0, "held_ms"),
                               .cache_pages = rows_integer(rows, 0, "cache_pages"),
                               .checkpoint_pages = rows_integer(rows, 0, "checkpoint_pages"),
                               .readable = rows_flag(rows, 0, "readable"),
                               .key_indexed = rows_flag(rows, 0, "key_indexed"),
                               .quick_lookups = rows_flag(rows, 0, "quick_lookups")};
    if (!rows_text(rows, 0, "held_ms"))
        out->snapshot_ms = xids_to_ms(rows, striping, rows_integer(rows, 0, "held_xids"));
    return !rows_flag(rows, 0, "slots_visible") || read_slots(scope, pg, rows, striping, out);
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
    if (conditions->slot_holds && conditions->snapshot_ms >= OLD_SNAPSHOT_MS)
        return "an old snapshot on a standby, kept by its replication slot, prevents HOT updates; the run would be faster, and the table smaller, if it ended";
    return NULL;
}
