#include "store/turns.h"

#include "util/json.h"

bool turns_list(struct scope *scope, struct pg *pg, const char *run, struct turns *out) {
    const struct rows *rows = pg_query(
        scope, pg,
        "SELECT job, id, coalesce(settings->>'queue', 'default') AS queue, lane, next_seq AS seq, cursor, attempt"
        " FROM {schema}.runs, LATERAL (SELECT * FROM {schema}.lanes"
        "   WHERE run_id = id AND lanes.state = 'open' ORDER BY queued_at, lane LIMIT 1000) open_lanes"
        " WHERE active AND ($1::text IS NULL OR id = $1) ORDER BY number, lane",
        run);
    *out = (struct turns){0};
    for (size_t i = 0; rows && i < rows->count; i++)
        *SCOPE_PUSH(scope, out->items, out->count) = (struct turn){
            .job = rows_text(rows, i, "job"),
            .run = rows_text(rows, i, "id"),
            .queue = rows_text(rows, i, "queue"),
            .lane = (int)rows_integer(rows, i, "lane"),
            .seq = rows_integer(rows, i, "seq"),
            .cursor = json_to_strings(scope, rows_json(scope, rows, i, "cursor")),
            .attempt = (int)rows_integer(rows, i, "attempt"),
        };
    return rows != NULL;
}
