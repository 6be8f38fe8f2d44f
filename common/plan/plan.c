#include "plan/plan.h"

#include "util/json.h"

const char *plan_kind(const struct plan *plan) {
    static const char *const names[] = {[JOB_TABLE] = "table", [JOB_QUERY] = "query", [JOB_C] = "c"};
    return names[plan->job.kind];
}

void plan_set_session(struct scope *scope, struct plan *plan, json_t *origin) {
    plan->origin_session = origin;
    plan->search_path = json_get_text(origin, "search_path");
    plan->session = scope_json(scope, json_copy(origin));
    json_object_del(plan->session, "search_path");
}

struct plan plan_of_ddl(const struct plan *whole, struct plan_step step) {
    return (struct plan){
        .job = {.name = whole->job.name, .file = whole->job.file, .source = "", .after = whole->job.after},
        .generated = true,
        .of_migration = true,
        .origin_session = whole->origin_session,
        .session = whole->session,
        .search_path = whole->search_path,
        .step = step};
}

json_t *plan_names(struct scope *scope, const struct plan *plan) {
    json_t *names = scope_json(scope, json_copy(plan->values));
    json_object_update(names, plan->tables);
    return names;
}

const struct plan *plan_step_at(const struct plan *plan, int64_t step) {
    if (plan->step_count)
        return &plan->steps[step];
    return plan;
}

bool plan_owns_table(const struct plan *plan, const char *table) {
    const char *name;
    const json_t *spelling;
    json_object_foreach(plan->tables, name, spelling) {
        if (text_equal(json_string_value(spelling), table))
            return true;
    }
    return false;
}

void plan_keep_own_sections(struct plan *plan) {
    struct job *job = &plan->job;
    if (!job->by_schema)
        return;
    if (plan->schemas.name) {
        job->sections[SECTION_TENANTS].count = 0;
        return;
    }
    job->sections[SECTION_QUERY].count = job->sections[SECTION_UPDATE].count =
        job->sections[SECTION_EACH].count = 0;
    job->snapshot = job->plain = false;
}

const struct statements *plan_statements(const struct plan *plan) {
    const struct statements *each = &plan->job.sections[SECTION_EACH];
    if (each->count)
        return each;
    return &plan->job.sections[SECTION_UPDATE];
}

const struct statement *plan_section(const struct plan *plan, enum section section) {
    if (!plan->job.sections[section].count)
        return NULL;
    return &plan->job.sections[section].items[0];
}

// The SQL that we put around a statement holds no line break, so PostgreSQL's line is the statement's.
bool plan_blame(struct scope *scope, const struct plan *plan, const struct statement *statement) {
    int line = statement->line;
    if (scope->error.line)
        line += scope->error.line - 1;
    return plan_blame_line(scope, plan, line);
}

bool plan_refuse(struct scope *scope, const struct plan *plan, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    scope_set_error(scope, ERROR_USAGE, "%s", scope_vformat(scope, format, arguments));
    va_end(arguments);
    return plan_blame_line(scope, plan, line);
}

bool plan_blame_line(struct scope *scope, const struct plan *plan, int line) {
    if (scope->error.kind == ERROR_OUTAGE)
        return false;
    if (line)
        return scope_explain(scope, "%s:%d", plan->job.file, line);
    return scope_explain(scope, "%s", plan->job.file);
}

bool plan_by_tenant(const struct plan *plan, enum phase phase) {
    if (phase == PHASE_WALK)
        return plan->tenants.columns.count > 0;
    return phase == PHASE_VERIFY && plan->verify.by_tenant;
}

struct origin plan_walked(const struct plan *plan) {
    if (plan->table)
        return (struct origin){plan->table, plan->key};
    return plan->query.origin;
}

struct columns plan_key(const struct plan *plan, enum phase phase) {
    if (phase == PHASE_UNDO)
        return plan->undo.key;
    if (phase == PHASE_VERIFY)
        return plan->verify.key;
    return plan->key;
}

struct strings plan_unnamed_writes(const struct plan *plan) {
    if (plan->uses.writes.count)
        return (struct strings){0};
    return plan->uses.code_tables;
}

struct columns plan_row_key(const struct plan *plan) {
    if (plan->walk.identity.count)
        return plan->walk.identity;
    return plan->key;
}
