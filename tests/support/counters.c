#include "support/counters.h"

#include "support/fixture.h"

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
