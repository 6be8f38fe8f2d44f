#include "planner/planning.h"

void planning_warn(const struct planning *planning, const struct plan *plan, int line, const char *format,
                   ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = scope_vformat(planning->scope, format, arguments);
    va_end(arguments);
    strings_include(planning->scope, planning->warnings,
                    scope_format(planning->scope, "%s:%d: %s", plan->job.file, line, text));
}

bool planning_require_per_batch(const struct planning *planning, const struct plan *plan, int line,
                                const char *cause) {
    if (plan->job.per_batch)
        return true;
    const char *remedy = "";
    if (plan->job.kind == JOB_TABLE && !plan->job.plain)
        remedy = "give it as plain SQL, without :batch and @table, to get that result; or, ";
    return plan_refuse(
        planning->scope, plan, line,
        "%s, so the result may differ from that of the one statement; %sif each batch's own result "
        "is what you mean, add the line \"-- @per-batch\"",
        cause, remedy);
}

// A tenant's column hides an argument.
struct placeholders planning_placeholders(struct scope *scope, const struct plan *plan,
                                          enum section section) {
    struct placeholders placeholders = {.row = plan->query.inputs,
                                        .per_row = section == SECTION_EACH,
                                        .row_is_printed = plan->job.command != NULL,
                                        .key_type = plan->key.count ? plan->key.items[0].type : "text"};
    for (size_t i = 0; i < plan->tenants.columns.count; i++)
        columns_add(scope, &placeholders.values, plan->tenants.columns.items[i]);
    for (size_t i = 0; i < plan->arguments.count; i++)
        columns_add(scope, &placeholders.values, plan->arguments.items[i]);
    columns_add(scope, &placeholders.values, (struct column){PLAN_NOW, "timestamptz"});
    return placeholders;
}
