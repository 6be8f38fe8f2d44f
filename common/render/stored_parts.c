#include "render/stored_parts.h"

#include "plan/run_table.h"
#include "render/render.h"
#include "util/json.h"

#include <string.h>

// A part's query, with names and `sql` arguments put in as they are in the step's own statements.
static bool read_query(struct scope *scope, const struct plan *step, const json_t *part,
                       struct statement *out) {
    struct statements read;
    if (!statements_read(scope, step->job.file, 1, json_get_text(part, "query"), &read))
        return false;
    *out = read.items[0];
    return job_substitute_statement(scope, &step->job, plan_names(scope, step), step->derived, out);
}

// A value may be too long for a B-tree.
static bool index_part(struct scope *scope, struct pg *pg, const char *table, const char *columns) {
    if (text_equal(columns, "backfill_row"))
        return pg_run(scope, pg,
                      run_table_sql(scope, "ALTER TABLE %s ADD PRIMARY KEY (backfill_row)", table)) != NULL;
    struct rows *made;
    if (!pg_try(scope, pg, run_table_sql(scope, "CREATE INDEX ON %s (%s)", table, columns), &made))
        return false;
    if (made || !text_equal(scope->error.sqlstate, "54000"))
        return made != NULL;
    scope_clear_error(scope);
    for (const char *at = columns; *at; at += strspn(at, ", ")) {
        int length = (int)strcspn(at, ",");
        pg_send(pg, run_table_sql(scope, "CREATE INDEX ON %s USING hash (%.*s)", table, length, at));
        at += length;
    }
    return true;
}

// The job's own role may make no tables in our schema.
static void send_fill_as(struct scope *scope, struct pg *pg, const char *role, const char *table,
                         const struct sql *query) {
    struct sql *insert = sql_new(scope, "INSERT INTO %s %s", table, text_string(&query->text));
    insert->values = query->values;
    pg_later(scope, pg,
             "SELECT set_config('pgbackfill.role', current_setting('role'), true),"
             " set_config('role', $1, true)",
             role);
    pg_send(pg, insert);
    pg_later(scope, pg, "SELECT set_config('role', current_setting('pgbackfill.role'), true)");
}

static bool create_part(struct scope *scope, struct pg *pg, const struct plan *step, const json_t *part,
                        bool filled) {
    const char *table = json_get_text(step->tables, json_get_text(part, "name"));
    const char *role = json_get_text(part, "role");
    struct statement query;
    if (!read_query(scope, step, part, &query))
        return false;
    const struct sql *rows = render_statement(scope, &(struct bindings){.plan = step, .pg = pg}, &query);
    pg_send(pg, run_table_create(pg, table, "", rows, filled && !role));
    if (role)
        pg_send(pg, run_table_sql(scope, "GRANT SELECT, INSERT ON %s TO %s", table, sql_name(scope, role)));
    if (role && filled)
        send_fill_as(scope, pg, role, table, rows);
    struct strings indexes = json_to_strings(scope, json_object_get(part, "indexes"));
    for (size_t i = 0; i < indexes.count; i++)
        if (!index_part(scope, pg, table, indexes.items[i]))
            return false;
    return pg_run(scope, pg, run_table_sql(scope, "ANALYZE %s", table)) != NULL;
}

static bool create_parts(struct scope *scope, struct pg *pg, const struct plan *step, bool filled) {
    for (size_t i = 0; i < json_array_size(step->step.parts); i++) {
        const json_t *part = json_array_get(step->step.parts, i);
        if (!create_part(scope, pg, step, part, filled))
            return plan_blame_line(scope, step, (int)json_get_integer(part, "line"));
    }
    return true;
}

bool stored_parts_find_missing(struct scope *scope, struct pg *pg, const struct plan *step, bool *missing) {
    *missing = false;
    if (!json_array_size(step->step.parts))
        return true;
    const char *first = json_get_text(json_array_get(step->step.parts, 0), "name");
    const struct rows *rows =
        pg_query(scope, pg, "SELECT to_regclass($1) IS NULL AS missing", json_get_text(step->tables, first));
    *missing = rows && rows_flag(rows, 0, "missing");
    return rows != NULL;
}

bool stored_parts_create_empty(struct scope *scope, struct pg *pg, const struct plan *step) {
    return create_parts(scope, pg, step, false);
}

bool stored_parts_fill(struct scope *scope, struct pg *pg, const struct plan *step) {
    return create_parts(scope, pg, step, true);
}

void stored_parts_drop(struct scope *scope, struct pg *pg, const struct plan *step) {
    for (size_t i = 0; i < json_array_size(step->step.parts); i++) {
        const char *name = json_get_text(json_array_get(step->step.parts, i), "name");
        pg_send(pg, run_table_sql(scope, "DROP TABLE IF EXISTS %s", json_get_text(step->tables, name)));
    }
}
