#include "plan/reach.h"

#include "plan/mention.h"
#include "plan/placeholders.h"
#include "plan/relation.h"
#include "plan/render.h"
#include "plan/tenancy.h"

// One statement, and those of its writes that go to the table which the job's key belongs to.
struct survey {
    const struct statement *statement;
    struct shape shape;
    struct write *own;
    size_t own_count;
    bool writes_view;
    bool rewrites_rows;
};

static bool survey_statement(struct scope *scope, struct pg *pg, const struct plan *plan, const char *root,
                             struct survey *survey) {
    survey->shape = shape_of(scope, survey->statement);
    for (size_t i = 0; i < survey->shape.write_count; i++) {
        const struct write *write = &survey->shape.writes[i];
        struct relation target;
        if (!relation_read(scope, pg, write->table, &target))
            return plan_blame_line(scope, plan, survey->statement->tokens[write->body.first].line);
        if (text_equal(target.root, root)) {
            *SCOPE_PUSH(scope, survey->own, survey->own_count) = *write;
            survey->rewrites_rows |= target.rewrites_rows;
        } else {
            survey->writes_view |= target.is_view;
        }
    }
    return true;
}

// A row whose key moves ahead would be met again. With a snapshot, rows are found by their primary key.
static bool check_key_stays(struct scope *scope, const struct plan *plan, const struct survey *survey,
                            const struct write *write) {
    struct columns fixed = plan->table ? plan->key : plan->origin.key;
    if (plan->job.snapshot)
        fixed = plan->identity;
    for (size_t i = 0; i < fixed.count && (plan->table || !plan->job.drain); i++)
        if (strings_contain(write->assigned, fixed.items[i].name))
            return plan_refuse(scope, plan, survey->statement->line,
                               "the update changes the key column \"%s\", so a row could be met twice; %s",
                               fixed.items[i].name,
                               plan->job.snapshot ? "make it a query job with @snapshot"
                                                  : "name another key with @key, or add @snapshot");
    return true;
}

static bool is_confined(struct scope *scope, const struct statement *statement, const struct write *write) {
    struct span *parts;
    size_t count = shape_conjuncts(scope, statement, write->where, &parts);
    for (size_t i = 0; i < count; i++) {
        const struct token *token = &statement->tokens[parts[i].first];
        if (parts[i].end == parts[i].first + 1 && token_is_batch(token))
            return true;
    }
    return false;
}

static bool changes_rows(const struct write *write) {
    return write->verb == VERB_UPDATE || write->verb == VERB_DELETE;
}

static bool check_table_write(struct scope *scope, const struct plan *plan, const struct survey *survey,
                              const struct write *write) {
    const struct statement *statement = survey->statement;
    int line = statement->tokens[write->body.first].line;
    if (!statement_uses(statement, "batch"))
        return plan_refuse(scope, plan, line,
                           "this statement writes %s without :batch, so each batch would run it on all rows; "
                           "add \"AND :batch\" to its WHERE",
                           plan->table);
    if (survey->own[0].nested && changes_rows(write) && !is_confined(scope, statement, write))
        return plan_refuse(
            scope, plan, line,
            "where a WITH item writes %s, each such write needs \"AND :batch\" in its own WHERE, "
            "outside any OR",
            plan->table);
    return true;
}

// A trigger may move the key, so on a table that has one, even a confined write is checked.
static enum reach reach_of(struct scope *scope, const struct survey *survey) {
    bool unseen = survey->writes_view;
    bool changes = false;
    bool updates = false;
    for (size_t i = 0; i < survey->own_count; i++) {
        const struct write *write = &survey->own[i];
        unseen |= write->verb == VERB_MERGE || (write->verb == VERB_INSERT && write->assigned.count);
        changes |= changes_rows(write);
        updates |= write->verb == VERB_UPDATE;
    }
    if (unseen || (!survey->shape.write_count && !statement_has(survey->statement, 0, "set")))
        return REACH_UNSEEN;
    if (!changes)
        return REACH_ELSEWHERE;
    bool key_may_move = survey->rewrites_rows && updates;
    if (survey->own[0].nested)
        return key_may_move ? REACH_NESTED_UNSEEN : REACH_NESTED;
    if (key_may_move || !is_confined(scope, survey->statement, survey->own))
        return REACH_GUARDED;
    return REACH_CONFINED;
}

static bool check_query_write(struct scope *scope, const struct plan *plan, const struct survey *survey,
                              const struct write *write) {
    return !changes_rows(write) || placeholders_use_rows(plan, survey->statement) ||
           plan_refuse(
               scope, plan, survey->statement->line,
               "this statement changes %s without using the batch's rows, so it would run on the same "
               "rows again and again; add a condition on the key",
               plan->origin.table);
}

static bool resolve_action(struct scope *scope, struct plan *plan, const struct survey *survey,
                           struct action *action) {
    for (size_t i = 0; i < survey->own_count; i++) {
        const struct write *write = &survey->own[i];
        if (!check_key_stays(scope, plan, survey, write))
            return false;
        if (plan->table && !check_table_write(scope, plan, survey, write))
            return false;
        if (!plan->table && !check_query_write(scope, plan, survey, write))
            return false;
        strings_include_all(scope, &plan->assigned, write->assigned);
    }
    if (plan->table)
        action->reach = reach_of(scope, survey);
    if (plan->table && !action->aliases.count)
        action->aliases = mention_aliases(scope, plan, survey->statement, survey->own, survey->own_count);
    return true;
}

// Rows count as changed in the job's own table; or, if it never writes that, wherever it writes.
static void choose_counted(struct plan *plan, const struct survey *surveys, size_t count) {
    bool writes_own = false;
    bool writes_any = false;
    for (size_t i = 0; i < count; i++) {
        writes_own |= surveys[i].own_count > 0;
        writes_any |= surveys[i].shape.write_count > 0;
    }
    for (size_t i = 0; i < count; i++) {
        if (writes_own)
            plan->actions[i].counted = surveys[i].own_count > 0;
        else if (writes_any)
            plan->actions[i].counted = surveys[i].shape.write_count > 0;
        else
            plan->actions[i].counted = !statement_has(surveys[i].statement, 0, "set");
    }
}

bool reach_resolve(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings) {
    const struct statements *statements = plan_statements(plan);
    const char *table = plan_walked(plan).table;
    struct relation relation = {.root = ""};
    if (table && !relation_read(scope, pg, table, &relation))
        return false;
    struct survey *surveys = scope_alloc(scope, statements->count * sizeof *surveys);
    for (size_t i = 0; i < statements->count; i++) {
        surveys[i].statement = &statements->items[i];
        if (!survey_statement(scope, pg, plan, relation.root, &surveys[i]) ||
            !resolve_action(scope, plan, &surveys[i], &plan->actions[i]))
            return false;
    }
    choose_counted(plan, surveys, statements->count);
    return tenancy_resolve(scope, plan, &relation, warnings);
}
