#include "planner/explain.h"

#include "planner/keys.h"
#include "render/walk.h"
#include "util/json.h"

#include <string.h>

static bool is_in_update(const struct plan *plan, const struct statement *statement) {
    const struct statements *update = plan_statements(plan);
    return statement->line >= update->items[0].line &&
           statement->line <= update->items[update->count - 1].line;
}

struct bindings explain_bindings(struct scope *scope, const struct pg *pg, const struct plan *plan,
                                 const struct statement *statement) {
    struct rows *row = scope_alloc(scope, sizeof *row);
    *row = (struct rows){
        .width = plan->query.inputs.count, .items = scope_alloc(scope, sizeof *row->items), .count = 1};
    row->items[0] = scope_alloc(scope, row->width * sizeof *row->items[0]);
    return (struct bindings){.plan = plan,
                             .pg = pg,
                             .tenant = scope_json(scope, json_object()),
                             .has_rows = is_in_update(plan, statement),
                             .rows = row};
}

bool explain_blame(struct scope *scope, const struct plan *plan, const struct statement *statement) {
    struct error *error = &scope->error;
    if (text_equal(error->sqlstate, "42501") && strstr(error->message, "row-level security"))
        error->message = scope_format(
            scope, "%s; rows that are hidden would be missed, so use a role with BYPASSRLS", error->message);
    return plan_blame(scope, plan, statement);
}

bool explain_check_unbound(struct scope *scope, struct pg *pg, const struct plan *plan,
                           const struct statement *statement) {
    struct bindings bindings = explain_bindings(scope, pg, plan, statement);
    return pg_describe(scope, pg, render_statement(scope, &bindings, statement)) ||
           explain_blame(scope, plan, statement);
}

// A CALL cannot be planned, nor hold the subqueries that hide values from the planner.
static bool check_statement(struct scope *scope, struct pg *pg, const struct bindings *bindings,
                            const struct statement *statement) {
    const struct rows *checked;
    if (shape_of(scope, statement).verb == VERB_OTHER) {
        struct bindings parameters = explain_bindings(scope, pg, bindings->plan, statement);
        parameters.range = bindings->range;
        parameters.aliases = bindings->aliases;
        checked = pg_describe(scope, pg, render_statement(scope, &parameters, statement));
    } else {
        struct sql *sql = sql_new(scope, "EXPLAIN ");
        render_into(sql, bindings, statement);
        checked = pg_run(scope, pg, sql);
    }
    return checked || explain_blame(scope, bindings->plan, statement);
}

static bool check_one_value(struct scope *scope, struct pg *pg, const struct plan *plan, enum section section,
                            bool boolean) {
    const struct statement *statement = plan_section(plan, section);
    if (!statement)
        return true;
    const struct rows *described = pg_describe(
        scope, pg, render_statement(scope, &(struct bindings){.plan = plan, .pg = pg}, statement));
    return described &&
           ((described->width == 1 && (described->fields->type == TYPE_BOOLEAN) == boolean) ||
            plan_refuse(scope, plan, statement->line, "%s",
                        boolean ? "@ready must give one boolean" : "@count must give one number"));
}

static struct sql *explain_next_keys(struct scope *scope, struct pg *pg, const struct plan *plan) {
    struct walk walk = walk_job(pg, plan, NULL);
    struct sql *keys =
        walk_keys(scope, &walk, &(struct range){.after = range_unknown(scope, plan->key).after});
    struct sql *sql = sql_new(scope, "EXPLAIN (FORMAT JSON) %s LIMIT 100", text_string(&keys->text));
    sql->values = keys->values;
    return sql;
}

bool explain_check(struct scope *scope, struct pg *pg, const struct plan *plan) {
    struct range range = range_unknown(scope, plan->key);
    for (enum section section = 0; section < SECTION_DERIVE; section++) {
        const struct statements *statements = &plan->job.sections[section];
        bool writes = statements == plan_statements(plan);
        for (size_t i = 0; i < statements->count; i++) {
            const struct statement *statement = &statements->items[i];
            struct bindings bindings = {.plan = plan, .pg = pg, .range = &range, .has_rows = writes};
            bindings.aliases = writes ? plan->actions[i].aliases : plan->verify.aliases;
            if (!check_statement(scope, pg, &bindings, statement))
                return false;
        }
    }
    if (plan->step.kind == STEP_WALK && !pg_run(scope, pg, explain_next_keys(scope, pg, plan))) {
        scope_prefix_error(scope, "cannot walk this key");
        return plan_blame_line(scope, plan, keys_line(plan));
    }
    return check_one_value(scope, pg, plan, SECTION_READY, true) &&
           check_one_value(scope, pg, plan, SECTION_COUNT, false);
}

