#include "planner/keys.h"

#include "catalog/relation.h"
#include "planner/explain.h"
#include "planner/hidden_order.sql.h"
#include "planner/placeholders.h"
#include "util/suggest.h"

static bool check_names_differ(struct scope *scope, struct columns columns) {
    for (size_t i = 0; i < columns.count; i++)
        if (columns_find(columns, columns.items[i].name) != &columns.items[i])
            return scope_fail(scope, ERROR_USAGE,
                              "two columns are named \"%s\"; give one another name with AS",
                              columns.items[i].name);
    return true;
}

const struct rows *keys_describe(const struct planning *planning, const struct plan *plan,
                                 enum section section, struct columns *columns) {
    struct scope *scope = planning->scope;
    const struct statement *statement = plan_section(plan, section);
    if (!placeholders_check(scope, plan, section))
        return NULL;
    struct placeholders placeholders = planning_placeholders(scope, plan, section);
    const struct rows *described =
        pg_describe(scope, planning->pg, analysis_sql(planning->catalog, statement, &placeholders));
    if (described && relation_result_columns(scope, planning->pg, described, columns) &&
        check_names_differ(scope, *columns))
        return described;
    plan_blame(scope, plan, statement);
    return NULL;
}

int keys_line(const struct plan *plan) {
    if (plan->job.key_line)
        return plan->job.key_line;
    return plan->job.table_line;
}

// An heir may drop its parent's NOT NULL.
static bool all_required(struct scope *scope, const struct table *table, struct columns key) {
    return !table->has_heirs && table_requires(table, columns_names(scope, key));
}

static bool has_after_trigger(const struct table *table) {
    for (size_t i = 0; i < table->trigger_count; i++)
        if (!table->triggers[i].before)
            return true;
    return false;
}

static bool try_hash(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    struct rows *rows;
    const char *type = plan->key.items[plan->key.count - 1].type;
    if (!pg_try(scope, planning->pg, sql_new(scope, "SELECT hash_array(ARRAY[NULL::%s])", type), &rows))
        return false;
    plan->walk.key_hashes = rows != NULL;
    scope_clear_error(scope);
    return true;
}

static bool resolve_table(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    const struct job *job = &plan->job;
    const struct table *table = catalog_require_table(planning->catalog, job->table);
    if (!table)
        return plan_blame_line(scope, plan, job->table_line);
    if (!table_typed_columns(scope, table, job->key, &plan->key))
        return plan_blame_line(scope, plan, job->key_line);
    if (!plan->key.count && !table->unique_key_count)
        return plan_refuse(scope, plan, job->table_line,
                           "%s has no primary key, and no unique index on NOT NULL columns; name an indexed "
                           "column that never changes, with a line \"-- @key COLUMN\"",
                           table->name);
    if (!plan->key.count)
        plan->key = table->unique_keys[0];
    plan->key_unique = table_is_unique(table, plan->key);
    plan->key_nullable = !all_required(scope, table, plan->key);
    plan->table = table->name;
    plan->walk.alias = job->alias ? job->alias : table->alias;
    plan->walk.has_children = table->has_children;
    plan->walk.has_after_trigger = has_after_trigger(table);
    plan->walk.identity = table_identity(table);
    if (job->snapshot && !plan->walk.identity.count)
        return plan_refuse(scope, plan, job->table_line,
                           "@snapshot finds rows again by their primary key, and %s has none", table->name);
    return table->kind == 'v' || try_hash(planning, plan);
}

// For each field of a result, the name of the table column that it comes straight from, or NULL.
static const struct rows *read_sources(const struct planning *planning, const struct rows *described) {
    struct scope *scope = planning->scope;
    struct strings tables = {0};
    struct strings numbers = {0};
    for (size_t i = 0; i < described->width; i++) {
        strings_add(scope, &tables, sql_integer(scope, described->fields[i].table));
        strings_add(scope, &numbers, sql_integer(scope, described->fields[i].table_column));
    }
    return pg_query(scope, planning->pg,
                    "SELECT attname, attrelid FROM unnest($1::oid[], $2::int[]) WITH ORDINALITY f(t, c, n)"
                    " LEFT JOIN pg_attribute ON attrelid = t AND attnum = c AND c > 0 ORDER BY n",
                    sql_array(scope, tables), sql_array(scope, numbers));
}

// The result's columns that hold the primary key of the table which its first column comes from.
static bool guess_key(const struct planning *planning, struct columns columns, const struct rows *sources,
                      struct strings *names) {
    struct scope *scope = planning->scope;
    const char *table = rows_text(sources, 0, "attrelid");
    struct columns identity = table_identity(table ? catalog_table(planning->catalog, table) : &table_none);
    for (size_t part = 0; part < identity.count; part++)
        for (size_t i = 0; i < columns.count && names->count == part; i++)
            if (text_equal(rows_text(sources, i, "attrelid"), table) &&
                text_equal(rows_text(sources, i, "attname"), identity.items[part].name))
                strings_add(scope, names, columns.items[i].name);
    if (names->count != identity.count)
        names->count = 0;
    return catalog_check(planning->catalog);
}

static bool pick_columns(struct scope *scope, const struct plan *plan, enum section section,
                         struct columns columns, struct strings names, struct columns *key) {
    *key = (struct columns){0};
    for (size_t i = 0; i < names.count; i++) {
        const struct column *column = columns_find(columns, names.items[i]);
        if (!column)
            return plan_refuse(scope, plan, plan_section(plan, section)->line,
                               "@%s must give the key's column \"%s\"%s",
                               section == SECTION_QUERY ? "query" : "verify", names.items[i],
                               suggest_nearest(scope, names.items[i], columns_names(scope, columns)));
        columns_add(scope, key, *column);
    }
    return true;
}

