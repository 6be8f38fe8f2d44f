#include "plain/verdict.h"

#include "plain/parts.h"
#include "plain/sub_queries.h"
#include "plan/code.h"

bool verdict_uses_place(const struct statement *statement, struct span span) {
    return span_count_name(statement, span, "ctid") || span_count_name(statement, span, "xmin") ||
           span_count_name(statement, span, "xmax");
}

// A volatile function sees its own statement's changes in psql too.
static bool sees_changes(const struct draft *draft, const struct function *function) {
    return function && !function->is_volatile && effects_named_in(draft->effects, function->code);
}

bool verdict_call_sees_changes(const struct draft *draft, const struct statement *statement, size_t index) {
    return sees_changes(draft, probe_call(&draft->reads, statement, index));
}

// PostgreSQL may compute a test for membership whole, and keep it in a hash table.
static bool tests_membership(const struct statement *statement) {
    static const char *const tests[] = {"exists", "in", "any", "some", "all", NULL};
    for (size_t i = 0; i < statement->count; i++)
        if (statement_has_any(statement, i, tests) && query_opens_at(statement, i + 1))
            return true;
    return false;
}

// A sub-query that is run for each row costs as much in the one statement.
static bool is_cheap(struct scope *scope, const struct draft *draft, const struct scan *scan) {
    const struct part *part = parts_find(scope, draft, scan);
    if (part)
        return scan->bounded || part->one_row || scan->once;
    return scan->bounded ||
           (scan->per_row && !table_is_part(scan->table) && !tests_membership(&draft->statement));
}

// The targets of a MERGE, and of a write that follows another, have been looked into where those were
// confined.
const struct scan *verdict_changed_scan(const struct draft *draft) {
    for (size_t i = 0; i < draft->batch_reads.scan_count; i++) {
        const struct scan *scan = &draft->batch_reads.scans[i];
        if ((scan->walked || !scan->written) && effects_reach(draft->effects, scan, true))
            return scan;
    }
    return NULL;
}

static const char *obstacle_in_scans(struct scope *scope, const struct draft *draft) {
    const struct probe *probe = &draft->batch_reads;
    const struct scan *changed = verdict_changed_scan(draft);
    if (changed)
        return scope_format(scope, "it reads rows of %s that it also changes", changed->table->name);
    for (size_t i = 0; i < probe->scan_count; i++) {
        const struct scan *scan = &probe->scans[i];
        if (is_cheap(scope, draft, scan))
            continue;
        if (table_is_part(scan->table))
            return "each batch would read all of a sub-query";
        return scope_format(scope, "each batch would read all of %s", scan->table->name);
    }
    if (probe->makes_rows)
        return "each batch would make all rows of a function or a recursion";
    return NULL;
}

const struct function *verdict_changed_call(const struct draft *draft) {
    for (size_t i = 0; i < draft->batch_reads.function_count; i++)
        if (sees_changes(draft, &draft->batch_reads.functions[i]))
            return &draft->batch_reads.functions[i];
    return NULL;
}

// The one statement does not see what its functions write. They may change the row in hand.
static const struct scan *scan_written_by(const struct probe *probe, const struct function *function) {
    for (size_t i = 0; function->is_volatile && i < probe->scan_count; i++) {
        const struct scan *scan = &probe->scans[i];
        const char *name = scan->table->bare_name;
        if (code_inserts(function->code, name) || (!scan->walked && code_changes(function->code, name)))
            return scan;
    }
    return NULL;
}

static const char *obstacle_in_calls(struct scope *scope, const struct draft *draft) {
    const struct probe *probe = &draft->batch_reads;
    const struct function *function = verdict_changed_call(draft);
    if (function)
        return scope_format(scope, "%s() reads a table that it changes", function->name);
    for (size_t i = 0; i < probe->function_count; i++) {
        const struct scan *scan = scan_written_by(probe, &probe->functions[i]);
        if (scan)
            return scope_format(scope, "%s() writes %s, which it reads", probe->functions[i].name,
                                scan->table->name);
    }
    struct spans queries = query_sub_queries(scope, &draft->statement, span_whole(&draft->statement));
    for (size_t i = 0; i < queries.count; i++)
        if (probe_calls_volatile(probe, &draft->statement, queries.items[i]))
            return "a sub-query would give each batch other values";
    return NULL;
}

const char *verdict_obstacle(struct compiler *compiler, const struct draft *draft) {
    if (verdict_uses_place(&draft->statement, span_whole(&draft->statement)))
        return "it goes by the places of rows";
    const char *obstacle = obstacle_in_scans(compiler->scope, draft);
    if (!obstacle)
        obstacle = obstacle_in_calls(compiler->scope, draft);
    return obstacle;
}

const char *verdict_try(struct compiler *compiler, struct draft *draft, struct statement statement) {
    if (!draft_settle(compiler, draft, statement))
        return "it cannot be confined to a batch";
    const char *obstacle = verdict_obstacle(compiler, draft);
    if (!obstacle || verdict_uses_place(&statement, span_whole(&statement)))
        return obstacle;
    size_t part_count = draft->parts.count;
    struct statement stored = sub_queries_store(compiler, draft, statement);
    if (draft->parts.count > part_count && draft_settle(compiler, draft, stored)) {
        parts_index_lookups(compiler, draft);
        struct part *first = &draft->parts.items[part_count];
        first->about = scope_format(compiler->scope, "%s, as %s", first->about, obstacle);
        if (!verdict_obstacle(compiler, draft))
            return NULL;
    }
    draft->parts.count = part_count;
    return obstacle;
}
