#include "store/lane_plans.h"

#define THIS_LANE " WHERE run_id = $1 AND lane = $2"

bool lane_plan_load(struct scope *scope, const json_t *stored, struct run *run) {
    struct plan list = run->plan;
    if (!stored)
        return true;
    if (!plan_load(scope, list.job.name, plan_kind(&list), list.job.source, list.values, stored, &run->plan))
        return false;
    run->plan.run = run->id;
    run->plan.now = list.now;
    return true;
}

bool lane_plan_read(struct scope *scope, struct pg *pg, const char *run, int lane, struct lane_plan *out) {
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT plan, fingerprint, step, batches = 0 AND rows_scanned = 0 AS untouched"
                 " FROM {schema}.lanes" THIS_LANE,
                 run, sql_integer(scope, lane));
    if (!rows)
        return false;
    *out = (struct lane_plan){rows_json(scope, rows, 0, "plan"), rows_json(scope, rows, 0, "fingerprint"),
                              rows_integer(rows, 0, "step"), rows_flag(rows, 0, "untouched")};
    return true;
}

void lane_plan_save(struct scope *scope, struct pg *pg, const char *run, int lane, const json_t *plan,
                    int64_t step) {
    pg_later(scope, pg,
             "UPDATE {schema}.lanes SET plan = $3, step = $4, fingerprint = fingerprint - 'digest'" THIS_LANE,
             run, sql_integer(scope, lane), json_print(scope, plan), sql_integer(scope, step));
}

void lane_plan_save_fingerprint(struct scope *scope, struct pg *pg, const char *run, int lane,
                                const json_t *fingerprint) {
    pg_later(scope, pg, "UPDATE {schema}.lanes SET fingerprint = $3" THIS_LANE, run, sql_integer(scope, lane),
             json_print(scope, fingerprint));
}

void lane_plan_enter_next_step(struct scope *scope, struct pg *pg, const char *run, int lane,
                               int64_t distance) {
    pg_later(scope, pg,
             "UPDATE {schema}.lanes SET step = step + $3, fingerprint = fingerprint - 'digest'" THIS_LANE,
             run, sql_integer(scope, lane), sql_integer(scope, distance));
}

void lane_plans_outdate(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(
        scope, pg,
        "UPDATE {schema}.lanes SET plan = plan || '{\"outdated\": true}' WHERE run_id = $1 AND plan IS NOT NULL",
        run);
}
