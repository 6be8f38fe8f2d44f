#include "planner/rewrite/obstacle.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/overlap.h"
#include "planner/rewrite/parts.h"
#include "planner/rewrite/subqueries.h"

#include <inttypes.h>

// PostgreSQL may compute a test for membership whole, and keep it in a hash table.
static bool tests_membership(const struct statement *statement) {
    static const char *const tests[] = {"exists", "in", "any", "some", "all", NULL};
    for (size_t i = 0; i < statement->count; i++)
        if (statement_has_any(statement, i, tests) && query_opens_at(statement, i + 1))
            return true;
    return false;
}

// A sub-query that is run for each row costs as much in the one statement.
static bool is_cheap(struct scope *scope, const struct draft *draft, const struct table_scan *scan) {
    const struct part *part = parts_find(scope, draft, scan);
    if (part)
        return scan->bounded || part->one_row || scan->once;
    return scan->bounded ||
           (scan->per_row && !table_is_part(scan->table) && !tests_membership(&draft->statement));
}

const char *obstacle_in_cost(struct scope *scope, const struct draft *draft) {
    for (size_t i = 0; i < draft->cost.scan_count; i++) {
        const struct table_scan *scan = &draft->cost.scans[i];
        if (is_cheap(scope, draft, scan))
            continue;
        if (table_is_part(scan->table))
            return "each batch would read all of a subquery";
        return scope_format(scope, "each batch would read all of %s", scan->table->short_name);
    }
    return draft->cost.makes_rows ? "each batch would make all rows of a function or a recursion" : NULL;
}

// One with partitions or heirs never does.
bool obstacle_table_fits(struct compiler *compiler, const struct table *table, int64_t bytes) {
    if (table->kind != 'r' || table->has_heirs)
        return false;
    const struct rows *rows = compiler_run(compiler, pg_own(compiler->scope, compiler->pg,
                                                            "SELECT WHERE pg_relation_size($1::oid) <= $2",
                                                            table->oid, sql_integer(compiler->scope, bytes)));
    return compiler_keep_choice(compiler, scope_format(compiler->scope, "under %" PRId64 " bytes", bytes),
                                table, rows && rows->count);
}

bool obstacle_reads_at_most(struct compiler *compiler, const struct draft *draft, int64_t bytes) {
    for (size_t i = 0; i < draft->cost.scan_count; i++) {
        const struct table_scan *scan = &draft->cost.scans[i];
        if (!scan->bounded && !obstacle_table_fits(compiler, scan->table, bytes))
            return false;
    }
    return true;
}

// Where stored rows are walked, they have been chosen and grouped so that no two batches meet the same row of
// the target. The analysis cannot see that. Nor can two batches harm each other by deleting the same row.
static bool is_ruled_out(const struct draft *draft, const struct hazard *hazard) {
    const struct analysis *analysis = draft->batch_analysis;
    const struct relation *reader = hazard->read ? hazard->read->relation : NULL;
    if (reader && relation_is_target(reader))
        return !draft->walked.table ||
               relation_base(analysis->changes->query->target) != relation_base(reader);
    return !draft->walked.table && hazard->change && hazard->change->query == analysis->changes->query;
}

static const struct hazard *find_changed(const struct draft *draft, bool in_code) {
    for (size_t i = 0; i < draft->hazards.count; i++) {
        const struct hazard *hazard = &draft->hazards.items[i];
        if (hazard->read && !hazard->read->relation == in_code && !is_ruled_out(draft, hazard))
            return hazard;
    }
    return NULL;
}

const struct hazard *obstacle_changed_read(const struct draft *draft) {
    return find_changed(draft, false);
}

const struct hazard *obstacle_changed_code_read(const struct draft *draft) {
    return find_changed(draft, true);
}

// A job that goes on for as long as rows come cannot compute anything once.
static bool minds_clock(const struct compiler *compiler) {
    return !compiler->plan->job.drain && !compiler->plan->job.catch_up_ms;
}

bool obstacle_in_call(const struct compiler *compiler, const struct draft *draft, const struct call *call) {
    for (size_t i = 0; i < draft->analysis->read_count; i++) {
        const struct read *read = &draft->analysis->reads[i];
        if (read->call == call && (draft->frozen || overlap_with_any(read, draft->effects, NULL)))
            return true;
    }
    return call->reads_clock && call->function->volatility != VOLATILITY_VOLATILE && minds_clock(compiler);
}

static bool needs_rewriting(const struct compiler *compiler, const struct draft *draft,
                            const struct hazard *hazard) {
    switch (hazard->kind) {
    case HAZARD_SLOW:       // EXPLAIN judges that better
    case HAZARD_SUMMARIZED: // no rewriting helps with these two
    case HAZARD_FOREIGN:
        return false;
    case HAZARD_CLOCK:
        return minds_clock(compiler);
    default:
        return !is_ruled_out(draft, hazard);
    }
}

static bool uses_ctid(const struct draft *draft) {
    return analysis_uses_ctid(draft->batch_analysis, span_whole(&draft->statement));
}

const char *obstacle_in_meaning(struct compiler *compiler, const struct draft *draft) {
    if (uses_ctid(draft))
        return "it goes by the places of rows";
    for (size_t i = 0; i < draft->hazards.count; i++)
        if (needs_rewriting(compiler, draft, &draft->hazards.items[i]))
            return draft->hazards.items[i].cause;
    return NULL;
}

const char *obstacle_find(struct compiler *compiler, const struct draft *draft) {
    const char *obstacle = obstacle_in_meaning(compiler, draft);
    return obstacle ? obstacle : obstacle_in_cost(compiler->scope, draft);
}

static size_t count_reads(const struct analysis *analysis, const struct table *table) {
    size_t count = 0;
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++)
        count += read->table && text_equal(read->table->oid, table->oid) &&
                 !(read->relation && relation_is_target(read->relation));
    return count;
}

// A write to such a table would be seen in one place and not in the other. For the rows of the target, see
// live/stale_rows.h.
static bool reads_table_then_and_now(const struct analysis *whole, const struct analysis *rest) {
    for (const struct read *read = rest->reads; read < rest->reads + rest->read_count; read++) {
        size_t left = read->table ? count_reads(rest, read->table) : 0;
        if (left && left < count_reads(whole, read->table))
            return true;
    }
    return false;
}

const char *obstacle_avoid(struct compiler *compiler, struct draft *draft, struct statement statement) {
    if (!draft_settle(compiler, draft, statement))
        return "it cannot be confined to a batch";
    const char *obstacle = obstacle_find(compiler, draft);
    if (!obstacle || uses_ctid(draft))
        return obstacle;
    size_t part_count = draft->parts.count;
    const struct analysis *whole = draft->batch_analysis;
    struct statement stored = subqueries_store(compiler, draft, whole);
    if (draft->parts.count > part_count && draft_settle(compiler, draft, stored) &&
        !reads_table_then_and_now(whole, draft->batch_analysis)) {
        parts_index_lookups(compiler, draft);
        struct part *first = &draft->parts.items[part_count];
        draft->obstacle = obstacle;
        first->about = scope_format(compiler->scope, "%s, as %s", first->about, obstacle);
        if (!obstacle_find(compiler, draft))
            return NULL;
    }
    draft->parts.count = part_count;
    return obstacle;
}
