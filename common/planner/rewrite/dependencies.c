#include "planner/rewrite/dependencies.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/overlap.h"

static bool reads_all_values(const struct read *read) {
    return read->relation ? read->relation->read_whole : read->any_column;
}

struct strings dependencies_columns_read(struct scope *scope, const struct read *read) {
    return reads_all_values(read) ? table_column_names(scope, read->table) : read->columns;
}

bool dependencies_see_effect(const struct read *read, const struct effect *effect,
                             const struct walked *walked) {
    struct read of_values = *read;
    of_values.any_column = reads_all_values(read);
    return overlap_exists(&of_values, effect, walked);
}

struct reads dependencies_changed_reads(struct compiler *compiler, const struct draft *draft,
                                        const struct subject *target) {
    struct scope *scope = compiler->scope;
    const struct analysis *analysis = draft->analysis;
    struct walked walked = {0};
    if (target->table == draft->query->target->table) {
        struct edits edits = {.scope = scope, .statement = &draft->written};
        draft_confine(&edits, draft->write->where, ":batch");
        walked.table = target->table;
        struct strings key = draft->identity.count ? draft->identity : draft->key;
        for (size_t i = 0; i < key.count; i++)
            columns_add(scope, &walked.key, (struct column){.name = key.items[i]});
        analysis = compiler_analyze(compiler, draft_apply(compiler, &edits), &walked);
    }
    struct reads reads = {0};
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++) {
        bool is_own_row = read->relation && relation_is_target(read->relation);
        for (const struct effect *effect = analysis->effects.items;
             effect < analysis->effects.items + analysis->effects.count; effect++) {
            if ((is_own_row && (!effect->cause || effect->verb != VERB_UPDATE)) ||
                !dependencies_see_effect(read, effect, &walked))
                continue;
            *SCOPE_PUSH(scope, reads.items, reads.count) = read;
            break;
        }
    }
    return reads;
}

bool dependencies_updated_indirectly(const struct draft *draft, const struct table *table) {
    for (const struct effect *effect = draft->effects.items;
         effect < draft->effects.items + draft->effects.count; effect++)
        if (effect->cause && effect->verb == VERB_UPDATE && effect_is_on(effect, table))
            return true;
    return false;
}

bool dependencies_changed_indirectly(const struct draft *draft, const struct table *table) {
    for (size_t i = 0; i < draft->effects.count; i++)
        if (draft->effects.items[i].cause && effect_is_on(&draft->effects.items[i], table))
            return true;
    return false;
}

bool dependencies_may_set(const struct draft *draft, struct strings columns) {
    for (const struct effect *effect = draft->effects.items;
         effect < draft->effects.items + draft->effects.count; effect++)
        if (effect_is_on(effect, draft->query->target->table) &&
            (effect->any_column || strings_overlap(effect->columns, columns)))
            return true;
    return false;
}

static bool is_own_update(const struct draft *draft, const struct change *change) {
    return change->query == draft->query && change->verb == VERB_UPDATE;
}

// Whether the value is a sum, or a cast of one, that holds the column.
static bool adds_to(const struct expression *value, const struct attribute *column) {
    while (value->kind != EXPRESSION_ADD && value->parts.count == 1)
        value = value->parts.items[0];
    return value->kind == EXPRESSION_ADD && expression_uses(value, column);
}

static struct strings assigned_unless(struct scope *scope, const struct draft *draft,
                                      bool (*test)(const struct expression *, const struct attribute *)) {
    struct strings columns = {0};
    for (const struct change *change = draft->analysis->changes;
         change < draft->analysis->changes + draft->analysis->change_count; change++)
        for (size_t i = 0; is_own_update(draft, change) && i < change->assignment_count; i++)
            if (!test(change->assignments[i].value, change->assignments[i].column))
                strings_include(scope, &columns, change->assignments[i].column->name);
    return columns;
}

struct strings dependencies_overwritten(struct scope *scope, const struct draft *draft) {
    return assigned_unless(scope, draft, adds_to);
}

bool dependencies_can_go_stale(struct scope *scope, const struct draft *draft) {
    if (effects_include(draft->own_effects, VERB_DELETE) || dependencies_overwritten(scope, draft).count)
        return true;
    if (draft->write->verb != VERB_UPDATE)
        return false;
    struct strings tested = {0};
    struct span set = clauses_of_change(&draft->written, draft->write->body).set;
    analysis_add_columns(scope, draft->analysis, draft->query->target,
                         (struct span){set.end, draft->write->body.end}, &tested);
    return !strings_cover(draft->identity, tested);
}

bool dependencies_only_adds(struct scope *scope, const struct draft *draft) {
    return draft->write->assigned.count && !dependencies_overwritten(scope, draft).count;
}

// WHERE total IS NULL, where the statement sets `total`.
static bool takes_only_unset_rows(struct scope *scope, const struct draft *draft) {
    const struct statement *statement = &draft->written;
    size_t alias = clauses_of_change(statement, draft->write->body).target.alias;
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, statement, draft->write->where, &conjuncts);
    for (const struct span *test = conjuncts; test < conjuncts + count; test++) {
        const char *column = query_column_tested_for_null(statement, *test, alias);
        if (column && strings_contain(draft->write->assigned, column))
            return true;
    }
    return false;
}

bool dependencies_allow_repeat(struct scope *scope, const struct draft *draft) {
    if (!draft->write || draft->write->verb == VERB_DELETE)
        return true;
    if (draft->write->verb == VERB_INSERT && !draft->own_effects.items[0].change->conflict)
        return false;
    if (draft->write->verb != VERB_UPDATE)
        return strings_cover(assigned_unless(scope, draft, expression_uses), draft->write->assigned);
    struct change_clauses clauses = clauses_of_change(&draft->written, draft->write->body);
    // With a join, the values depend on the columns that choose the joined row.
    struct span values = {clauses.set.first,
                          span_is_empty(clauses.from) ? clauses.set.end : draft->write->body.end};
    struct strings inputs = {0};
    analysis_add_columns(scope, draft->analysis, draft->query->target, values, &inputs);
    return !strings_overlap(inputs, draft->write->assigned) || takes_only_unset_rows(scope, draft);
}
