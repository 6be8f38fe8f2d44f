#include "plan/run_table.h"

#include "pg/alone.h"

#include <inttypes.h>

#define DISCARDED "'pgbackfill no longer needs this table'"

const char *run_table_name(struct scope *scope, const struct pg *pg, const char *kind, const char *run) {
    return scope_format(scope, "%s.%s", pg_schema(pg),
                        sql_name(scope, scope_format(scope, "%s_%s", kind, run)));
}

const char *run_tables_owner(const struct plan *plan) {
    return plan->storage ? plan->storage : plan->run;
}

const char *run_table_of_step(struct scope *scope, const struct pg *pg, const char *kind,
                              const struct plan *plan) {
    if (plan->step.number)
        kind = scope_format(scope, "%s_%" PRId64, kind, plan->step.number);
    return run_table_name(scope, pg, kind, run_tables_owner(plan));
}

struct sql *run_table_sql(struct scope *scope, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    struct sql *sql = sql_new(scope, "%s", scope_vformat(scope, format, arguments));
    va_end(arguments);
    sql->on_our_tables = true;
    return sql;
}

static struct sql *around(const char *before, const struct sql *query, const char *after) {
    struct sql *sql = sql_new(query->text.scope, "%s %s\n%s", before, text_string(&query->text), after);
    sql->values = query->values;
    return sql;
}

void run_table_grant(struct scope *scope, struct pg *pg, const char *table, const char *role) {
    if (role)
        pg_send(pg, run_table_sql(scope, "GRANT SELECT, INSERT ON %s TO %s", table, sql_name(scope, role)));
}

// A job's caller may make no tables in our schema, and its query must not run as our role.
static struct sql *create(struct pg *pg, const char *table, bool unlogged, const struct sql *query,
                          bool filled) {
    struct scope *scope = query->text.scope;
    const char *head = scope_format(scope, "CREATE %s %s", unlogged ? "UNLOGGED TABLE" : "TABLE", table);
    const char *options = unlogged ? "WITH (autovacuum_enabled = off)" : "";
    if (!pg_caller(pg))
        return around(scope_format(scope, "%s %s AS", head, options), query,
                      filled ? "WITH DATA" : "WITH NO DATA");
    pg_send(pg, around("CREATE TEMP TABLE backfill_columns AS", query, "WITH NO DATA"));
    pg_send(pg, run_table_sql(scope, "%s (LIKE pg_temp.backfill_columns) %s", head, options));
    run_table_grant(scope, pg, table, pg_caller(pg));
    struct sql *drop = sql_new(scope, "DROP TABLE pg_temp.backfill_columns");
    if (!filled)
        return drop;
    pg_send(pg, drop);
    return around(scope_format(scope, "INSERT INTO %s", table), query, "");
}

struct sql *run_table_create(struct pg *pg, const char *table, const struct sql *query, bool filled) {
    return create(pg, table, false, query, filled);
}

struct sql *run_table_stage(struct pg *pg, const char *table, const struct sql *query, bool filled) {
    return create(pg, table, !pg_is_rehearsing(pg), query, filled);
}

void run_tables_secure(struct scope *scope, struct pg *pg, const char *run) {
    if (!pg_is_rehearsing(pg))
        pg_later(scope, pg, "SELECT {schema}.secure_run($1)", run);
}

const struct rows *run_tables_list(struct scope *scope, struct pg *pg, const char *run) {
    return pg_query(scope, pg,
                    "SELECT format('%s.%I', $1::text, relname) AS name, pg_total_relation_size(oid) AS bytes"
                    " FROM pg_class WHERE relkind = 'r' AND right(relname, length($2) + 1) = '_' || $2"
                    " AND relname <> 'undo_' || $2 AND relnamespace ="
                    " CASE $1 WHEN 'pg_temp' THEN pg_my_temp_schema() ELSE to_regnamespace($1)::oid END",
                    pg_schema(pg), run);
}

static bool drop_tables(struct scope *scope, struct pg *pg, const char *run, bool with_inputs) {
    const struct rows *tables = run_tables_list(scope, pg, run);
    const char *input = scope_format(scope, "%s.input_", pg_schema(pg));
    for (size_t i = 0; tables && i < tables->count; i++)
        if (with_inputs || !text_starts_with(tables->items[i][0], input))
            pg_send(pg, run_table_sql(scope, "DROP TABLE %s", tables->items[i][0]));
    return tables != NULL;
}

bool run_tables_drop(struct scope *scope, struct pg *pg, const char *run) {
    return drop_tables(scope, pg, run, true);
}

bool run_tables_drop_derived(struct scope *scope, struct pg *pg, const char *run) {
    return drop_tables(scope, pg, run, false);
}

// The comment waits for autovacuum to give way, and for no reader.
void run_table_discard(struct scope *scope, struct pg *pg, const char *table) {
    pg_send(pg, run_table_sql(scope, "COMMENT ON TABLE %s IS " DISCARDED, table));
    pg_send(pg, run_table_sql(scope,
                              "DO $pgbackfill$DECLARE usual text := current_setting('lock_timeout'); BEGIN"
                              " SET LOCAL lock_timeout = '250ms'; DROP TABLE %s;"
                              " PERFORM set_config('lock_timeout', usual, true);"
                              " EXCEPTION WHEN lock_not_available THEN NULL; END$pgbackfill$",
                              table));
}

bool run_tables_discard(struct scope *scope, struct pg *pg, const char *run, const char *kind) {
    const struct rows *tables = run_tables_list(scope, pg, run);
    const char *start = scope_format(scope, "%s.%s", pg_schema(pg), kind);
    for (size_t i = 0; tables && i < tables->count; i++)
        if (text_starts_with(tables->items[i][0], start))
            run_table_discard(scope, pg, tables->items[i][0]);
    return tables != NULL;
}

void run_tables_sweep(struct scope *scope, struct pg *pg) {
    pg_later(
        scope, pg,
        "DO $pgbackfill$DECLARE discarded regclass; BEGIN"
        " FOR discarded IN SELECT oid FROM pg_class JOIN pg_description ON (objoid, classoid) = (oid, pg_class.tableoid)"
        "  WHERE relnamespace = to_regnamespace($pgbackfill_name${schema}$pgbackfill_name$)"
        "  AND description = " DISCARDED " AND pg_has_role(relowner, 'USAGE') LOOP"
        "  BEGIN EXECUTE format('LOCK %1$s NOWAIT; DROP TABLE %1$s', discarded);"
        "  EXCEPTION WHEN OTHERS THEN NULL; END;"
        " END LOOP; END$pgbackfill$");
}
