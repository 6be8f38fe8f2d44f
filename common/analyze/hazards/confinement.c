#include "analyze/equivalence.h"
#include "analyze/hazards/assignments.h"
#include "analyze/hazards/dependence.h"
#include "analyze/hazards/flow.h"
#include "analyze/hazards/rules.h"

// One write, and where its rows come from. A SELECT that calls a function has no `change`.
struct check {
    struct batching *batching;
    const struct analysis *analysis;
    const struct change *change;
    struct flow flow;
};

static void add(const struct check *check, enum hazard_kind kind, const char *cause) {
    hazards_add(check->batching,
                (struct hazard){kind, cause, check->analysis, check->change,
                                .across_batches = check->flow.across || check->flow.distinct});
}

static const char *describe_leak(const struct check *check, const char *leak) {
    return scope_format(
        check->batching->scope,
        "%s does not keep this statement to its batch, so each batch would repeat some of its work: %s",
        check->batching->walked.table ? ":batch" : ":keys or :rows", leak);
}

static void add_leak(const struct check *check, const char *leak) {
    add(check, HAZARD_UNCONFINED, describe_leak(check, leak));
}

static void add_limit(const struct check *check) {
    if (!check->batching->drains)
        add(check, HAZARD_UNCONFINED,
            "LIMIT or OFFSET would apply to each batch, and leave rows out; remove it: the job is cut into batches "
            "already, and @batch-size sets their size");
}

static const char *target_name(const struct change *change) {
    return change->query->target->table->name;
}

static bool accumulates(const struct check *check) {
    return assignments_accumulate(check->analysis, check->change->query);
}

static size_t count_read(const struct relation *relation) {
    size_t count = 0;
    for (size_t i = 0; i < relation->width; i++)
        count += relation->attributes[i].read;
    return count;
}

// Whether an INSERT leaves out rows that are there already, going by at least this many columns.
static bool skips_existing(const struct check *check, size_t columns) {
    const struct relation *target = relation_base(check->change->query->target);
    if (check->change->conflict || check->change->query->merges)
        return true;
    for (size_t i = 0; target->table && i < check->analysis->relation_count; i++) {
        const struct relation *relation = check->analysis->relations[i];
        if (relation != target && !batching_walks(check->batching, relation) &&
            relation_is(relation, target->table->root) && count_read(relation) >= columns)
            return true;
    }
    return false;
}

// The target and the anchor are the same table, and are joined by different columns of it.
static bool is_other_side(const struct check *check) {
    const struct relation *target = check->change->query->target;
    const struct relation *anchor = check->flow.anchor;
    bool crossed = false;
    for (size_t i = 0; anchor && i < target->width; i++) {
        const struct attribute *column = &target->attributes[i];
        if (equivalent(column, relation_attribute(anchor, column->name)))
            return false;
        for (size_t j = 0; j < anchor->width; j++)
            crossed = crossed || equivalent(column, &anchor->attributes[j]);
    }
    return crossed;
}

static void check_walked(const struct check *check) {
    if (check->flow.limit)
        add_limit(check);
    if (check->flow.extent == EXTENT_BATCH && is_other_side(check))
        add_leak(check,
                 "it picks other rows of the table than those that are written; move it to the WHERE of the "
                 "write itself");
}

static bool copies_walked_table(const struct check *check) {
    const struct change *change = check->change;
    const struct relation *relation = change->from ? change->from->relation : NULL;
    if (change->verb != VERB_INSERT || change->conflict || !relation || !relation->query)
        return false;
    const struct query *select = relation->query;
    for (size_t i = 0; i < check->analysis->relation_count; i++)
        if (check->analysis->relations[i]->kind != RELATION_FROM)
            return false;
    return select->from && select->from->relation &&
           batching_walks(check->batching, select->from->relation) && !select->aggregates && !select->limit &&
           !relation_is_one_row(select->from->relation);
}

// A write of one row, such as an entry in a log, is meant to run once in each batch.
static bool writes_one_row(const struct check *check) {
    const struct change *change = check->change;
    if (change->verb == VERB_INSERT || change->conflict)
        return !query_table(check->batching->scope, change->query);
    return relation_is_one_row(change->query->target);
}

static void check_unmarked(const struct check *check) {
    const struct change *change = check->change;
    struct scope *scope = check->batching->scope;
    if (copies_walked_table(check))
        add(check, HAZARD_UNCONFINED,
            scope_format(
                scope,
                "this statement reads %s without :batch, so each batch would insert all its rows again; add "
                "\"AND :batch\" to its WHERE",
                check->batching->walked.table->name));
    else if (!writes_one_row(check))
        add(check, HAZARD_DIFFERS,
            scope_format(scope, "the write to %s has no :batch, and is done whole in each batch",
                         target_name(change)));
    else if ((change->verb == VERB_INSERT && !change->conflict) || assignments_build_on_themselves(change))
        add(check, HAZARD_DIFFERS, "this statement has no :batch, and runs once in each batch");
    else
        add(check, HAZARD_PIECEMEAL, "each batch would write the same row");
}

