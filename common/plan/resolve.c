#include "plan/resolve.h"

#include "plan/arguments.h"
#include "plan/explain.h"
#include "plan/judge/judge.h"
#include "plan/keys.h"
#include "plan/placeholders.h"
#include "plan/reach.h"
#include "plan/relation.h"
#include "plan/render.h"
#include "plan/session.h"
#include "plan/undoable.h"
#include "util/json.h"

#include <string.h>

static bool refuse_underived(struct scope *scope, const struct plan *plan, int line, const char *column) {
    char *words = scope_copy(scope, column);
    bool is_identifier = !strchr(column, ' ');
    for (char *at = words; is_identifier && *at; at++)
        if (*at == '_')
            *at = ' ';
    return plan_refuse(scope, plan, line, "cannot work out %s", words);
}

bool resolve_derive(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct statement *statement = plan_section(plan, SECTION_DERIVE);
    if (!statement)
        return true;
    struct plan quoted = *plan;
    quoted.values = arguments_with_quoted_names(scope, plan);
    if (!placeholders_check(scope, plan, SECTION_DERIVE))
        return false;
    const struct rows *rows =
        pg_run(scope, pg, render_statement(scope, &(struct bindings){.plan = &quoted, .pg = pg}, statement));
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

static bool resolve_tenants(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct statement *statement = plan_section(plan, SECTION_TENANTS);
    if (!statement)
        return true;
    struct columns columns;
    if (!keys_describe(scope, pg, plan, SECTION_TENANTS, &columns))
        return false;
    plan->tenant_columns = columns;
    return columns.count ||
           plan_refuse(scope, plan, statement->line, "@tenants must give at least one column");
}

// A missing table is better reported by its @table line than by the @derive that first meets it.
static bool check_table_exists(struct scope *scope, struct pg *pg, const struct plan *plan) {
    struct relation relation;
    return !plan->job.table || !plan_section(plan, SECTION_DERIVE) ||
           relation_read(scope, pg, plan->job.table, &relation) ||
           plan_blame_line(scope, plan, plan->job.table_line);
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

static bool resolve_sql(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings) {
    if (!check_sets_of_each(scope, plan) || !check_table_exists(scope, pg, plan) ||
        !resolve_derive(scope, pg, plan) || !resolve_tenants(scope, pg, plan) ||
        !keys_resolve(scope, pg, plan) || !placeholders_resolve(scope, pg, plan))
        return false;
    struct judge *judge = judge_read(scope, pg, plan, warnings);
    if (!judge || !reach_resolve(scope, pg, plan, warnings) || !judge_statements(judge))
        return false;
    return keys_resolve_verify(scope, pg, plan) && judge_verify(judge) && explain_check(scope, pg, plan) &&
           undoable_resolve(scope, pg, plan) && explain_warn(scope, pg, plan, warnings);
}

bool resolve_plan(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings) {
    if (plan->job.kind != JOB_C)
        return resolve_sql(scope, pg, plan, warnings);
    plan->opaque = true;
    return !plan->job.table || keys_resolve(scope, pg, plan);
}
