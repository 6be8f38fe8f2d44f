#include "store/run_order.h"

#include "util/json.h"

// Names `followers`: the runs that come after run $1, however indirectly.
#define WITH_FOLLOWERS                                                                                       \
    "WITH RECURSIVE links AS MATERIALIZED (SELECT id, unnest(comes_after) AS earlier FROM {schema}.runs),"   \
    " followers (id) AS (SELECT id FROM links WHERE earlier = $1"                                            \
    "  UNION SELECT links.id FROM followers JOIN links ON earlier = followers.id) "

void run_order_save(struct scope *scope, struct pg *pg, const char *id, struct strings earlier) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET comes_after = $2 WHERE id = $1", id,
             sql_array(scope, earlier));
}

void run_order_keep(struct scope *scope, struct pg *pg, const struct run *run, struct strings settled) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs r SET keeps_order = true,"
             " comes_after = comes_after || {schema}.unfinished_before(r, $2, $3) WHERE id = $1",
             run->id, json_get_text(run->plan.origin_session, "search_path"), sql_array(scope, settled));
}

void run_order_recall(struct scope *scope, struct pg *pg, const char *id) {
    pg_later(scope, pg,
             WITH_FOLLOWERS
             "UPDATE {schema}.runs SET comes_after = array_append(comes_after, $1)"
             " WHERE id IN (TABLE followers) AND started_at IS NULL AND $1 <> ALL (comes_after)",
             id);
}

const struct rows *run_order_read_awaited(struct scope *scope, struct pg *pg, const char *id) {
    return pg_query(scope, pg,
                    "SELECT awaited.* FROM {schema}.runs r, {schema}.awaited_runs(comes_after) awaited"
                    " WHERE r.id = $1 AND comes_after <> '{}'",
                    id);
}

const struct rows *run_order_read_obstacles(struct scope *scope, struct pg *pg, struct strings ids) {
    return pg_query(scope, pg, "SELECT job FROM {schema}.obstacles($1)", sql_array(scope, ids));
}

const struct rows *run_order_read_running_followers(struct scope *scope, struct pg *pg,
                                                    const struct run *run) {
    return pg_query(scope, pg,
                    WITH_FOLLOWERS "SELECT job FROM {schema}.runs WHERE state = 'running'"
                                   " AND (id IN (TABLE followers) OR plan->'after' ? $2)",
                    run->id, run->plan.job.name);
}

const struct rows *run_order_read_with_awaited(struct scope *scope, struct pg *pg, struct strings ids) {
    return pg_query(scope, pg,
                    "WITH RECURSIVE wanted (id) AS (SELECT unnest($1::text[]) UNION"
                    " SELECT awaited.id FROM wanted JOIN {schema}.runs r USING (id),"
                    " {schema}.awaited_runs(comes_after) awaited WHERE r.active AND awaited.active)"
                    " SELECT id FROM wanted JOIN {schema}.runs USING (id) ORDER BY number",
                    sql_array(scope, ids));
}

const struct rows *run_order_read_migrations(struct scope *scope, struct pg *pg) {
    return pg_query(scope, pg,
                    "SELECT id, r.state FROM {schema}.runs r JOIN {schema}.latest_runs USING (id)"
                    " WHERE keeps_order");
}
