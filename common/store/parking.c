#include "store/parking.h"

bool parking_prepare(struct scope *scope, struct pg *pg, const char *run, struct parking *parking) {
    static const char sql[] = "SELECT parked_on IS NOT DISTINCT FROM $2::text AND " PARKING_HOLDS " AS holds,"
                              " " PARKING_MARK("$2") " AS mark FROM {schema}.runs r WHERE id = $1";
    const struct rows *rows = pg_query(scope, pg, sql, run, parking->job);
    if (!rows)
        return false;
    parking->mark = rows_text(rows, 0, "mark");
    parking->holds = rows_flag(rows, 0, "holds");
    return true;
}

const struct rows *parking_save(struct scope *scope, struct pg *pg, const char *run, struct parking parking) {
    return pg_later(scope, pg,
                    "UPDATE {schema}.runs r SET parked_on = $2, parked_mark = $3,"
                    " parked_until = clock_timestamp() + $4::bigint * interval '1 ms'"
                    " WHERE id = $1 RETURNING parked_mark = " PARKING_MARK("$2"),
                    run, parking.job, parking.mark, sql_integer(scope, parking.ms));
}
