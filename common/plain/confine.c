#include "plain/confine.h"

#include "plain/change.h"
#include "plain/insert.h"
#include "plain/lookup.h"
#include "plain/merge.h"
#include "plain/source.h"
#include "plain/verdict.h"

// One that calls a function for its effect, such as setval.
static bool confine_select(struct compiler *compiler, struct draft *draft) {
    struct span query = {draft->shape.main, draft->written.count};
    struct select_clauses clauses = query_clauses(&draft->written, query);
    struct statement confined;
    draft->alone = true;
    if (clauses.single && span_is_empty(clauses.from))
        return draft_settle(compiler, draft, draft->written);
    if (source_confine(compiler, draft, query, &confined) && draft_settle(compiler, draft, confined)) {
        if (source_is_aggregated(draft, query)) {
            draft->walked = (struct subject){0};
            return draft_settle(compiler, draft, draft->written);
        }
        if (!verdict_try(compiler, draft, confined))
            return true;
    }
    return compiler_refuse(
        compiler,
        "this SELECT calls a function that may write, and either does not take one table with a "
        "key a row at a time, or would read what that writes; write it as a job with @query, @each and @snapshot");
}

// Numbers from a sequence then follow the key, and a function that looks at what it has written sees all of
// that.
static bool depends_on_order(const struct draft *draft) {
    for (size_t i = 0; i < draft->batch_reads.function_count; i++) {
        const struct function *function = &draft->batch_reads.functions[i];
        if (text_equal(function->name, "nextval") ||
            (function->is_volatile && effects_named_in(draft->effects, function->code)))
            return true;
    }
    return false;
}

static bool may_write_elsewhere(const struct draft *draft) {
    for (size_t i = 0; i < draft->reads.function_count; i++)
        if (draft->reads.functions[i].is_volatile && draft->reads.functions[i].code)
            return true;
    return false;
}

static bool confine_by_verb(struct compiler *compiler, struct draft *draft) {
    if (!draft->write)
        return confine_select(compiler, draft);
    const struct table *target = table_read(compiler, draft->write->table);
    if (target->has_rules)
        return compiler_refuse(
            compiler,
            "a rule on %s turns this statement into others; write those here, or add a line \"-- @table NAME\" and \"AND :batch\"",
            target->name);
    if (draft->write->verb == VERB_INSERT)
        return insert_confine(compiler, draft);
    if (draft->write->verb == VERB_MERGE)
        return merge_confine(compiler, draft);
    return change_confine(compiler, draft);
}

bool confine_draft(struct compiler *compiler, struct draft *draft) {
    if (!confine_by_verb(compiler, draft))
        return compiler_blame(compiler);
    const struct function *function = verdict_changed_call(draft);
    if (function && draft->walked.spelling)
        return compiler_refuse(
            compiler,
            "%s() reads a table that this statement changes, and would be called in each batch; call it by name in the statement's SELECT or SET, not through a default or as a field",
            function->name);
    draft->alone |= may_write_elsewhere(draft);
    draft->one_lane |= depends_on_order(draft);
    return !compiler->failure.kind;
}

void confine_skip_walk(struct compiler *compiler, struct draft *draft) {
    if (compiler_needs_walk(compiler) || !draft->walked.table || draft->parts.count)
        return;
    bool named = false;
    for (size_t i = 0; i < draft->batch_reads.scan_count; i++) {
        const struct scan *scan = &draft->batch_reads.scans[i];
        if (scan->walked && (!lookup_is_by_constants(scan) || !scan->written))
            return;
        named |= scan->walked;
    }
    if (named) {
        draft->walked = (struct subject){0};
        draft->statement = draft->written;
    }
}
