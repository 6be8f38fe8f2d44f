#include "planner/reach.h"

#include "analyze/equivalence.h"
#include "planner/placeholders.h"

// One statement, and those of its writes that name the table which the job's key belongs to.
struct survey {
    const struct analysis *analysis;
    const struct query **own;
    size_t own_count;
    bool writes, writes_other_view;
    bool updates, deletes; // in a plain UPDATE or DELETE of its own
    bool upserts;          // in a MERGE or ON CONFLICT DO UPDATE
    struct strings assigned;
};

static void add_change(struct scope *scope, struct survey *survey, const struct change *change) {
    bool is_plain = !change->query->merges && !change->conflict;
    survey->updates |= is_plain && change->verb == VERB_UPDATE;
    survey->deletes |= is_plain && change->verb == VERB_DELETE;
    survey->upserts |= change->query->merges || (change->conflict && change->verb == VERB_UPDATE);
    for (size_t i = 0; change->verb == VERB_UPDATE && i < change->assignment_count; i++)
        strings_include(scope, &survey->assigned, change->assignments[i].column->name);
}

static struct survey survey_of(struct scope *scope, const struct analysis *analysis, const char *root) {
    struct survey survey = {.analysis = analysis};
    for (size_t i = 0; i < analysis->change_count; i++) {
        const struct query *write = analysis->changes[i].query;
        survey.writes = true;
        if (!relation_is(write->target, root)) {
            survey.writes_other_view |= write->target->query != NULL;
            continue;
        }
        if (!survey.own_count || survey.own[survey.own_count - 1] != write)
            *SCOPE_PUSH(scope, survey.own, survey.own_count) = write;
        add_change(scope, &survey, &analysis->changes[i]);
    }
    return survey;
}

static bool is_nested(const struct survey *survey) {
    return survey->own[0] != survey->analysis->top;
}

// Whether :batch is a conjunct of the write's own WHERE.
static bool is_confined(struct scope *scope, const struct query *write) {
    struct expressions conjuncts = expression_conjuncts(scope, write->where);
    for (size_t i = 0; i < conjuncts.count; i++)
        if (conjuncts.items[i]->mark)
            return true;
    return false;
}

// A row whose key moves ahead would be met again. With a snapshot, rows are found by their primary key.
static bool check_key_stays(struct scope *scope, const struct plan *plan, const struct survey *survey) {
    struct columns fixed = plan->job.snapshot ? plan->walk.identity : plan_walked(plan).key;
    for (size_t i = 0; i < fixed.count && (plan->table || !plan->job.drain); i++)
        if (strings_contain(survey->assigned, fixed.items[i].name))
            return plan_refuse(scope, plan, survey->analysis->statement->line,
                               "the update changes the key column \"%s\", so a row could be met twice; %s",
                               fixed.items[i].name,
                               plan->job.snapshot ? "make it a query job with @snapshot"
                                                  : "name another key with @key, or add @snapshot");
    return true;
}

static bool check_table_writes(struct scope *scope, const struct plan *plan, const struct survey *survey) {
    const struct statement *statement = survey->analysis->statement;
    if (!survey->analysis->mark_count)
        return plan_refuse(scope, plan, statement->line,
                           "this statement writes %s without :batch, so each batch would run it on all rows; "
                           "add \"AND :batch\" to its WHERE",
                           plan->table);
    for (size_t i = 0; is_nested(survey) && i < survey->own_count; i++)
        if (!survey->own[i]->inserts && !survey->own[i]->merges && !is_confined(scope, survey->own[i]))
            return plan_refuse(
                scope, plan, statement->line,
                "where a WITH item writes %s, each such write needs \"AND :batch\" in its own WHERE, "
                "outside any OR",
                plan->table);
    return true;
}

static bool check_query_writes(struct scope *scope, const struct plan *plan, const struct survey *survey) {
    const struct statement *statement = survey->analysis->statement;
    return !(survey->updates || survey->deletes) || placeholders_use_rows(plan, statement) ||
           plan_refuse(
               scope, plan, statement->line,
               "this statement changes %s without using the batch's rows, so it would run on the same "
               "rows again and again; add a condition on the key",
               plan->query.origin.table);
}

// Whether a BEFORE UPDATE trigger or a generated column can change what the statement does not set. A trigger
// that is disabled now may be enabled in mid-run.
static bool rewrites_rows(const struct table *table) {
    for (size_t i = 0; i < table->trigger_count; i++)
        if (table->triggers[i].before && table->triggers[i].for_each_row && table->triggers[i].on_update)
            return true;
    for (size_t i = 0; i < table->column_count; i++)
        if (table->columns[i].generated)
            return true;
    return false;
}

static bool is_set(const struct survey *survey) {
    return statement_has(survey->analysis->statement, 0, "set");
}

static enum reach reach_of(struct scope *scope, const struct survey *survey) {
    if (survey->writes_other_view || survey->upserts || (!survey->writes && !is_set(survey)))
        return REACH_UNSEEN;
    if (!survey->updates && !survey->deletes)
        return REACH_ELSEWHERE;
    bool key_may_move = survey->updates && rewrites_rows(survey->own[0]->target->table);
    if (is_nested(survey))
        return key_may_move ? REACH_NESTED_UNSEEN : REACH_NESTED;
    return key_may_move || !is_confined(scope, survey->own[0]) ? REACH_GUARDED : REACH_CONFINED;
}

// Rows count as changed in the job's own table; or, if it never writes that, wherever it writes.
static void choose_counted(struct plan *plan, const struct survey *surveys, size_t count) {
    bool writes_own = false;
    bool writes_any = false;
    for (size_t i = 0; i < count; i++) {
        writes_own |= surveys[i].own_count > 0;
        writes_any |= surveys[i].writes;
    }
    for (size_t i = 0; i < count; i++) {
        if (writes_own)
            plan->actions[i].counted = surveys[i].own_count > 0;
        else if (!batched_only_stores(surveys[i].analysis))
            plan->actions[i].counted = writes_any ? surveys[i].writes : !is_set(&surveys[i]);
    }
}

bool reach_resolve(const struct batched *job) {
    struct scope *scope = job->planning->scope;
    struct plan *plan = job->plan;
    const char *table = plan_walked(plan).table;
    const char *root = table ? catalog_table(job->planning->catalog, table)->root : "";
    struct survey *surveys = scope_alloc(scope, job->batching.count * sizeof *surveys);
    for (size_t i = 0; i < job->batching.count; i++) {
        const struct survey *survey = &surveys[i];
        surveys[i] = survey_of(scope, job->batching.statements[i], root);
        if (survey->own_count &&
            (!check_key_stays(scope, plan, survey) ||
             !(plan->table ? check_table_writes : check_query_writes)(scope, plan, survey)))
            return false;
        strings_include_all(scope, &plan->walk.assigned, survey->assigned);
        if (plan->table)
            plan->actions[i].reach = reach_of(scope, survey);
    }
    choose_counted(plan, surveys, job->batching.count);
    return true;
}
