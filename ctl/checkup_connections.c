// Whether a database has room for the connections that the workers may open.
#include "checkup.h"

#include "engine/gate/long_work.h"
#include "engine/seat.h"
#include "util/json.h"
#include "util/number.h"

#include <inttypes.h>

// `room` is what other sessions leave under the tightest limit: the server's, the role's or the database's.
static const char room_sql[] =
    "SELECT least(server, role, database) AS connections,"
    " least(server - reserved - count(pid), role - count(pid) FILTER (WHERE usename = session_user),"
    "       database - count(pid) FILTER (WHERE datname = current_database())) AS room"
    " FROM (SELECT current_setting('max_connections')::int AS server,"
    "   current_setting('superuser_reserved_connections')::int"
    "     + coalesce(current_setting('reserved_connections', true)::int, 0) AS reserved,"
    "   (SELECT nullif(rolconnlimit, -1) FROM pg_roles WHERE rolname = session_user) AS role,"
    "   (SELECT nullif(datconnlimit, -1) FROM pg_database WHERE datname = current_database()) AS database) limits"
    " LEFT JOIN pg_stat_activity ON datid IS NOT NULL AND usesysid IS NOT NULL AND NOT {own_session}"
    " GROUP BY server, reserved, role, database";

// Of a new run, or of one that is active and has asked for more.
static int64_t highest_limit(const struct checkup *checkup, const struct database *database,
                             int64_t connections) {
    int64_t highest = seat_limit(&(struct settings){0}, connections);
    for (size_t i = 0; i < json_array_size(checkup->runs); i++) {
        const json_t *run = json_array_get(checkup->runs, i);
        struct settings settings;
        if (json_get_flag(run, "active") && servers_database_of(checkup->servers, run) == database &&
            settings_read(checkup->scope, json_object_get(run, "settings"), &settings))
            highest = number_most(highest, seat_limit(&settings, connections));
    }
    return highest;
}

// Each worker has one to look for runs, and one with which it asks for a seat. Long work takes two.
static int64_t count_needed(struct roster roster, const char *database, int64_t seats) {
    int64_t workers = 0;
    int64_t slots = 0;
    for (size_t i = 0; i < roster.count; i++) {
        if (strings_contain(roster.items[i].databases, database)) {
            workers++;
            slots += roster.items[i].concurrency;
        }
    }
    return workers ? workers + number_least(slots, seats + workers) + 2 * (int64_t)LONG_WORK_AT_A_TIME : 0;
}

void checkup_connections(struct checkup *checkup, const struct database *database, struct roster roster) {
    const struct rows *rows = pg_query(checkup->scope, database->pg, room_sql);
    if (!rows) {
        checkup_note(checkup, VERDICT_WARNING, "%s", checkup->scope->error.message);
        return;
    }
    int64_t room = number_most(rows_integer(rows, 0, "room"), 0);
    int64_t seats = highest_limit(checkup, database, rows_integer(rows, 0, "connections"));
    int64_t needed = count_needed(roster, database->name, seats);
    const char *budget = scope_format(checkup->scope,
                                      "for %" PRId64 " batches at a time they may open %" PRId64
                                      " connections to database %s, which has room for %" PRId64,
                                      seats, needed, database->name, room);
    if (needed > room)
        checkup_note(checkup, VERDICT_WARNING,
                     "%s; run fewer workers, lower max-batches or --concurrency, or use a pooler", budget);
    else if (needed)
        checkup_note(checkup, VERDICT_OK, "%s", budget);
}
