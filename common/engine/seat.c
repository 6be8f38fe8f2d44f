#include "engine/seat.h"

#include "pg/own_sessions.h"
#include "util/number.h"

enum {
    USUAL_SEATS = 8,
    FEWEST_SEATS = 2,
    CONNECTIONS_PER_SEAT = 4,
};

// Work that has turned out to be long has a limit of its own, and must not keep batches out for hours. An
// index build, which shows as waiting, has no seat.
static const char take_sql[] =
    "SELECT (SELECT seat FROM (SELECT generate_series(1, 100000) AS seat) seats"
    "        WHERE pg_try_advisory_xact_lock($1::int, seat) LIMIT 1) AS seat,"
    " (SELECT count(*) FROM {schema}.long_work"
    "  WHERE valid_until > clock_timestamp() AND hold IS DISTINCT FROM 'waiting') AS long_work,"
    " least(current_setting('max_connections')::int,"
    "  (SELECT nullif(rolconnlimit, -1) FROM pg_roles WHERE rolname = session_user),"
    "  (SELECT nullif(datconnlimit, -1) FROM pg_database WHERE datname = current_database())) AS connections";

const struct rows *seat_take(struct scope *scope, struct pg *pg) {
    return pg_later(scope, pg, take_sql, OWN_LOCK_CLASS);
}

int64_t seat_limit(const struct settings *settings, int64_t connections) {
    if (settings->max_batches)
        return settings->max_batches;
    int64_t affordable = number_most(connections / CONNECTIONS_PER_SEAT, FEWEST_SEATS);
    return number_least(number_most(USUAL_SEATS, settings->lanes), affordable);
}

int64_t seat_count_spare(const struct rows *taken, const struct settings *settings) {
    return seat_limit(settings, rows_integer(taken, 0, "connections")) + rows_integer(taken, 0, "long_work") -
           rows_integer(taken, 0, "seat");
}
