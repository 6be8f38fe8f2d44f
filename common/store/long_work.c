#include "store/long_work.h"

void long_work_note(struct scope *scope, struct pg *pg, const struct turn *turn, enum lane_hold hold,
                    const char *reason) {
    pg_later(scope, pg,
             "INSERT INTO {schema}.long_work VALUES ($1, $2, $3, $4, clock_timestamp() + interval '4 s')"
             " ON CONFLICT (run_id, lane) DO UPDATE"
             " SET hold = excluded.hold, reason = excluded.reason, valid_until = excluded.valid_until",
             turn->run, sql_integer(scope, turn->lane), lane_hold_name(hold), reason);
}

void long_work_forget(struct scope *scope, struct pg *pg, const struct turn *turn) {
    pg_later(scope, pg, "DELETE FROM {schema}.long_work WHERE run_id = $1 AND lane = $2", turn->run,
             sql_integer(scope, turn->lane));
}

bool long_work_count_others(struct scope *scope, struct pg *pg, const char *run, int lane, int64_t *count) {
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT count(*) FROM {schema}.long_work"
                 " WHERE valid_until > clock_timestamp() AND (run_id <> $1 OR lane <> $2)",
                 run, sql_integer(scope, lane));
    *count = rows ? rows_integer(rows, 0, "count") : 0;
    return rows != NULL;
}
