#include "support/counters.h"

#include "support/fixture.h"
#include "support/programs.h"
#include "util/json.h"

#include <inttypes.h>

const char *counters_sql(int64_t rows) {
    return formatted("CREATE TABLE counters (id bigint PRIMARY KEY, n int NOT NULL DEFAULT 0);"
                     "INSERT INTO counters SELECT generate_series(1, %" PRId64 ");"
                     "ANALYZE counters",
                     rows);
}

void counters_create(int64_t rows) {
    db_exec(counters_sql(rows));
    write_bump_job("counters", "");
}

void write_bump_job(const char *table, const char *lines) {
    write_job("bump",
              formatted("-- @table %s\n%s\nUPDATE %s SET n = n + 1 WHERE :batch;\n", table, lines, table));
}

const char *counter_values(const char *table) {
    return db_value(formatted("SELECT array_to_string(array_agg(DISTINCT n), ',', 'NULL') FROM %s", table));
}

const char *bump_tally(void) {
    const json_t *run = status_of("bump");
    return formatted("%s, %" PRId64 " scanned, %" PRId64 " changed, %" PRId64 " skipped",
                     json_get_text(run, "state"), json_get_integer(run, "rows_scanned"),
                     json_get_integer(run, "rows_changed"), json_get_integer(run, "rows_skipped"));
}

const char *bumped_tally(const char *table) {
    const char *rows = db_value(formatted("SELECT count(*) FROM %s", table));
    return formatted("n is 1: succeeded, %s scanned, %s changed, 0 skipped", rows, rows);
}

void await_updates_counted(const char *table, int64_t rows) {
    await_db("SELECT count(*) FROM pg_stat_activity WHERE application_name = 'pgbackfill'", "0");
    const char *updates = formatted("SELECT n_tup_upd FROM pg_stat_user_tables WHERE relname = '%s'", table);
    await_that(db_number(updates) >= rows, "the updates of %s to be counted", table);
}
