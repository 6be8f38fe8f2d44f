#include "store/completion.h"

static bool allow(struct scope *scope, struct pg *pg, const char *run, const char *duration) {
    pg_begin(scope, pg, (struct transaction){0});
    pg_later(
        scope, pg,
        "INSERT INTO {schema}.completions AS given VALUES ($1, coalesce(clock_timestamp() + $2::interval, 'infinity'))"
        " ON CONFLICT (run_id) DO UPDATE SET until = greatest(given.until, excluded.until)",
        run, duration);
    return pg_commit(scope, pg);
}

bool completion_give(struct scope *scope, struct pg *pg, const char *run) {
    return allow(scope, pg, run, NULL);
}

bool completion_lend(struct scope *scope, struct pg *pg, const char *run) {
    return allow(scope, pg, run, "7 s");
}

bool completion_is_allowed(struct scope *scope, struct pg *pg, const struct run *run, bool *allowed) {
    const struct rows *given = pg_query(
        scope, pg,
        "SELECT FROM {schema}.completions WHERE run_id = $1 AND until > clock_timestamp() AND (until = 'infinity' OR NOT $2)",
        run->id, sql_integer(scope, run->settings.manual_completion));
    *allowed = given && given->count;
    return given != NULL;
}

void completion_keep_earlier_runs(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(scope, pg, "SELECT {schema}.follow_type_changes(r) FROM {schema}.runs r WHERE id = $1", run);
}
