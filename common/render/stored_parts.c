#include "render/stored_parts.h"

#include "plan/run_table.h"
#include "plan/staging.h"
#include "render/render.h"
#include "util/json.h"

#include <string.h>

// A part's query, with names and `sql` arguments put in as they are in the step's own statements. NULL on an
// error.
static const struct sql *query_of(struct scope *scope, struct pg *pg, const struct plan *step,
                                  const json_t *part) {
    struct statements read;
    if (!statements_read(scope, step->job.file, 1, json_get_text(part, "query"), &read) ||
        !job_substitute_statement(scope, &step->job, plan_names(scope, step), step->derived, read.items))
        return NULL;
    return render_statement(scope, &(struct bindings){.plan = step, .pg = pg}, read.items);
}

// The job's own role may make no tables in our schema. `role` is NULL if it sets none.
static void send_fill(struct scope *scope, struct pg *pg, const char *role, const char *table,
                      const struct sql *query) {
    struct sql *insert = sql_new(scope, "INSERT INTO %s %s", table, text_string(&query->text));
    insert->values = query->values;
    if (role)
        pg_later(scope, pg,
                 "SELECT set_config('pgbackfill.role', current_setting('role'), true),"
                 " set_config('role', $1, true)",
                 role);
    pg_send(pg, insert);
    if (role)
        pg_later(scope, pg, "SELECT set_config('role', current_setting('pgbackfill.role'), true)");
}

static struct stored_table table_of(struct scope *scope, const struct plan *step, const json_t *part) {
    struct stored_table table = {.name = json_get_text(step->tables, json_get_text(part, "name")),
                                 .role = json_get_text(part, "role")};
    struct strings indexes = json_to_strings(scope, json_object_get(part, "indexes"));
    for (size_t i = 0; i < indexes.count; i++) {
        if (text_equal(indexes.items[i], "backfill_row"))
            table.key = indexes.items[i];
        else
            strings_add(scope, &table.indexes, indexes.items[i]);
    }
    return table;
}

typedef struct sql *table_maker(struct pg *pg, const char *table, const struct sql *query, bool filled);

static bool send_create(struct scope *scope, struct pg *pg, const struct plan *step, const json_t *part,
                        table_maker *make, bool filled) {
    struct stored_table table = table_of(scope, step, part);
    const struct sql *rows = query_of(scope, pg, step, part);
    if (!rows)
        return false;
    pg_send(pg, make(pg, table.name, rows, filled && !table.role));
    run_table_grant(scope, pg, table.name, table.role);
    if (table.role && filled)
        send_fill(scope, pg, table.role, table.name, rows);
    return true;
}

static bool blame(struct scope *scope, const struct plan *step, const json_t *part) {
    return plan_blame_line(scope, step, (int)json_get_integer(part, "line"));
}

static bool create_parts(struct scope *scope, struct pg *pg, const struct plan *step, bool filled) {
    for (size_t i = 0; i < json_array_size(step->step.parts); i++) {
        const json_t *part = json_array_get(step->step.parts, i);
        struct stored_table table = table_of(scope, step, part);
        if (!send_create(scope, pg, step, part, run_table_create, filled) ||
            !staging_index(scope, pg, &table))
            return blame(scope, step, part);
    }
    return true;
}

bool stored_parts_find_missing(struct scope *scope, struct pg *pg, const struct plan *step, bool *missing) {
    struct strings tables = {0};
    for (size_t i = 0; i < json_array_size(step->step.parts); i++)
        strings_add(scope, &tables, table_of(scope, step, json_array_get(step->step.parts, i)).name);
    *missing = false;
    if (!tables.count)
        return true;
    const struct rows *rows =
        pg_query(scope, pg, "SELECT FROM unnest($1::text[]) name WHERE to_regclass(name) IS NULL",
                 sql_array(scope, tables));
    *missing = rows && rows->count;
    return rows != NULL;
}

bool stored_parts_create_empty(struct scope *scope, struct pg *pg, const struct plan *step) {
    return create_parts(scope, pg, step, false);
}

bool stored_parts_fill(struct scope *scope, struct pg *pg, const struct plan *step) {
    return create_parts(scope, pg, step, true);
}

static bool is_read_later(const json_t *parts, size_t index) {
    const char *name = json_get_text(json_array_get(parts, index), "name");
    for (size_t i = index + 1; i < json_array_size(parts); i++)
        if (strstr(json_get_text(json_array_get(parts, i), "query"), name))
            return true;
    return false;
}

// A part keeps its name until the later ones have read it.
bool stored_parts_stage(struct scope *scope, struct pg *pg, const struct plan *step, json_t *unsaved) {
    const json_t *parts = step->step.parts;
    struct stored_table *large = NULL;
    size_t large_count = 0;
    for (size_t i = 0; i < json_array_size(parts); i++) {
        const json_t *part = json_array_get(parts, i);
        struct stored_table table = table_of(scope, step, part);
        bool kept;
        if (!send_create(scope, pg, step, part, run_table_stage, true) ||
            !staging_keep_if_small(scope, pg, &table, &kept) ||
            (!kept && is_read_later(parts, i) && !staging_index(scope, pg, &table)))
            return blame(scope, step, part);
        if (!kept)
            *SCOPE_PUSH(scope, large, large_count) = table;
    }
    for (size_t i = 0; i < large_count; i++)
        if (!staging_set_aside(scope, pg, step, &large[i], unsaved))
            return false;
    return true;
}

bool stored_parts_refill(struct scope *scope, struct pg *pg, const struct plan *step) {
    for (size_t i = 0; i < json_array_size(step->step.parts); i++) {
        const json_t *part = json_array_get(step->step.parts, i);
        struct stored_table table = table_of(scope, step, part);
        const struct sql *rows = query_of(scope, pg, step, part);
        if (!rows)
            return blame(scope, step, part);
        pg_send(pg, run_table_sql(scope, "DELETE FROM %s", table.name));
        send_fill(scope, pg, table.role, table.name, rows);
        if (!pg_flush(scope, pg))
            return blame(scope, step, part);
    }
    return true;
}

void stored_parts_drop(struct scope *scope, struct pg *pg, const struct plan *step) {
    for (size_t i = 0; i < json_array_size(step->step.parts); i++) {
        const char *name = json_get_text(json_array_get(step->step.parts, i), "name");
        pg_send(pg, run_table_sql(scope, "DROP TABLE IF EXISTS %s", json_get_text(step->tables, name)));
    }
}
