#include "render/row_locks.h"

#include "render/walk.h"
#include "sql/clauses.h"
#include "sql/mask.h"

// A DELETE must also wait for whoever is adding a row that points at its own.
static const char *strength(bool deletes) {
    return deletes ? "UPDATE" : "NO KEY UPDATE";
}

static bool deletes_rows(struct scope *scope, const struct statements *statements) {
    for (size_t i = 0; i < statements->count; i++) {
        struct shape shape = shape_of(scope, &statements->items[i]);
        for (size_t j = 0; j < shape.write_count; j++)
            if (shape.writes[j].verb == VERB_DELETE)
                return true;
    }
    return false;
}

struct sql *row_locks_of_range(struct scope *scope, const struct bindings *bindings) {
    const struct plan *plan = bindings->plan;
    struct sql *sql = sql_new(scope, "SELECT %s FROM %s " WALK_ALIAS " WHERE ",
                              columns_list(scope, plan_row_key(plan), WALK_ALIAS), plan->table);
    render_membership(sql, bindings, WALK_ALIAS);
    render_tenancy(sql, bindings, WALK_ALIAS);
    sql_add(sql, " FOR %s OF " WALK_ALIAS, strength(deletes_rows(scope, plan_statements(plan))));
    return sql;
}

void row_locks_add_rows(struct sql *sql, const struct bindings *bindings, const struct statement *statement,
                        const struct write *write) {
    struct change_clauses clauses = clauses_of_change(statement, write->body);
    sql_add(sql, " FROM ");
    render_span(sql, bindings, statement, clauses.target.whole);
    sql_add(sql, "%s", span_is_empty(clauses.from) ? "" : ", ");
    render_span(sql, bindings, statement, clauses.from);
    sql_add(sql, "%s", span_is_empty(clauses.where) ? "" : " WHERE ");
    render_span(sql, bindings, statement, clauses.where);
}

struct sql *row_locks_of_write(struct scope *scope, const struct bindings *bindings,
                               const struct statement *statement, const struct write *write) {
    if (write->verb != VERB_UPDATE && write->verb != VERB_DELETE)
        return NULL;
    struct shape shape = shape_of(scope, statement);
    struct sql *sql = sql_new(scope, "%s", "");
    // A WITH list that writes must not be run twice.
    if (shape.write_count == 1 && !write->nested)
        render_span(sql, bindings, statement, (struct span){0, shape.main});
    sql_add(sql, " SELECT %s.tableoid::text || %s.ctid::text", write->alias, write->alias);
    row_locks_add_rows(sql, bindings, statement, write);
    sql_add(sql, " FOR %s OF %s", strength(write->verb == VERB_DELETE), write->alias);
    return sql;
}

// Clears `*lockable` if PostgreSQL would refuse the query.
static bool try_lock(struct scope *scope, struct pg *pg, const struct sql *lock, bool *lockable) {
    struct sql *sql = sql_new(scope, "EXPLAIN %s", text_string(&lock->text));
    sql->values = lock->values;
    struct rows *rows;
    if (!pg_try(scope, pg, sql, &rows))
        return false;
    *lockable &= rows != NULL;
    scope_clear_error(scope);
    return true;
}

static bool check_statement(struct scope *scope, const struct bindings *bindings, struct pg *pg,
                            const struct statement *statement, bool *lockable) {
    struct shape shape = shape_of(scope, statement);
    for (size_t i = 0; *lockable && i < shape.write_count; i++) {
        const struct write *write = &shape.writes[i];
        const struct sql *lock = row_locks_of_write(scope, bindings, statement, write);
        if (lock && !try_lock(scope, pg, lock, lockable))
            return false;
        if (!lock && (write->verb == VERB_MERGE || write->assigned.count))
            *lockable = false;
    }
    if (!shape.write_count && bindings->plan->uses.opaque && !statement_has(statement, 0, "set"))
        *lockable = false;
    return true;
}

bool row_locks_check(struct scope *scope, struct pg *pg, const struct plan *plan, bool *lockable) {
    const struct statements *statements = plan_statements(plan);
    struct range range = range_unknown(scope, plan->key);
    struct bindings bindings = {.plan = plan, .pg = pg, .range = &range, .has_rows = true};
    *lockable = statements->count > 0;
    if (*lockable && plan->table && !try_lock(scope, pg, row_locks_of_range(scope, &bindings), lockable))
        return false;
    for (size_t i = 0; *lockable && i < statements->count; i++) {
        bindings.aliases = plan->actions[i].aliases;
        struct statement masked = statement_masked(scope, &statements->items[i]); // a refusal is logged
        if (!check_statement(scope, &bindings, pg, &masked, lockable))
            return false;
    }
    return true;
}