// Whether the rows that it inserts hold their batch's key in one of the target's unique keys.
static bool conflicts_stay_in_batch(const struct check *check) {
    const struct change *change = check->change;
    const struct table *target = change->query->target->table;
    for (size_t i = 0; i < target->unique_key_count; i++) {
        struct expressions values = {0};
        for (size_t j = 0; j < change->assignment_count; j++)
            if (columns_find(target->unique_keys[i], change->assignments[j].column->name))
                *SCOPE_PUSH(check->batching->scope, values.items, values.count) =
                    change->assignments[j].value;
        if (batch_follows_values(check->batching, check->analysis, check->flow.anchor, values))
            return true;
    }
    return false;
}

// The order of an INSERT's rows decides their serial numbers, and which of two that conflict comes first.
static bool needs_its_order(const struct check *check) {
    const struct change *change = check->change;
    const struct relation *rows = change->from ? change->from->relation : NULL;
    if (change->verb != VERB_INSERT || !rows || !rows->query || !rows->query->sorts)
        return false;
    const struct table *target = change->query->target->table;
    for (size_t i = 0; i < target->column_count; i++)
        if (target->columns[i].serial && !change_sets(change, target->columns[i].name))
            return true;
    return change->conflict && !check->flow.distinct && !conflicts_stay_in_batch(check);
}

// NULL if there is none.
static const char *find_doubt(const struct check *check) {
    struct scope *scope = check->batching->scope;
    const struct change *change = check->change;
    struct flow flow = check->flow;
    if (flow.doubt)
        return flow.doubt;
    if (flow.in_value && !accumulates(check))
        return ":batch picks a value, and not the rows that are written";
    if (flow.across && flow.adds_up && accumulates(check))
        return NULL;
    if (flow.across)
        return scope_format(scope, "%s sees the rows of one batch at a time", flow.across);
    if (flow.limit == LIMIT_ONE && !check->batching->drains)
        return "LIMIT 1 picks a row in each batch";
    if (change->verb == VERB_INSERT && flow.distinct && !skips_existing(check, flow.distinct))
        return "duplicates are dropped only within each batch";
    if (change->verb == VERB_INSERT && flow.repeats && !skips_existing(check, 1) && !writes_one_row(check))
        return "a row that matches rows of several batches is inserted by each";
    if (needs_its_order(check))
        return "ORDER BY sorts the rows of one batch at a time";
    struct join target = {.relation = change->query->target};
    if (change->verb == VERB_UPDATE && !change->conflict && assignments_build_on_themselves(change) &&
        flow.extent == EXTENT_BATCH &&
        !batch_follows_rows(check->batching, check->analysis, flow.anchor, &target))
        return scope_format(scope, "a row of %s that matches rows of several batches is updated by each",
                            target_name(change));
    return NULL;
}

// Some writes come out right though rows pass in every batch.
static void check_leak(const struct check *check) {
    const struct change *change = check->change;
    struct flow flow = check->flow;
    bool adds_nothing = flow.summed_first && accumulates(check);
    bool once_a_batch = !flow.across && writes_one_row(check);
    if (change->verb == VERB_INSERT && change->conflict == CONFLICT_NAMED)
        add(check, HAZARD_SLOW, describe_leak(check, flow.leak));
    else if (!(adds_nothing || once_a_batch) || batching_walks(check->batching, change->query->target))
        add_leak(check, flow.leak);
}

// Whether each row that it writes comes from one batch, and from the same rows as in the one statement.
static bool is_row_by_row(const struct check *check) {
    struct flow flow = check->flow;
    bool repeats = check->change->verb == VERB_INSERT && (flow.distinct || flow.repeats);
    return flow.extent == EXTENT_BATCH && !flow.across && !flow.in_value && !flow.limit && !repeats;
}

static void check_change(const struct check *check) {
    const struct batching *batching = check->batching;
    const struct change *change = check->change;
    struct flow flow = check->flow;
    if (flow.extent == EXTENT_ALL) {
        if (batching->walked.table)
            check_unmarked(check);
        return;
    }
    if (flow.extent == EXTENT_LEAKS)
        check_leak(check);
    if (flow.limit == LIMIT_SOME)
        add_limit(check);
    if (flow.in_value && batching->walked.table && !writes_one_row(check) && !accumulates(check))
        add_leak(check, "it picks a value, and not the rows that are written; put it in a WHERE that does");
    if (change->verb != VERB_INSERT && batching_walks(batching, change->query->target))
        check_walked(check);
    const char *doubt = find_doubt(check);
    if (doubt)
        add(check, HAZARD_DIFFERS, doubt);
    else if (!is_row_by_row(check))
        add(check, HAZARD_PIECEMEAL, "it takes the rows of several batches together");
}

// A SELECT that calls a function of the user's writes through that.
static void check_calls(const struct check *check) {
    if (check->flow.extent == EXTENT_LEAKS && analysis_is_opaque(check->analysis))
        add_leak(check, check->flow.leak);
    if (check->flow.limit == LIMIT_SOME && analysis_is_opaque(check->analysis))
        add_limit(check);
    if (check->flow.across)
        add(check, HAZARD_PIECEMEAL, "it takes the rows of several batches together");
}

void confinement_check(struct batching *batching, const struct analysis *analysis) {
    struct flows *flows = flows_new(batching, analysis);
    for (size_t i = 0; i < analysis->change_count; i++) {
        const struct change *change = &analysis->changes[i];
        check_change(&(struct check){batching, analysis, change, flow_of_change(flows, change)});
    }
    if (analysis->top && !analysis->change_count)
        check_calls(&(struct check){batching, analysis, NULL, flow_of_query(flows, analysis->top)});
}
