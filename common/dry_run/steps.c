#include "dry_run/steps.h"

#include "dry_run/report.h"

static const char *action_of(struct scope *scope, const struct plan_step *step) {
    if (step->kind == STEP_FILL)
        return "run the data statements in batches";
    if (step->kind != STEP_WAIT)
        return step->about;
    if (!step->ddl.danger)
        return "go on without waiting, unless the setting `complete` is manual";
    return scope_format(scope, "wait for `backfillctl complete`: %s", step->ddl.danger);
}

static const char *lock_of(struct scope *scope, const struct plan_step *step) {
    if (step->kind == STEP_FILL)
        return "ROW EXCLUSIVE";
    if (!step->ddl.tables.count)
        return NULL;
    if (step->kind != STEP_SCAN)
        return step->ddl.lock;
    if (!step->ddl.sql.count)
        return "SHARE UPDATE EXCLUSIVE";
    return scope_format(scope, "%s, then SHARE UPDATE EXCLUSIVE", step->ddl.lock);
}

static struct strings sql_of(struct scope *scope, const struct plan_step *step) {
    struct strings sql = strings_copy(scope, step->ddl.own_sql);
    for (size_t i = 0; i < step->ddl.sql.count; i++)
        strings_add(scope, &sql, step->ddl.sql.items[i]);
    if (step->ddl.scan)
        strings_add(scope, &sql, step->ddl.scan);
    struct statements fill;
    if (step->kind == STEP_FILL && statements_read_code(scope, step->ddl.fill, &fill))
        for (size_t i = 0; i < fill.count; i++)
            strings_add(scope, &sql, fill.items[i].text);
    return sql;
}

void dry_run_list_steps(struct scope *scope, const struct plan *plan, json_t *report) {
    for (size_t i = 0; i < plan->step_count; i++) {
        const struct plan_step *step = &plan->steps[i].step;
        json_array_append_new(json_object_get(report, "steps"),
                              json_pack("{sI so so so so so}", "step", (json_int_t)step->number + 1, "line",
                                        step->line ? json_integer(step->line) : json_null(), "action",
                                        json_from_text(action_of(scope, step)), "lock",
                                        json_from_text(lock_of(scope, step)), "tables",
                                        json_from_strings(step->ddl.tables), "sql",
                                        json_from_strings(sql_of(scope, step))));
    }
    report_drop_estimates(report);
}
