#include "planner/live/put_off.h"

#include "planner/rewrite/parts.h"

struct strings put_off_key(const struct draft *draft) {
    if (draft->identity.count || !draft_changes_by_where(draft) || !draft->walked.table)
        return draft->identity;
    return draft->key;
}

bool put_off_begin(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    draft->listed_by = put_off_key(draft);
    if (!draft->listed_by.count)
        return false;
    const char *none =
        scope_format(scope, "SELECT %s FROM %s WHERE false", names_list(scope, draft->listed_by, NULL),
                     draft->query->target->table->name);
    draft->put_off = parts_add_to(compiler, &draft->parts, none, NULL, NULL);
    return draft->put_off != NULL;
}

// A key that is no identity may hold NULLs.
const char *put_off_lists(struct scope *scope, const struct draft *draft, const char *alias) {
    const char *columns = parts_columns(scope, draft->listed_by.count);
    const char *key = names_list(scope, draft->listed_by, alias);
    if (draft->identity.count)
        return scope_format(scope, "(%s) IN (SELECT %s FROM %s)", key, columns, draft->put_off);
    return scope_format(scope, "ROW(%s)::text IN (SELECT ROW(%s)::text FROM %s)", key, columns,
                        draft->put_off);
}

// The rows that a MERGE or an upsert will meet in this batch; NULL if we cannot write a query for them.
static const char *rows_met(struct scope *scope, const struct draft *draft) {
    struct draft run = draft_as_run(scope, draft);
    const struct statement *statement = &run.written;
    if (run.write->verb == VERB_INSERT) {
        const struct index *arbiter = draft->conflicts.arbiter;
        if (!arbiter)
            return NULL;
        return scope_format(scope, "FROM %s %s WHERE (%s) IN (SELECT backfill_key.* FROM (%s) %s) AND (%s)",
                            draft->query->target->table->name, run.write->alias,
                            strings_join(scope, arbiter->expressions, ", "),
                            span_text(scope, statement, clauses_of_insert(statement, run.write->body).source),
                            draft->conflicts.source_keys, arbiter->predicate);
    }
    struct span body = run.write->body;
    size_t using = span_find(statement, body, "using");
    size_t actions = clauses_of_merge(scope, statement, body).actions->whole.first;
    return scope_format(scope, "FROM %s JOIN %s WHERE true",
                        span_text(scope, statement, (struct span){body.first + 2, using}),
                        span_text(scope, statement, (struct span){using + 1, actions}));
}

static const char *rows_of_batch(struct scope *scope, const struct draft *draft) {
    struct from_item target = clauses_of_change(&draft->written, draft->write->body).target;
    return scope_format(scope, "FROM %s WHERE %s", span_text(scope, &draft->written, target.whole),
                        draft_batch(scope, draft, draft->write->alias));
}

const char *put_off_candidates(struct scope *scope, const struct draft *draft) {
    if (draft->matches.part)
        return draft->matches.rows;
    return draft_changes_by_where(draft) ? rows_of_batch(scope, draft) : rows_met(scope, draft);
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
    const char *listed = put_off_lists(scope, draft, write->alias);
    const char *otherwise = scope_format(scope, "NOT (%s)", draft->identity.count ? condition : listed);
    struct edits edits = {.scope = scope, .statement = statement};
    if (write->verb == VERB_MERGE) {
        // A WHEN clause may not name xmin.
        pass_over_in_merge(&edits, write->body, listed);
    } else if (write->verb == VERB_INSERT) {
        struct span conflict = clauses_of_insert(statement, write->body).conflict;
        conflict.first = span_find(statement, conflict, "do");
        draft_confine(&edits, where_in(statement, conflict), otherwise);
    } else {
        draft_confine(&edits, write->where, otherwise);
    }
    draft->statement = draft_apply(compiler, &edits);
}

// `number` is SQL for the entries' backfill_row.
static void add_listing(struct compiler *compiler, struct draft *draft, const char *number, const char *rows,
                        const char *condition) {
    struct scope *scope = compiler->scope;
    struct draft run = draft_as_run(scope, draft);
    const char *listing = scope_format(
        scope, "%s INSERT INTO %s SELECT %s, %s %s AND (%s)", draft_with_list(compiler, &run), draft->put_off,
        number, names_list(scope, draft->listed_by, draft->write->alias), rows, condition);
    *SCOPE_PUSH(scope, draft->listings.items, draft->listings.count) = draft_read(compiler, listing);
}

void put_off_where(struct compiler *compiler, struct draft *draft, const char *rows, const char *condition) {
    struct scope *scope = compiler->scope;
    struct draft run = draft_as_run(scope, draft);
    if (!rows)
        rows = draft_changes_by_where(draft) ? draft_rows_taken(scope, &run) : rows_met(scope, draft);
    add_listing(compiler, draft, "NULL", rows, condition);
    pass_over(compiler, draft, condition);
}

// A further round clears only the entries that have no number.
void put_off_list_for_good(struct compiler *compiler, struct draft *draft, const char *condition) {
    struct scope *scope = compiler->scope;
    bool walks_target = draft_changes_by_where(draft) && draft->walked.table;
    add_listing(compiler, draft, "0",
                walks_target ? rows_of_batch(scope, draft) : put_off_candidates(scope, draft), condition);
}
