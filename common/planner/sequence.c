#include "planner/sequence.h"

// Rows that were loaded with their keys leave the sequence behind. The maximum is read first, as the
// application may be inserting. A sequence that may not be read counts as behind.
bool sequence_is_ahead(struct scope *scope, struct pg *pg, const struct table *table, const char *column,
                       bool *ahead) {
    *ahead = false;
    if (!table_column(table, column) || !table_column(table, column)->serial)
        return true;
    struct sql *sql = sql_new(scope,
                              "SELECT FROM (SELECT max(%s) AS highest FROM %s) keys WHERE highest IS NULL"
                              " OR highest <= pg_sequence_last_value(pg_get_serial_sequence(",
                              sql_name(scope, column), table->name);
    sql_bind(sql, table->name, "text");
    sql_add(sql, ", ");
    sql_bind(sql, column, "text");
    sql_add(sql, "))");
    struct rows *rows;
    if (!pg_attempt(scope, pg, sql, &rows))
        return false;
    *ahead = rows && rows->count;
    return true;
}