// A small table is rightly read whole, so the planner is asked what it could do, not what it prefers today.
// `sql` is an EXPLAIN in JSON. Gives its top node, or NULL.
static const json_t *plan_with_indexes(struct scope *scope, struct pg *pg, struct sql *sql) {
    pg_later(scope, pg, "SAVEPOINT planner");
    pg_later(scope, pg,
             "SELECT set_config('enable_' || name, 'off', true)"
             " FROM unnest('{seqscan,bitmapscan,sort,hashjoin,mergejoin,hashagg,material}'::text[]) name");
    const struct rows *rows = pg_send(pg, sql);
    pg_later(scope, pg, "ROLLBACK TO planner");
    if (!pg_query(scope, pg, "RELEASE planner"))
        return NULL;
    return rows_plan(scope, rows);
}

static bool add_plan(struct scope *scope, struct pg *pg, json_t *plans, struct sql *sql) {
    const json_t *node = plan_with_indexes(scope, pg, sql);
    return node && json_array_append_new(plans, json_deep_copy(node)) == 0;
}

const json_t *explain_with_indexes(struct scope *scope, struct pg *pg, const struct plan *plan) {
    json_t *top = scope_json(scope, json_pack("{s[]}", "Plans"));
    json_t *plans = json_object_get(top, "Plans");
    struct range range = range_unknown(scope, plan->key);
    if (plan->job.kind == JOB_QUERY && !plan->job.snapshot) {
        struct sql *sql = sql_new(scope, "EXPLAIN (VERBOSE, FORMAT JSON) SELECT *");
        struct walk walk = walk_job(pg, plan, NULL);
        walk_add_rows(sql, &walk, &range, false);
        if (!add_plan(scope, pg, plans, sql))
            return NULL;
    }
    for (size_t i = 0; i < plan_statements(plan)->count; i++) {
        const struct statement *statement = &plan_statements(plan)->items[i];
        struct bindings bindings = {
            .plan = plan, .pg = pg, .range = &range, .aliases = plan->actions[i].aliases, .has_rows = true};
        struct sql *sql = sql_new(scope, "EXPLAIN (VERBOSE, FORMAT JSON) ");
        render_into(sql, &bindings, statement);
        if (shape_of(scope, statement).verb != VERB_OTHER && !add_plan(scope, pg, plans, sql))
            return NULL;
    }
    return top;
}

// Whether the node gives its first rows from an index that starts at the cursor, without reading the rest.
// Rows that reach a join in order come from an index on the key, whichever side the planner has put first.
static bool starts_at_cursor(const json_t *node, bool joined) {
    const char *type = json_get_text(node, "Node Type");
    if (text_equal(type, "Sort") || text_equal(json_get_text(node, "Strategy"), "Hashed"))
        return false;
    const json_t *children = json_object_get(node, "Plans");
    bool inputs = false;
    for (size_t i = 0; i < json_array_size(children); i++) {
        const json_t *child = json_array_get(children, i);
        const char *role = json_get_text(child, "Parent Relationship");
        if (!text_equal(role, "Outer") && !text_equal(role, "Member") && !text_equal(role, "Subquery"))
            continue;
        if (!starts_at_cursor(child, joined || text_equal(type, "Nested Loop")))
            return false;
        inputs = true;
    }
    return inputs || joined || json_object_get(node, "Index Cond") || text_equal(type, "Result");
}

// Whether an index of the table that a query's key comes from leads with that key.
static bool find_key_index(struct scope *scope, struct pg *pg, struct origin origin, bool *found) {
    *found = false;
    if (!origin.table)
        return true;
    const struct rows *indexes =
        pg_query(scope, pg,
                 "SELECT FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[0]"
                 " WHERE indrelid = $1::regclass AND attname = $2 AND indisvalid AND indpred IS NULL"
                 " AND pg_index_column_has_property(indexrelid, 1, 'orderable')",
                 origin.table, origin.key.items[0].name);
    *found = indexes && indexes->count;
    return indexes != NULL;
}

bool explain_warn(struct scope *scope, struct pg *pg, const struct plan *plan, struct strings *warnings) {
    if (plan->job.snapshot || plan->generated)
        return true;
    const json_t *node = plan_with_indexes(scope, pg, explain_next_keys(scope, pg, plan));
    if (!node || starts_at_cursor(node, false))
        return node != NULL;
    bool indexed;
    if (!find_key_index(scope, pg, plan->query.origin, &indexed))
        return false;
    const char *cause = "PostgreSQL computes it whole before it applies the key's range; ";
    if (!indexed)
        cause = scope_format(scope, "no index gives its rows in the order of (%s); add such an index, or ",
                             strings_join(scope, columns_names(scope, plan->key), ", "));
    strings_add(
        scope, warnings,
        scope_format(scope,
                     "%s: each batch would scan or sort all of %s, as %sadd @snapshot to do that work once",
                     plan->job.file, plan->table ? plan->table : "the query", cause));
    return true;
}
