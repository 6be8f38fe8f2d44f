#include "store/turns.h"

#include "store/parking.h"
#include "util/json.h"

#define TURNS_OF(runs)                                                                                          \
    "SELECT job, id, coalesce(settings->>'queue', 'default') AS queue, lane, next_seq AS seq, cursor, attempt," \
    " " PARKING_HOLDS " AS parked FROM {schema}.runs r, LATERAL (SELECT * FROM {schema}.lanes"                  \
    "   WHERE run_id = id AND lanes.state = 'open' ORDER BY queued_at, lane LIMIT 1000) open_lanes"             \
    " WHERE active AND " runs " ORDER BY number, lane"

// With many runs, the server would take a second to compile the query.
static bool add_turns(struct scope *scope, struct pg *pg, struct sql *query, struct turns *turns) {
    pg_later(scope, pg, "SELECT set_config('jit', 'off', true)");
    const struct rows *rows = pg_run(scope, pg, query);
    for (size_t i = 0; rows && i < rows->count; i++)
        *SCOPE_PUSH(scope, turns->items, turns->count) = (struct turn){
            .job = rows_text(rows, i, "job"),
            .run = rows_text(rows, i, "id"),
            .queue = rows_text(rows, i, "queue"),
            .lane = (int)rows_integer(rows, i, "lane"),
            .seq = rows_integer(rows, i, "seq"),
            .cursor = json_to_strings(scope, rows_json(scope, rows, i, "cursor")),
            .attempt = (int)rows_integer(rows, i, "attempt"),
            .parked = rows_flag(rows, i, "parked"),
        };
    return rows != NULL;
}

bool turns_list(struct scope *scope, struct pg *pg, const char *run, struct turns *out) {
    *out = (struct turns){0};
    if (run)
        return add_turns(scope, pg, pg_own(scope, pg, TURNS_OF("id = $1"), run), out);
    return add_turns(scope, pg, pg_own(scope, pg, TURNS_OF("true")), out);
}

bool turns_add_followers(struct scope *scope, struct pg *pg, const char *job, struct turns *turns) {
    return add_turns(scope, pg, pg_own(scope, pg, TURNS_OF("parked_on = $1"), job), turns);
}
