#include "planner/live/further_round.h"

#include "analyze/hazards/overlap.h"
#include "planner/live/put_off.h"
#include "planner/live/table_before.h"
#include "planner/rewrite/confine.h"
#include "planner/rewrite/parts.h"
#include "planner/rewrite/pipeline.h"

static bool narrow_source(struct edits *edits, const struct draft *first) {
    struct scope *scope = edits->scope;
    const struct statement *statement = edits->statement;
    const char *listed = put_off_lists(scope, first, first->write->alias);
    if (first->write->verb == VERB_INSERT) {
        struct span source = clauses_of_insert(statement, first->write->body).source;
        const struct index *arbiter = first->conflicts.arbiter;
        edits_replace(edits, source,
                      "SELECT backfill_source.* FROM (%s) %s WHERE (%s) IN (SELECT %s FROM %s %s WHERE %s)",
                      span_text(scope, statement, source), first->conflicts.source_keys,
                      parts_columns_of(scope, arbiter->expressions.count, "backfill_key"),
                      strings_join(scope, arbiter->expressions, ", "), first->query->target->table->name,
                      first->write->alias, listed);
        return true;
    }
    struct merge_clauses merge = clauses_of_merge(scope, statement, first->write->body);
    const char *alias = statement_slice(scope, statement, merge.source.alias, merge.source.alias + 1);
    edits_replace(
        edits, merge.source.whole, "(SELECT * FROM %s WHERE EXISTS (SELECT FROM %s WHERE (%s) AND %s)) %s",
        span_text(scope, statement, merge.source.whole), span_text(scope, statement, merge.target.whole),
        span_text(scope, statement, merge.on), listed, alias);
    return !span_is_empty(merge.on);
}

// The job's own rows would be counted among those of the source.
static bool source_is_changed(const struct draft *first) {
    for (size_t i = 0; i < first->analysis->read_count; i++) {
        const struct read *read = &first->analysis->reads[i];
        if (read->relation != first->query->target && overlap_with_any(read, first->effects, NULL))
            return true;
    }
    return false;
}

static bool narrow(struct edits *edits, const struct draft *first) {
    if (!draft_changes_by_where(first))
        return !source_is_changed(first) && narrow_source(edits, first);
    if (first->reads_own_changes && !table_before_is_possible(first))
        return false;
    draft_confine(edits, first->write->where, put_off_lists(edits->scope, first, first->write->alias));
    return true;
}

static bool plan(struct compiler *compiler, const struct draft *first, struct draft *round) {
    struct edits edits = {.scope = compiler->scope, .statement = &first->written};
    struct draft whole;
    if (!narrow(&edits, first))
        return false;
    struct statement narrowed = draft_apply(compiler, &edits);
    if (!draft_open(compiler,
                    first->reads_own_changes ? table_before_unqualify(compiler, first, &narrowed) : narrowed,
                    &whole))
        return false;
    whole.is_round = true;
    whole.must_store = "they have been written meanwhile";
    whole.put_off = first->put_off;
    whole.listed_by = first->listed_by;
    if (first->reads_own_changes)
        whole.table_before = table_before_item(compiler, first);
    *round = whole;
    bool planned =
        whole.write->nested ? pipeline_try(compiler, &whole, round) : confine_draft(compiler, round);
    return planned && round->walked.spelling && !round->together.count &&
           strings_cover(put_off_key(round), first->listed_by) &&
           (!whole.table_before || table_before_hides_changes(compiler, round));
}

// A row that was picked by chance would not be picked again, and one of a group cannot go without the others.
static bool may_go_later(const struct draft *draft) {
    struct span whole = span_whole(&draft->written);
    struct span choice =
        draft->write->verb == VERB_UPDATE
            ? (struct span){clauses_of_change(&draft->written, draft->write->body).set.end, whole.end}
            : whole;
    return !draft->is_piece && !draft->together.count && !analysis_calls_volatile(draft->analysis, choice) &&
           !analysis_calls_volatile(draft->analysis, (struct span){0, draft->write->body.first});
}

struct draft *further_round_plan(struct compiler *compiler, const struct draft *first) {
    struct draft *round = scope_alloc(compiler->scope, sizeof *round);
    if (compiler->failure.kind || !may_go_later(first))
        return NULL;
    if (plan(compiler, first, round))
        return round;
    compiler_take_back_refusal(compiler);
    return NULL;
}
