#include "pg/pages.h"

#include "pg/state.h"

#include <inttypes.h>

// Before PostgreSQL 14 a range of ctid reads the whole table, so each place that a row could have is named. A
// page's header takes 24 bytes, and a row 28 or more.
const char *pg_on_pages(struct scope *scope, const struct pg *pg, int64_t first, int64_t end) {
    if (PQserverVersion(pg->connection) >= 140000)
        return scope_format(scope, "ctid >= '(%" PRId64 ",0)' AND ctid < '(%" PRId64 ",0)'", first, end);
    return scope_format(scope,
                        "ctid = ANY (ARRAY(SELECT format('(%%s,%%s)', page, item)::tid"
                        " FROM generate_series(%" PRId64 ", %" PRId64 ") page,"
                        " generate_series(1, (current_setting('block_size')::int - 24) / 28) item))",
                        first, end - 1);
}
