#include "plan/undoable.h"

#include "plan/relation.h"
#include "sql/shape.h"

// What the job's statements write, taken together.
struct target {
    struct relation relation;
    enum verb verb;
    struct strings assigned;
};

static bool refuse(struct scope *scope, const struct plan *plan, int line, const char *why) {
    return plan_refuse(scope, plan, line, "@undo could not take this job back: %s", why);
}

static bool add_statement(struct scope *scope, struct pg *pg, const struct plan *plan,
                          const struct statement *statement, struct target *target) {
    struct shape shape = shape_of(scope, statement);
    if (statement_has(statement, 0, "set"))
        return true;
    if (shape.write_count != 1 || shape.writes->nested ||
        (shape.verb != VERB_UPDATE && shape.verb != VERB_DELETE))
        return refuse(
            scope, plan, statement->line,
            "it sees only what a plain UPDATE or DELETE writes, not an INSERT, a MERGE, a function or a "
            "WITH item");
    struct relation relation;
    if (!relation_read(scope, pg, shape.writes->table, &relation))
        return false;
    if (target->relation.name && !text_equal(target->relation.name, relation.name))
        return refuse(scope, plan, statement->line, "it writes more than one table");
    if (target->relation.name && target->verb != shape.verb)
        return refuse(scope, plan, statement->line, "it both updates and deletes; make two jobs of it");
    target->relation = relation;
    target->verb = shape.verb;
    for (size_t i = 0; i < shape.writes->assigned.count; i++)
        strings_add(scope, &target->assigned, shape.writes->assigned.items[i]);
    return true;
}

static bool choose_columns(struct scope *scope, struct plan *plan, const struct target *target) {
    const struct job *job = &plan->job;
    const struct relation *relation = &target->relation;
    struct columns named;
    if (!relation_columns(scope, relation, job->undo_columns.count ? job->undo_columns : target->assigned,
                          &named))
        return plan_blame_line(scope, plan, job->undo_line);
    struct columns kept = plan->undo_deletes ? relation->columns : named;
    for (size_t i = 0; i < kept.count; i++)
        if (!strings_contain(relation->generated, kept.items[i].name))
            columns_add(scope, &plan->undo_columns, kept.items[i]);
    for (size_t i = 0; i < target->assigned.count; i++) {
        const char *name = target->assigned.items[i];
        if (columns_find(plan->undo_key, name))
            return refuse(scope, plan, job->undo_line,
                          scope_format(scope, "it changes \"%s\", by which rows are found again", name));
        if (!strings_contain(columns_names(scope, plan->undo_columns), name))
            return refuse(scope, plan, job->undo_line,
                          scope_format(scope, "it also sets \"%s\"; add that to @undo", name));
    }
    return true;
}

bool undoable_resolve(struct scope *scope, struct pg *pg, struct plan *plan) {
    if (!plan->job.undo)
        return true;
    struct target target = {0};
    for (size_t i = 0; i < plan_statements(plan)->count; i++)
        if (!add_statement(scope, pg, plan, &plan_statements(plan)->items[i], &target))
            return false;
    plan->undo_table = target.relation.name;
    plan->undo_key = relation_identity(&target.relation);
    plan->undo_deletes = target.verb == VERB_DELETE;
    plan->undo_defers = target.relation.defers_uniqueness;
    if (!plan->undo_key.count)
        return refuse(scope, plan, plan->job.undo_line,
                      "the table that it writes has no primary key by which to find rows again");
    return choose_columns(scope, plan, &target);
}
