#include "planner/rewrite/confine.h"

#include "analyze/hazards/overlap.h"
#include "planner/rewrite/change.h"
#include "planner/rewrite/cost_trace.h"
#include "planner/rewrite/insert.h"
#include "planner/rewrite/merge.h"
#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/parts.h"
#include "planner/rewrite/source.h"

// SELECT 1 / count(*) FROM archive: it is run for the error that it may raise. As a stored part it has as
// long as it needs, and locks no rows.
static bool run_guard(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    struct span unlocked = {0, shape_locking_clause(&draft->written)};
    const char *query = scope_format(scope, "SELECT count(backfill_guard::text) FROM (%s) backfill_guard",
                                     span_text(scope, &draft->written, unlocked));
    struct statement nothing = compiler_read(compiler, "SELECT");
    nothing.line = draft->written.line;
    draft->only_checks = true;
    return parts_add(compiler, draft, query, "its result, to see that it raises no error").name &&
           draft_settle(compiler, draft, nothing);
}

// One that calls a function for its effect, such as setval.
static bool confine_select(struct compiler *compiler, struct draft *draft) {
    struct span query = {draft->shape.main, draft->written.count};
    struct select_clauses clauses = query_clauses(&draft->written, query);
    draft->alone = true;
    if (!draft->effects.count && !analysis_calls_volatile(draft->analysis, span_whole(&draft->written)))
        return run_guard(compiler, draft);
    if (clauses.single &&
        (span_is_empty(clauses.from) || (draft->query->aggregates && !draft->query->groups.count)))
        return draft_settle(compiler, draft, draft->written);
    if (source_confine(compiler, draft, draft->query, query) &&
        !obstacle_avoid(compiler, draft, draft->statement))
        return true;
    return compiler_refuse(
        compiler,
        "this SELECT calls a function that may write, and either does not take one table with a "
        "key a row at a time, or would read what that writes; write it as a job with @query, @each and @snapshot");
}

// Numbers from a sequence then follow the key, and a function that looks at what it has written sees all of
// that.
static bool depends_on_order(const struct draft *draft) {
    return draft->batch_analysis->draws_numbers ||
           overlap_with_tables(draft->batch_analysis->code.function_reads, draft->effects);
}

static bool calls_volatile_code(const struct draft *draft) {
    for (size_t i = 0; i < draft->analysis->call_count; i++) {
        const struct function *function = draft->analysis->calls[i]->function;
        if (function->volatility == VOLATILITY_VOLATILE && function->language != LANGUAGE_C)
            return true;
    }
    return false;
}

static bool confine_by_verb(struct compiler *compiler, struct draft *draft) {
    if (!draft->write)
        return confine_select(compiler, draft);
    const struct table *target = draft->query->target->table;
    if (target->rules_sql)
        return compiler_refuse(
            compiler,
            "a rule on %s turns this statement into others; write those here, or add a line \"-- @table NAME\" and \"AND :batch\"",
            target->short_name);
    draft->identity = key_identity(&(struct subject){.table = target}, (struct strings){0});
    if (draft->write->verb == VERB_INSERT)
        return insert_confine(compiler, draft);
    if (draft->write->verb == VERB_MERGE)
        return merge_confine(compiler, draft);
    return change_confine(compiler, draft);
}

static bool check_hazards_left(struct compiler *compiler, const struct draft *draft) {
    const struct hazard *in_code = obstacle_changed_code_read(draft);
    if (in_code && !compiler->plan->job.per_batch)
        return compiler_refuse(
            compiler,
            "%s, and cannot be computed once from where it is; call it by name in the statement's SELECT, source or SET, not in ON CONFLICT or a WHEN clause, nor through a default, a cast or a policy",
            in_code->cause);
    for (size_t i = 0; i < draft->hazards.count; i++)
        if (draft->hazards.items[i].kind == HAZARD_SUMMARIZED)
            return compiler_require_per_batch(compiler, draft->hazards.items[i].cause);
    return !compiler->failure.kind;
}

bool confine_draft(struct compiler *compiler, struct draft *draft) {
    if (!confine_by_verb(compiler, draft))
        return compiler_blame(compiler);
    draft->uses_stored_rows = draft->parts.count > 0;
    draft->alone |= calls_volatile_code(draft);
    draft->one_lane |= depends_on_order(draft);
    return check_hazards_left(compiler, draft);
}

void confine_skip_walk(struct compiler *compiler, struct draft *draft) {
    if (compiler_needs_walk(compiler) || !draft->walked.table || draft->parts.count)
        return;
    bool named = false;
    for (size_t i = 0; i < draft->cost.scan_count; i++) {
        const struct table_scan *scan = &draft->cost.scans[i];
        if (scan->walked && (!cost_is_by_constants(scan) || !scan->written))
            return;
        named |= scan->walked;
    }
    if (named) {
        draft->walked = (struct subject){0};
        draft->statement = draft->written;
        draft->batch_analysis = draft->analysis;
    }
}
