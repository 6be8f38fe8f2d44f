// Turns a job's statements into SQL with bound values.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"
#include "render/range.h"
#include "sql/shape.h"

// What placeholders stand for. Without `tenant` or `rows` their columns are values not yet known, for
// EXPLAIN.
struct bindings {
    const struct plan *plan;
    const struct pg *pg;
    const json_t *tenant;
    const struct range *range; // :batch
    struct strings aliases;    // the walked table's name at each :batch
    bool has_rows;             // :keys, :rows and the columns of a row have a meaning here
    const struct rows *rows;   // with the plan's `inputs` as their columns
    const struct rows *locked; // if set, :batch holds only these rows; see plan_row_key
    size_t row;                // for @each
};

void render_span(struct sql *sql, const struct bindings *bindings, const struct statement *statement,
                 struct span span);
// Adds the value that the placeholder :name stands for.
void render_value(struct sql *sql, const struct bindings *bindings, const char *name);
// Adds the whole statement.
void render_into(struct sql *sql, const struct bindings *bindings, const struct statement *statement);
struct sql *render_statement(struct scope *scope, const struct bindings *bindings,
                             const struct statement *statement);
// Adds "this row of the walked table, known as `alias`, is in the range", whatever its tenant.
void render_membership(struct sql *sql, const struct bindings *bindings, const char *alias);
// Adds " AND this row of the walked table is the tenant's", where the plan can tell.
void render_tenancy(struct sql *sql, const struct bindings *bindings, const char *alias);
