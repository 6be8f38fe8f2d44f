#include "plan/lookups.h"

// Without statistics, each value is expected of one row in 200.
void lookups_favour(struct sql *sql, const char *integer) {
    sql_add(sql, " AND (%s & 15) IN (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)", integer);
}
