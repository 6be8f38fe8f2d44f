#include "plan/judge/assignments.h"
#include "plan/judge/batch_key.h"
#include "plan/judge/flow.h"
#include "plan/judge/ties.h"

// One write, and where its rows come from.
struct check {
    const struct judge *judge;
    const struct model *model;
    const struct change *change;
    struct flow flow;
};

static const char *placeholder(const struct judge *judge) {
    if (judge->plan->table)
        return ":batch";
    return ":keys or :rows";
}

static bool refuse_leak(const struct judge *judge, const struct model *model, const char *leak) {
    return plan_refuse(judge->scope, judge->plan, model->statement->line,
                       "%s does not keep this statement to its batch, so each batch would repeat some of its "
                       "work: %s",
                       placeholder(judge), leak);
}

static bool refuse_limit(const struct judge *judge, const struct model *model) {
    return plan_refuse(judge->scope, judge->plan, model->statement->line,
                       "LIMIT or OFFSET would apply to each batch, and leave rows out; remove it: the job is "
                       "cut into batches already, and @batch-size sets their size");
}

static const char *target_name(const struct change *change) {
    return change->query->target->relation->name;
}

static bool accumulates(const struct check *check) {
    return assignments_accumulate(check->model, check->change->query);
}

static size_t count_read(const struct source *source) {
    size_t count = 0;
    for (size_t i = 0; i < source->width; i++)
        count += source->attributes[i].read;
    return count;
}

// Whether an INSERT leaves out rows that are there already, going by at least this many columns.
static bool skips_existing(const struct check *check, size_t columns) {
    const struct source *target = source_base(check->change->query->target);
    if (check->change->conflict || check->change->query->merges)
        return true;
    for (size_t i = 0; target->relation && i < check->model->source_count; i++) {
        const struct source *source = check->model->sources[i];
        if (source != target && !judge_walks(check->judge, source) &&
            source_is(source, target->relation->root) && count_read(source) >= columns)
            return true;
    }
    return false;
}

// The target and the anchor are the same table, and are joined by different columns of it.
static bool is_other_side(const struct check *check) {
    const struct source *target = check->change->query->target;
    const struct source *anchor = check->flow.anchor;
    bool crossed = false;
    for (size_t i = 0; anchor && i < target->width; i++) {
        const struct attribute *column = &target->attributes[i];
        if (tied(column, source_attribute(anchor, column->name)))
            return false;
        for (size_t j = 0; j < anchor->width; j++)
            crossed = crossed || tied(column, &anchor->attributes[j]);
    }
    return crossed;
}

static bool check_walked(const struct check *check) {
    const struct judge *judge = check->judge;
    if (check->flow.limit && !judge->plan->job.drain)
        return refuse_limit(judge, check->model);
    if (check->flow.extent == EXTENT_BATCH && is_other_side(check))
        return refuse_leak(judge, check->model,
                           "it picks other rows of the table than those that are written; move it to the "
                           "WHERE of the write itself");
    return true;
}

static bool copies_walked_table(const struct check *check) {
    const struct change *change = check->change;
    const struct source *source = change->from ? change->from->source : NULL;
    if (change->verb != VERB_INSERT || change->conflict || !source || !source->query)
        return false;
    const struct query *select = source->query;
    for (size_t i = 0; i < check->model->source_count; i++)
        if (check->model->sources[i]->kind != SOURCE_FROM)
            return false;
    return select->from && select->from->source && judge_walks(check->judge, select->from->source) &&
           !select->aggregates && !select->limit && !source_is_one_row(select->from->source);
}

// A write of one row, such as an entry in a log, is meant to run once in each batch.
static bool writes_one_row(const struct check *check) {
    const struct change *change = check->change;
    if (change->verb == VERB_INSERT || change->conflict)
        return !query_table(check->judge->scope, change->query);
    return source_is_one_row(change->query->target);
}

static bool check_unmarked(const struct check *check) {
    const struct change *change = check->change;
    const struct judge *judge = check->judge;
    if (copies_walked_table(check))
        return plan_refuse(judge->scope, judge->plan, check->model->statement->line,
                           "this statement reads %s without :batch, so each batch would insert all its rows "
                           "again; add \"AND :batch\" to its WHERE",
                           judge->plan->table);
    if (!writes_one_row(check))
        judge_doubt(judge, check->model,
                    scope_format(judge->scope,
                                 "the write to %s has no :batch, and is done whole in each batch",
                                 target_name(check->change)));
    else if ((change->verb == VERB_INSERT && !change->conflict) || assignments_build_on_themselves(change))
        judge_doubt(judge, check->model, "this statement has no :batch, and runs once in each batch");
    return true;
}

