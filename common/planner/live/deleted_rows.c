#include "planner/live/deleted_rows.h"

#include "planner/live/put_off.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/parts.h"

// The keys of the target that the whole statement meets.
static const char *keys_met(struct compiler *compiler, const struct draft *draft) {
    struct scope *scope = compiler->scope;
    struct draft run = draft_as_run(scope, draft);
    struct statement query =
        draft_read(compiler, scope_format(scope, "%s SELECT %s %s", draft_with_list(compiler, &run),
                                          strings_join(scope, draft->conflicts.arbiter->expressions, ", "),
                                          put_off_candidates(scope, draft)));
    return draft_replace_batch(compiler, &query, "true").text;
}

void deleted_rows_leave_out(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    const struct index *arbiter = draft->conflicts.arbiter;
    if (!arbiter || !draft->uses_stored_rows || draft->is_fresh || draft->is_piece ||
        dependencies_may_set(draft, arbiter->uses) ||
        dependencies_changed_indirectly(draft, draft->query->target->table))
        return;
    size_t width = arbiter->expressions.count;
    struct parts parts = {0};
    const char *met =
        parts_add_to(compiler, &parts, keys_met(compiler, draft), NULL, parts_columns(scope, width));
    if (!met)
        return;
    const struct write *write = shape_of(scope, &draft->statement).writes;
    struct span source = clauses_of_insert(&draft->statement, write->body).source;
    struct edits edits = {.scope = scope, .statement = &draft->statement};
    edits_replace(
        &edits, source,
        "SELECT backfill_source.* FROM (%1$s) %2$s WHERE NOT EXISTS (SELECT FROM %3$s backfill_met WHERE (%4$s) = (%5$s) OFFSET 0)"
        " OR EXISTS (SELECT FROM %6$s %7$s WHERE (%8$s) = (%5$s) AND (%9$s) OFFSET 0)",
        span_text(scope, &draft->statement, source), draft->conflicts.source_keys, met,
        parts_columns_of(scope, width, "backfill_met"), parts_columns_of(scope, width, "backfill_key"),
        draft->query->target->table->name, write->alias, strings_join(scope, arbiter->expressions, ", "),
        arbiter->predicate);
    struct statement statement = draft_apply(compiler, &edits);
    // In a subquery, a literal no longer takes its type from the target.
    if (!compiler_describe(compiler, draft_replace_batch(compiler, &statement, "true").text))
        return;
    draft->statement = statement;
    parts_move(scope, &parts, &draft->parts);
}
