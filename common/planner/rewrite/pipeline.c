#include "planner/rewrite/pipeline.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/overlap.h"
#include "planner/rewrite/confine.h"
#include "planner/rewrite/constraints.h"
#include "planner/rewrite/obstacle.h"

static bool follows(const struct analysis *analysis, const struct change *change) {
    return change && change->query != analysis->changes->query;
}

static bool is_plain_follower(struct compiler *compiler, const struct change *change) {
    const struct table *table = change->query->target->table;
    struct referrer *links;
    return !change->query->merges && table->kind != 'v' &&
           !catalog_self_referrers(compiler->catalog, table, &links);
}

// A write may not remove the parents, or add the children, of rows that a later batch has yet to write.
static bool keeps_foreign_keys(struct compiler *compiler, const struct analysis *analysis,
                               const struct change *later) {
    for (const struct change *earlier = analysis->changes; earlier->query != later->query; earlier++)
        if (constraints_need_order(compiler->catalog,
                                   draft_effects_of(compiler->scope, analysis, later->query),
                                   draft_effects_of(compiler->scope, analysis, earlier->query), false))
            return false;
    return true;
}

static bool followers_may_share(struct compiler *compiler, const struct analysis *analysis) {
    for (const struct change *change = analysis->changes; change < analysis->changes + analysis->change_count;
         change++)
        if (follows(analysis, change) &&
            (!is_plain_follower(compiler, change) || !keeps_foreign_keys(compiler, analysis, change)))
            return false;
    return true;
}

// Whether a follower writes the table of an earlier write. With `but_reinserting`, an INSERT into that of the
// first does not count.
static bool writes_table_twice(const struct analysis *analysis, bool but_reinserting) {
    for (const struct change *later = analysis->changes; later < analysis->changes + analysis->change_count;
         later++) {
        for (const struct change *earlier = analysis->changes; earlier->query != later->query; earlier++) {
            const struct table *table = relation_base(earlier->query->target)->table;
            bool reinserts = earlier == analysis->changes && later->verb == VERB_INSERT && !later->conflict;
            if (!table || (relation_is(later->query->target, table->root) && !(but_reinserting && reinserts)))
                return true;
        }
    }
    return false;
}

// Whether each follower gets the rows that it would in the one statement, and no two batches update one row.
static bool followers_are_sound(const struct analysis *analysis, struct hazards hazards,
                                const struct walked *walked) {
    for (size_t i = 0; i < hazards.count; i++)
        if (follows(analysis, hazards.items[i].change))
            return false;
    for (const struct effect *effect = analysis->effects.items;
         effect < analysis->effects.items + analysis->effects.count; effect++)
        if (follows(analysis, effect->change) && !effect->cause && effect->verb == VERB_UPDATE &&
            !overlap_effects_keep_apart(effect, effect, walked))
            return false;
    return true;
}

// Where a foreign key ties the writes together, there is no other way to run them. A follower may then read
// all of its table in each batch, as the key's own check does for each row.
static bool is_affordable(struct compiler *compiler, const struct draft *draft) {
    struct effects followers = {0};
    for (size_t i = 0; i < draft->effects.count; i++)
        if (follows(draft->analysis, draft->effects.items[i].change))
            *SCOPE_PUSH(compiler->scope, followers.items, followers.count) = draft->effects.items[i];
    if (draft->walked.spelling &&
        constraints_need_order(compiler->catalog, draft->own_effects, followers, false))
        return !draft->cost.makes_rows;
    return !obstacle_in_cost(compiler->scope, draft);
}

static bool try_as_written(struct compiler *compiler, struct draft *draft) {
    if (writes_table_twice(draft->analysis, false) || !confine_draft(compiler, draft))
        return false;
    if (!draft->walked.spelling)
        return is_affordable(compiler, draft);
    struct walked walked = draft_walked(compiler, draft);
    return followers_are_sound(draft->batch_analysis, draft->hazards, &walked) &&
           !obstacle_in_meaning(compiler, draft) && is_affordable(compiler, draft);
}

static void add_returned(struct scope *scope, const struct relation *target, struct expressions values,
                         struct strings *columns) {
    for (size_t i = 0; i < values.count; i++) {
        const struct attribute *origin = attribute_origin(values.items[i]->column, NULL);
        if (origin && origin->relation == target)
            strings_include(scope, columns, origin->name);
    }
}

// The columns of the DELETE's table by which a query first groups, ranks or compares the rows that it
// returns.
static struct strings grouping_columns(struct scope *scope, const struct draft *draft) {
    struct strings columns = {0};
    for (size_t i = 0; i < draft->analysis->query_count && !columns.count; i++) {
        const struct query *query = draft->analysis->queries[i];
        struct expressions values = query->groups.count ? query->groups : query->distinct;
        if (!values.count && query->windows.count)
            values = query->windows.items[0]->parts;
        add_returned(scope, draft->query->target, values, &columns);
    }
    return columns;
}

// Judges the followers as if the DELETE walked its table by these columns.
static bool are_sound_by(struct compiler *compiler, const struct draft *draft, struct strings columns) {
    struct edits edits = {.scope = compiler->scope, .statement = &draft->written};
    struct walked walked = {.table = draft->query->target->table};
    if (!table_typed_columns(compiler->scope, walked.table, columns, &walked.key))
        return compiler_fail(compiler);
    draft_confine(&edits, draft->write->where, ":batch");
    const struct analysis *analysis = compiler_analyze(compiler, draft_apply(compiler, &edits), &walked);
    return analysis->top &&
           followers_are_sound(
               analysis, hazards_find((struct batching){compiler->scope, walked, &analysis, .count = 1}),
               &walked);
}

// WITH gone AS (DELETE FROM sales RETURNING *) INSERT INTO totals SELECT shop, sum(cents) FROM gone GROUP BY
// shop: the rows to delete are stored, and those of one shop go in one batch.
static bool try_in_groups(struct compiler *compiler, struct draft *draft) {
    const struct table *table = draft->query->target->table;
    struct strings identity = columns_names(compiler->scope, table_identity(table));
    if (draft->write->verb != VERB_DELETE || !identity.count || writes_table_twice(draft->analysis, true))
        return false;
    draft->together = grouping_columns(compiler->scope, draft);
    if (!draft->together.count)
        draft->together = identity;
    return !key_is_too_coarse(compiler, table, draft->together) &&
           are_sound_by(compiler, draft, draft->together) && confine_draft(compiler, draft) &&
           !draft->is_ordered && !obstacle_changed_read(draft) && is_affordable(compiler, draft);
}

// What is refused here may still run one write after another.
bool pipeline_try(struct compiler *compiler, const struct draft *whole, struct draft *out) {
    static bool (*const attempts[])(struct compiler *, struct draft *) = {try_as_written, try_in_groups};
    if (whole->shape.write_count < 2 || whole->analysis->changes->query != whole->query ||
        !followers_may_share(compiler, whole->analysis))
        return false;
    for (size_t i = 0; i < COUNT_OF(attempts) && !compiler->failure.kind; i++) {
        *out = *whole;
        if (attempts[i](compiler, out))
            return true;
        compiler_take_back_refusal(compiler);
    }
    return false;
}
