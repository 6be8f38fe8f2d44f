#include "plan/keys.h"

#include "plan/hidden_order.sql.h"
#include "plan/judge/probe.h"
#include "plan/placeholders.h"
#include "plan/relation.h"
#include "util/suggest.h"

const struct rows *keys_describe(struct scope *scope, struct pg *pg, const struct plan *plan,
                                 enum section section, struct columns *columns) {
    const struct statement *statement = plan_section(plan, section);
    if (!placeholders_check(scope, plan, section))
        return NULL;
    const struct rows *described = pg_describe(scope, pg, probe_sql(scope, pg, plan, statement));
    if (described && relation_name_types(scope, pg, described, columns))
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
static bool all_required(const struct relation *relation, struct columns key) {
    for (size_t i = 0; i < key.count; i++)
        if (relation->has_heirs || !strings_contain(relation->required, key.items[i].name))
            return false;
    return true;
}

static bool try_hash(struct scope *scope, struct pg *pg, struct plan *plan) {
    struct rows *rows;
    const char *type = plan->key.items[plan->key.count - 1].type;
    if (!pg_try(scope, pg, sql_new(scope, "SELECT hash_array(ARRAY[NULL::%s])", type), &rows))
        return false;
    plan->key_hashes = rows != NULL;
    scope_clear_error(scope);
    return true;
}

static bool resolve_table(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct job *job = &plan->job;
    struct relation relation;
    if (!relation_read(scope, pg, job->table, &relation))
        return plan_blame_line(scope, plan, job->table_line);
    if (!relation_columns(scope, &relation, job->key, &plan->key))
        return plan_blame_line(scope, plan, job->key_line);
    if (!plan->key.count && !relation.unique_key_count)
        return plan_refuse(scope, plan, job->table_line,
                           "%s has no primary key, and no unique index on NOT NULL columns; name an indexed "
                           "column that never changes, with a line \"-- @key COLUMN\"",
                           relation.name);
    if (!plan->key.count)
        plan->key = relation.unique_keys[0];
    plan->key_unique = relation_is_unique(&relation, plan->key);
    plan->key_nullable = !all_required(&relation, plan->key);
    plan->table = relation.name;
    plan->alias = job->alias ? job->alias : relation.alias;
    plan->has_children = relation.has_children;
    plan->has_after_trigger = relation.has_after_trigger;
    plan->identity = relation_identity(&relation);
    if (job->snapshot && !plan->identity.count)
        return plan_refuse(scope, plan, job->table_line,
                           "@snapshot finds rows again by their primary key, and %s has none", relation.name);
    return relation.is_view || try_hash(scope, pg, plan);
}

// For each field of a result, the name of the table column that it comes straight from, or NULL.
static const struct rows *read_sources(struct scope *scope, struct pg *pg, const struct rows *described) {
    struct strings tables = {0};
    struct strings numbers = {0};
    for (size_t i = 0; i < described->width; i++) {
        strings_add(scope, &tables, sql_integer(scope, described->fields[i].table));
        strings_add(scope, &numbers, sql_integer(scope, described->fields[i].table_column));
    }
    return pg_query(scope, pg,
                    "SELECT attname, attrelid FROM unnest($1::oid[], $2::int[]) WITH ORDINALITY f(t, c, n)"
                    " LEFT JOIN pg_attribute ON attrelid = t AND attnum = c AND c > 0 ORDER BY n",
                    sql_array(scope, tables), sql_array(scope, numbers));
}

// The result's columns that hold the primary key of the table which its first column comes from.
static bool guess_key(struct scope *scope, struct pg *pg, struct columns columns, const struct rows *sources,
                      struct strings *names) {
    const char *table = rows_text(sources, 0, "attrelid");
    struct relation relation = {0};
    if (table && !relation_read(scope, pg, table, &relation))
        return false;
    struct columns identity = relation_identity(&relation);
    for (size_t part = 0; part < identity.count; part++)
        for (size_t i = 0; i < columns.count && names->count == part; i++)
            if (text_equal(rows_text(sources, i, "attrelid"), table) &&
                text_equal(rows_text(sources, i, "attname"), identity.items[part].name))
                strings_add(scope, names, columns.items[i].name);
    if (names->count != identity.count)
        names->count = 0;
    return true;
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
static bool find_origin(struct scope *scope, struct pg *pg, struct columns columns,
                        const struct rows *sources, struct columns key, struct origin *origin,
                        struct relation *relation) {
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
    if (!relation_read(scope, pg, table, relation) || !relation_columns(scope, relation, names, &origin->key))
        return false;
    if (!relation->is_view && origin->key.count == key.count)
        origin->table = relation->name;
    return true;
}

static bool default_key(struct scope *scope, struct pg *pg, const struct plan *plan,
                        const struct rows *sources, struct strings *names) {
    struct relation relation;
    if (plan->job.table && !relation_read(scope, pg, plan->job.table, &relation))
        return plan_blame_line(scope, plan, plan->job.table_line);
    if (plan->job.table)
        *names = columns_names(scope, relation_identity(&relation));
    else if (!guess_key(scope, pg, plan->columns, sources, names))
        return false;
    return names->count ||
           plan_refuse(scope, plan, plan_section(plan, SECTION_QUERY)->line,
                       "cannot tell the key of this query; name it with a line \"-- @key COLUMN\"");
}

static bool resolve_query(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct rows *described = keys_describe(scope, pg, plan, SECTION_QUERY, &plan->columns);
    if (!described)
        return false;
    const struct rows *sources = read_sources(scope, pg, described);
    struct strings names = plan->job.key;
    struct relation relation;
    if (!sources || (!names.count && !default_key(scope, pg, plan, sources, &names)) ||
        !pick_columns(scope, plan, SECTION_QUERY, plan->columns, names, &plan->key) ||
        !find_origin(scope, pg, plan->columns, sources, plan->key, &plan->origin, &relation))
        return false;
    plan->key_nullable = !plan->origin.table || !all_required(&relation, plan->origin.key) ||
                         may_add_nulls(plan_section(plan, SECTION_QUERY));
    return !plan->origin.table || try_hash(scope, pg, plan);
}

// ORDER BY finds a type's own order wherever it is kept, but > is looked up by name. Without its own, citext
// is compared as text, and the ranges would miss rows.
static bool check_order_is_visible(struct scope *scope, struct pg *pg, const struct plan *plan) {
    struct strings types = {0};
    for (size_t i = 0; i < plan->key.count; i++)
        strings_add(scope, &types, plan->key.items[i].type);
    const struct rows *rows = pg_query(scope, pg, hidden_order_sql, sql_array(scope, types));
    return rows &&
           (!rows->count ||
            plan_refuse(scope, plan, keys_line(plan),
                        "the operators of the key's type %s cannot be found; add %s to the search_path",
                        rows_text(rows, 0, "type"), rows_text(rows, 0, "schema")));
}

bool keys_resolve(struct scope *scope, struct pg *pg, struct plan *plan) {
    bool resolved =
        plan->job.kind == JOB_QUERY ? resolve_query(scope, pg, plan) : resolve_table(scope, pg, plan);
    return resolved && check_order_is_visible(scope, pg, plan);
}

static bool uses_tenant(const struct plan *plan, const struct statement *statement) {
    for (size_t i = 0; i < statement->count; i++)
        if (statement->tokens[i].kind == TOKEN_VALUE &&
            columns_find(plan->tenant_columns, statement->tokens[i].name))
            return true;
    return plan->tenant_field != NULL;
}

// Walking a table's keys, not the query's own, keeps each batch short however rare the wrong rows are.
bool keys_resolve_verify(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct statement *verify = plan_section(plan, SECTION_VERIFY);
    if (!verify)
        return true;
    plan->verify_by_tenant = uses_tenant(plan, verify);
    struct columns key = plan->key;
    if (plan->table && plan->job.snapshot)
        key = plan->identity;
    struct columns columns;
    const struct rows *described = keys_describe(scope, pg, plan, SECTION_VERIFY, &columns);
    if (!described ||
        !pick_columns(scope, plan, SECTION_VERIFY, columns, columns_names(scope, key), &plan->verify_key))
        return false;
    if (plan->table) {
        plan->verify_origin = (struct origin){plan->table, key};
        return true;
    }
    const struct rows *sources = read_sources(scope, pg, described);
    struct origin origin = {0};
    struct relation relation;
    if (!sources || !find_origin(scope, pg, columns, sources, plan->verify_key, &origin, &relation))
        return false;
    if (origin.table && !plan->verify_by_tenant && !may_add_nulls(verify) &&
        all_required(&relation, origin.key) && relation_is_unique(&relation, origin.key))
        plan->verify_origin = origin;
    return true;
}
