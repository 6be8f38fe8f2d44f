#include "planner/schemas.h"

#include "job/name.h"
#include "planner/keys.h"
#include "render/render.h"
#include "render/session.h"
#include "util/json.h"

bool schemas_resolve_list(const struct planning *planning, struct plan *plan, const char **first) {
    struct scope *scope = planning->scope;
    const struct statement *query = plan_section(plan, SECTION_TENANTS);
    struct columns columns;
    if (session_has_own_path(scope, &plan->job))
        return plan_refuse(
            scope, plan, query->line,
            "a job with @schemas cannot set search_path, as each schema comes first in it by turns");
    if (!keys_describe(planning, plan, SECTION_TENANTS, &columns))
        return false;
    if (columns.count != 1)
        return plan_refuse(scope, plan, query->line,
                           "@schemas must give one column, the name of each schema");
    plan->tenants.columns = columns;
    plan->verify.by_tenant = plan_section(plan, SECTION_VERIFY) != NULL;
    struct sql *sql = sql_new(scope, "SELECT name::text FROM (");
    render_into(sql, &(struct bindings){.plan = plan, .pg = planning->pg}, query);
    sql_add(sql, ") backfill_schemas (name) WHERE name IS NOT NULL LIMIT 1");
    const struct rows *rows = pg_run(scope, planning->pg, sql);
    if (!rows)
        return plan_blame(scope, plan, query);
    *first = rows_first(rows);
    return true;
}

bool schemas_start_plan(struct scope *scope, struct pg *pg, const struct plan *list, const char *schema,
                        struct plan *out) {
    // A regnamespace comes as SQL spells it.
    const struct rows *found = pg_query(
        scope, pg,
        "SELECT nspname, quote_ident(nspname) AS quoted FROM pg_namespace WHERE $1 IN (nspname::text, quote_ident(nspname))"
        " ORDER BY nspname = $1 DESC LIMIT 1",
        schema);
    if (!found)
        return false;
    if (!found->count)
        return plan_refuse(scope, list, 0, "@schemas gives \"%s\", and there is no such schema", schema);
    *out = (struct plan){.values = list->values,
                         .arguments = list->arguments,
                         .tables = scope_json(scope, json_copy(list->tables)),
                         .schemas.name = rows_text(found, 0, "nspname")};
    if (!job_parse(scope, list->job.name, list->job.file, list->job.source, false, &out->job))
        return false;
    out->job.per_batch |= list->job.per_batch;
    plan_keep_own_sections(out);
    const char *path = rows_text(found, 0, "quoted");
    if (*list->search_path)
        path = scope_format(scope, "%s, %s", path, list->search_path);
    plan_set_session(scope, out, list->origin_session);
    out->search_path = path;
    session_enter(scope, pg, out);
    return true;
}

// The table's own name, if `spelling` names one of this schema or, for a NULL schema, none at all.
static const char *name_within(struct scope *scope, const char *spelling, const char *schema) {
    struct statements read;
    if (!statements_read(scope, NULL, 1, spelling, &read) || read.count != 1)
        return NULL;
    const struct statement *name = read.items;
    if (schema && name->count == 3 && text_equal(name->tokens[0].name, schema))
        return name->tokens[2].name;
    if (!schema && name->count == 1)
        return name->tokens[0].name;
    return NULL;
}

static void add_own(struct scope *scope, struct strings *names, const char *spelling, const char *schema) {
    const char *name = name_within(scope, spelling, schema);
    if (name)
        strings_include(scope, names, name);
}

static struct strings tables_in_schema(struct scope *scope, const struct plan *plan) {
    struct strings names = {0};
    for (size_t i = 0; i < plan->uses.reads.count; i++)
        add_own(scope, &names, plan->uses.reads.items[i], plan->schemas.name);
    for (size_t i = 0; i < plan->uses.writes.count; i++)
        add_own(scope, &names, plan->uses.writes.items[i], plan->schemas.name);
    return names;
}

// The tables that each schema must have: those written without a schema, and those that the first one has.
static struct strings required_tables(struct scope *scope, const struct plan *list, const struct plan *plan) {
    const struct statements *statements = plan_statements(plan);
    struct strings names = strings_copy(scope, list->schemas.tables);
    for (size_t i = 0; i < statements->count; i++) {
        struct shape shape = shape_of(scope, &statements->items[i]);
        for (size_t j = 0; j < shape.write_count; j++)
            add_own(scope, &names, shape.writes[j].table, NULL);
    }
    return names;
}

bool schemas_check_tables(struct scope *scope, struct pg *pg, const struct plan *list,
                          const struct plan *plan) {
    const struct rows *missing = pg_query(
        scope, pg,
        "SELECT name FROM unnest($1::text[]) name WHERE to_regclass(format('%I.%I', $2::text, name)) IS NULL",
        sql_array(scope, required_tables(scope, list, plan)), plan->schemas.name);
    if (!missing)
        return false;
    if (missing->count)
        return plan_refuse(
            scope, plan, 0,
            "schema \"%s\" has no table \"%s\", so the job would use another schema's; leave that schema "
            "out of @schemas, or write a table that all share with its own schema",
            plan->schemas.name, rows_first(missing));
    return plan->uses.opaque || tables_in_schema(scope, plan).count ||
           plan_refuse(
               scope, plan, 0,
               "the job uses no table of schema \"%s\", so every schema would change the same rows; write its "
               "tables without a schema",
               plan->schemas.name);
}

static bool writes_shared_table(struct scope *scope, const struct plan *plan) {
    for (size_t i = 0; i < plan->uses.writes.count; i++)
        if (!name_within(scope, plan->uses.writes.items[i], plan->schemas.name))
            return true;
    return false;
}

// What one schema's statements read of a shared table must include what the others have written there.
void schemas_learn(struct scope *scope, struct plan *list, const struct plan *first) {
    list->schemas.tables = tables_in_schema(scope, first);
    list->batches.one_lane = writes_shared_table(scope, first);
    list->warnings = first->warnings;
    list->schemas.first = first;
    for (size_t i = 0; i < first->notes.count; i++)
        strings_add(scope, &list->notes, first->notes.items[i]);
    list->uses.opaque = true;
    strings_add(scope, &list->notes,
                scope_format(scope, "checked in schema %s; each other schema is checked when its turn comes",
                             first->schemas.name));
}
