#include "planner/live/put_off.h"

#include "planner/rewrite/parts.h"

bool put_off_begin(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    if (!draft->identity.count)
        return false;
    const char *none =
        scope_format(scope, "SELECT %s FROM %s WHERE false", names_list(scope, draft->identity, NULL),
                     draft->query->target->table->name);
    draft->put_off = parts_add_to(compiler, &draft->parts, none, NULL, NULL);
    return draft->put_off != NULL;
}

const char *put_off_lists(struct scope *scope, const struct draft *draft, const char *alias) {
    return scope_format(scope, "(%s) IN (SELECT %s FROM %s)", names_list(scope, draft->identity, alias),
                        parts_columns(scope, draft->identity.count), draft->put_off);
}

// A clause that may end in a WHERE.
static struct span where_in(const struct statement *statement, struct span clause) {
    return query_clause(span_find(statement, clause, "where"), clause.end);
}

static void pass_over_in_merge(struct edits *edits, struct span body, const char *condition) {
    struct merge_clauses merge = clauses_of_merge(edits->scope, edits->statement, body);
    for (const struct merge_action *action = merge.actions; action < merge.actions + merge.action_count;
         action++)
        if (statement_has(edits->statement, action->match.first, "matched")) {
            struct span before = {action->whole.first, action->whole.first};
            edits_replace(edits, before, "WHEN MATCHED AND %s THEN DO NOTHING", condition);
            return;
        }
}

static void pass_over(struct compiler *compiler, struct draft *draft, const char *condition) {
    struct scope *scope = compiler->scope;
    const struct statement *statement = &draft->statement;
    const struct write *write = shape_of(scope, statement).writes;
    const char *otherwise = scope_format(scope, "NOT (%s)", condition);
    struct edits edits = {.scope = scope, .statement = statement};
    if (write->verb == VERB_MERGE) {
        // A WHEN clause may not name xmin.
        pass_over_in_merge(&edits, write->body, put_off_lists(scope, draft, write->alias));
    } else if (write->verb == VERB_INSERT) {
        struct span conflict = clauses_of_insert(statement, write->body).conflict;
        conflict.first = span_find(statement, conflict, "do");
        draft_confine(&edits, where_in(statement, conflict), otherwise);
    } else {
        draft_confine(&edits, write->where, otherwise);
    }
    draft->statement = draft_apply(compiler, &edits);
}

void put_off_where(struct compiler *compiler, struct draft *draft, const char *rows, const char *condition) {
    struct scope *scope = compiler->scope;
    struct draft run = draft_as_run(scope, draft);
    const char *listing =
        scope_format(scope, "%s INSERT INTO %s SELECT NULL, %s %s AND (%s)", draft_with_list(compiler, &run),
                     draft->put_off, names_list(scope, draft->identity, draft->write->alias),
                     rows ? rows : draft_rows_taken(scope, &run), condition);
    *SCOPE_PUSH(scope, draft->listings.items, draft->listings.count) = draft_read(compiler, listing);
    pass_over(compiler, draft, condition);
}