// An outer join or a subtotal can make a NULL of any column.
static bool may_add_nulls(const struct statement *query) {
    static const char *const words[] = {"left", "right", "full", "rollup", "cube", "grouping", NULL};
    for (size_t i = 0; i < query->count; i++)
        if (statement_has_any(query, i, words))
            return true;
    return false;
}

// Leaves `origin` empty unless the whole key comes straight from one table.
static bool find_origin(const struct planning *planning, struct columns columns, const struct rows *sources,
                        struct columns key, struct origin *origin) {
    struct scope *scope = planning->scope;
    struct strings names = {0};
    const char *table = NULL;
    for (size_t i = 0; i < key.count; i++) {
        size_t field = (size_t)(columns_find(columns, key.items[i].name) - columns.items);
        const char *source = rows_text(sources, field, "attrelid");
        if (!source || (table && !text_equal(table, source)))
            return true;
        table = source;
        strings_add(scope, &names, rows_text(sources, field, "attname"));
    }
    const struct table *found = catalog_require_table(planning->catalog, table);
    if (!found || !table_typed_columns(scope, found, names, &origin->key))
        return false;
    if (found->kind != 'v' && origin->key.count == key.count)
        origin->table = found->name;
    return true;
}

static bool default_key(const struct planning *planning, const struct plan *plan, const struct rows *sources,
                        struct strings *names) {
    struct scope *scope = planning->scope;
    const struct table *table =
        plan->job.table ? catalog_require_table(planning->catalog, plan->job.table) : NULL;
    if (plan->job.table && !table)
        return plan_blame_line(scope, plan, plan->job.table_line);
    if (plan->job.table)
        *names = columns_names(scope, table_identity(table));
    else if (!guess_key(planning, plan->query.columns, sources, names))
        return false;
    return names->count ||
           plan_refuse(scope, plan, plan_section(plan, SECTION_QUERY)->line,
                       "cannot tell the key of this query; name it with a line \"-- @key COLUMN\"");
}

static bool resolve_query(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    const struct rows *described = keys_describe(planning, plan, SECTION_QUERY, &plan->query.columns);
    if (!described)
        return false;
    const struct rows *sources = read_sources(planning, described);
    struct strings names = plan->job.key;
    if (!sources || (!names.count && !default_key(planning, plan, sources, &names)) ||
        !pick_columns(scope, plan, SECTION_QUERY, plan->query.columns, names, &plan->key) ||
        !find_origin(planning, plan->query.columns, sources, plan->key, &plan->query.origin))
        return false;
    plan->key_nullable = !plan->query.origin.table ||
                         !all_required(scope, catalog_table(planning->catalog, plan->query.origin.table),
                                       plan->query.origin.key) ||
                         may_add_nulls(plan_section(plan, SECTION_QUERY));
    return !plan->query.origin.table || try_hash(planning, plan);
}

// ORDER BY finds a type's own order wherever it is kept, but > is looked up by name. Without its own, citext
// is compared as text, and the ranges would miss rows.
static bool check_order_is_visible(const struct planning *planning, const struct plan *plan) {
    struct scope *scope = planning->scope;
    struct strings types = {0};
    for (size_t i = 0; i < plan->key.count; i++)
        strings_add(scope, &types, plan->key.items[i].type);
    const struct rows *rows = pg_query(scope, planning->pg, hidden_order_sql, sql_array(scope, types));
    return rows &&
           (!rows->count ||
            plan_refuse(scope, plan, keys_line(plan),
                        "the operators of the key's type %s cannot be found; add %s to the search_path",
                        rows_text(rows, 0, "type"), rows_text(rows, 0, "schema")));
}

bool keys_resolve(const struct planning *planning, struct plan *plan) {
    bool resolved =
        plan->job.kind == JOB_QUERY ? resolve_query(planning, plan) : resolve_table(planning, plan);
    return resolved && check_order_is_visible(planning, plan);
}

static bool uses_tenant(const struct plan *plan, const struct statement *statement) {
    for (size_t i = 0; i < statement->count; i++)
        if (statement->tokens[i].kind == TOKEN_VALUE &&
            columns_find(plan->tenants.columns, statement->tokens[i].name))
            return true;
    return plan->tenants.field != NULL;
}

// Walking a table's keys, not the query's own, keeps each batch short however rare the wrong rows are.
bool keys_resolve_verify(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    const struct statement *verify = plan_section(plan, SECTION_VERIFY);
    if (!verify)
        return true;
    plan->verify.by_tenant = uses_tenant(plan, verify);
    struct columns key = plan->key;
    if (plan->table && plan->job.snapshot)
        key = plan->walk.identity;
    struct columns columns;
    const struct rows *described = keys_describe(planning, plan, SECTION_VERIFY, &columns);
    if (!described ||
        !pick_columns(scope, plan, SECTION_VERIFY, columns, columns_names(scope, key), &plan->verify.key))
        return false;
    if (plan->table) {
        plan->verify.origin = (struct origin){plan->table, key};
        return true;
    }
    const struct rows *sources = read_sources(planning, described);
    struct origin origin = {0};
    if (!sources || !find_origin(planning, columns, sources, plan->verify.key, &origin))
        return false;
    const struct table *table = origin.table ? catalog_table(planning->catalog, origin.table) : NULL;
    if (table && !plan->verify.by_tenant && !may_add_nulls(verify) &&
        all_required(scope, table, origin.key) && table_is_unique(table, origin.key))
        plan->verify.origin = origin;
    return true;
}
