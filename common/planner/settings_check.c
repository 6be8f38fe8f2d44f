#include "planner/settings_check.h"

#include "job/settings.h"
#include "util/json.h"

static bool refuse(struct scope *scope, const char *setting) {
    scope_blame_user(scope);
    return scope_explain(scope, "%s", setting);
}

// A time of day alone is the next time that the clock shows it.
static bool fix_at(struct scope *scope, struct pg *pg, json_t *given, const char *at) {
    struct sql *moment = pg_own(scope, pg,
                                "SELECT CASE WHEN $1 ~ '^[0-9]?[0-9]:[0-9][0-9]$'"
                                " THEN (current_date + ($1::time < localtime)::int + $1::time)::timestamptz"
                                " ELSE $1::timestamptz END",
                                at);
    const struct rows *rows = pg_fetch_exact(scope, pg, moment, 0);
    if (rows)
        json_object_set_new(given, "at", json_from_text(rows_first(rows)));
    return rows || refuse(scope, "at");
}

static bool check_throttle(struct scope *scope, struct pg *pg, const char *query) {
    const struct rows *rows = pg_describe(scope, pg, sql_new(scope, "%s", query));
    if (rows && (rows->width != 1 || rows->fields->type != TYPE_BOOLEAN))
        return scope_fail(scope, ERROR_USAGE, "throttle: the query must give one boolean");
    return rows || refuse(scope, "throttle");
}

bool settings_check(struct scope *scope, struct pg *pg, json_t *given) {
    struct settings settings;
    if (!settings_read(scope, given, &settings))
        return false;
    if (settings.window.zone && !pg_query(scope, pg, "SELECT now() AT TIME ZONE $1", settings.window.zone))
        return refuse(scope, "window");
    return (!settings.throttle || check_throttle(scope, pg, settings.throttle)) &&
           (!settings.at || fix_at(scope, pg, given, settings.at));
}
