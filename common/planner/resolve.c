#include "planner/resolve.h"

#include "plan/arguments.h"
#include "planner/batched.h"
#include "planner/explain.h"
#include "planner/isolation.h"
#include "planner/keys.h"
#include "planner/placeholders.h"
#include "planner/reach.h"
#include "planner/tenancy.h"
#include "planner/undoable.h"
#include "planner/walk_key.h"
#include "render/render.h"
#include "render/session.h"

#include <string.h>

static bool refuse_underived(struct scope *scope, const struct plan *plan, int line, const char *column) {
    char *words = scope_copy(scope, column);
    bool is_identifier = !strchr(column, ' ');
    for (char *at = words; is_identifier && *at; at++)
        if (*at == '_')
            *at = ' ';
    return plan_refuse(scope, plan, line, "cannot work out %s", words);
}

bool resolve_derive(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    const struct statement *statement = plan_section(plan, SECTION_DERIVE);
    if (!statement)
        return true;
    // A missing table is better reported by its @table line than by the query that first meets it.
    if (plan->job.table && !catalog_require_table(planning->catalog, plan->job.table))
        return plan_blame_line(scope, plan, plan->job.table_line);
    struct plan quoted = *plan;
    quoted.values = arguments_with_quoted_names(scope, plan);
    if (!placeholders_check(scope, plan, SECTION_DERIVE))
        return false;
    const struct rows *rows =
        pg_run(scope, planning->pg,
               render_statement(scope, &(struct bindings){.plan = &quoted, .pg = planning->pg}, statement));
    if (!rows)
        return plan_blame(scope, plan, statement);
    if (rows->count > 1)
        return plan_refuse(scope, plan, statement->line, "@derive must give one row, and gives %zu",
                           rows->count);
    plan->derived = scope_json(scope, json_object());
    for (size_t i = 0; i < rows->width; i++) {
        if (!rows->count || !rows->items[0][i])
            return refuse_underived(scope, plan, statement->line, rows->fields[i].name);
        json_object_set_new(plan->derived, rows->fields[i].name, json_from_text(rows->items[0][i]));
    }
    return job_substitute(scope, &plan->job, plan_names(scope, plan), plan->derived);
}

static bool resolve_tenants(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    const struct statement *statement = plan_section(plan, SECTION_TENANTS);
    if (!statement)
        return true;
    struct columns columns;
    if (!keys_describe(planning, plan, SECTION_TENANTS, &columns))
        return false;
    plan->tenants.columns = columns;
    return columns.count ||
           plan_refuse(scope, plan, statement->line, "@tenants must give at least one column");
}

static bool changes_only_speed(const char *setting) {
    return text_starts_with(setting, "enable_") || text_equal(setting, "work_mem") ||
           text_equal(setting, "lock_timeout");
}

// A SET LOCAL lasts to the end of the batch, and so through the statements before it for every later row.
static bool check_sets_of_each(struct scope *scope, const struct plan *plan) {
    const struct statements *each = &plan->job.sections[SECTION_EACH];
    struct strings leading = {0};
    bool begun = false;
    for (size_t i = 0; i < each->count; i++) {
        const char *setting = session_setting_of(scope, &each->items[i]);
        begun = begun || !statement_has(&each->items[i], 0, "set");
        if (setting && !begun)
            strings_add(scope, &leading, setting);
        else if (setting && !strings_contain(leading, setting) && !changes_only_speed(setting))
            return plan_refuse(scope, plan, each->items[i].line,
                               "this SET LOCAL would still hold when the next row's earlier statements run; "
                               "also set %s at the top of @each",
                               setting);
    }
    return true;
}

static bool resolve_sql(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    if (!check_sets_of_each(scope, plan) || !resolve_derive(planning, plan) ||
        !resolve_tenants(planning, plan) || !keys_resolve(planning, plan) ||
        !placeholders_resolve(planning, plan))
        return false;
    struct batched job;
    if (!batched_read(planning, plan, &job) || !reach_resolve(&job) || !tenancy_resolve(&job) ||
        !walk_key_check(&job) || !batched_check_hazards(&job))
        return false;
    return keys_resolve_verify(planning, plan) && batched_bind_verify(&job) &&
           explain_check(scope, planning->pg, plan) && undoable_resolve(&job) &&
           explain_warn(scope, planning->pg, plan, planning->warnings) && isolation_resolve(&job);
}

static bool resolve_whole_statements(const struct planning *planning, struct plan *plan) {
    struct batched job;
    return placeholders_resolve(planning, plan) && batched_read(planning, plan, &job) &&
           reach_resolve(&job) && batched_check_hazards(&job) &&
           explain_check(planning->scope, planning->pg, plan) && isolation_resolve(&job);
}

bool resolve_plan(const struct planning *planning, struct plan *plan) {
    if (plan->step.kind != STEP_WALK)
        return resolve_whole_statements(planning, plan);
    if (plan->job.kind != JOB_C)
        return resolve_sql(planning, plan);
    plan->uses.opaque = true;
    return (!plan->job.table || keys_resolve(planning, plan)) &&
           isolation_resolve(&(struct batched){planning, .plan = plan});
}