// Whether the rows that it inserts hold their batch's key in one of the target's unique keys.
static bool conflicts_stay_in_batch(const struct check *check) {
    const struct change *change = check->change;
    const struct relation *target = change->query->target->relation;
    for (size_t i = 0; i < target->unique_key_count; i++) {
        struct expressions values = {0};
        for (size_t j = 0; j < change->assignment_count; j++)
            if (columns_find(target->unique_keys[i], change->assignments[j].column->name))
                *SCOPE_PUSH(check->judge->scope, values.items, values.count) = change->assignments[j].value;
        if (batch_follows_values(check->judge, check->model, check->flow.anchor, values))
            return true;
    }
    return false;
}

// The order of an INSERT's rows decides their serial numbers, and which of two that conflict comes first.
static bool needs_its_order(const struct check *check) {
    const struct change *change = check->change;
    const struct source *rows = change->from ? change->from->source : NULL;
    if (change->verb != VERB_INSERT || !rows || !rows->query || !rows->query->sorts)
        return false;
    struct strings serial = change->query->target->relation->serial;
    for (size_t i = 0; i < serial.count; i++)
        if (!change_sets(change, serial.items[i]))
            return true;
    return change->conflict && !check->flow.distinct && !conflicts_stay_in_batch(check);
}

// NULL if there is none.
static const char *find_doubt(const struct check *check) {
    struct scope *scope = check->judge->scope;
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
    if (flow.limit == LIMIT_ONE && !check->judge->plan->job.drain)
        return "LIMIT 1 picks a row in each batch";
    if (change->verb == VERB_INSERT && flow.distinct && !skips_existing(check, flow.distinct))
        return "duplicates are dropped only within each batch";
    if (change->verb == VERB_INSERT && flow.repeats && !skips_existing(check, 1) && !writes_one_row(check))
        return "a row that matches rows of several batches is inserted by each";
    if (needs_its_order(check))
        return "ORDER BY sorts the rows of one batch at a time";
    struct join target = {.source = change->query->target};
    if (change->verb == VERB_UPDATE && !change->conflict && assignments_build_on_themselves(change) &&
        flow.extent == EXTENT_BATCH && !batch_follows_rows(check->judge, check->model, flow.anchor, &target))
        return scope_format(scope, "a row of %s that matches rows of several batches is updated by each",
                            target_name(change));
    return NULL;
}

// Some writes come out right though rows pass in every batch.
static bool check_leak(const struct check *check) {
    const struct judge *judge = check->judge;
    const struct change *change = check->change;
    struct flow flow = check->flow;
    if (change->verb == VERB_INSERT && change->conflict == CONFLICT_NAMED) {
        judge_warn(judge, check->model,
                   "%s does not keep this statement to its batch, which makes it slow: %s",
                   placeholder(judge), flow.leak);
        return true;
    }
    bool adds_nothing = flow.summed_first && accumulates(check);
    bool once_a_batch = !flow.across && writes_one_row(check);
    if ((adds_nothing || once_a_batch) && !judge_walks(judge, change->query->target))
        return true;
    return refuse_leak(judge, check->model, flow.leak);
}

static bool check_change(const struct check *check) {
    const struct judge *judge = check->judge;
    const struct change *change = check->change;
    struct flow flow = check->flow;
    if (flow.extent == EXTENT_ALL)
        return !judge->plan->table || check_unmarked(check);
    if (flow.extent == EXTENT_LEAKS && !check_leak(check))
        return false;
    if (flow.limit == LIMIT_SOME && !judge->plan->job.drain)
        return refuse_limit(judge, check->model);
    if (flow.in_value && judge->plan->table && !writes_one_row(check) && !accumulates(check))
        return refuse_leak(
            judge, check->model,
            "it picks a value, and not the rows that are written; put it in a WHERE that does");
    if (change->verb != VERB_INSERT && judge_walks(judge, change->query->target) && !check_walked(check))
        return false;
    const char *doubt = find_doubt(check);
    if (doubt)
        judge_doubt(judge, check->model, doubt);
    return true;
}

// A SELECT that calls a function of the user's writes through that.
static bool check_calls(const struct judge *judge, const struct model *model, struct flow flow) {
    if (flow.extent == EXTENT_LEAKS)
        return refuse_leak(judge, model, flow.leak);
    if (flow.limit == LIMIT_SOME && !judge->plan->job.drain)
        return refuse_limit(judge, model);
    return true;
}

bool confinement_check(const struct judge *judge, const struct model *model) {
    struct flows *flows = flows_new(judge, model);
    for (size_t i = 0; i < model->change_count; i++) {
        const struct change *change = &model->changes[i];
        if (!check_change(&(struct check){judge, model, change, flow_of_change(flows, change)}))
            return false;
    }
    if (!model->top || model->change_count || !model->opaque)
        return true;
    return check_calls(judge, model, flow_of_query(flows, model->top));
}
