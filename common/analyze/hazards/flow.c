#include "analyze/hazards/flow.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/dependence.h"

struct flows {
    const struct batching *batching;
    const struct analysis *analysis;
    struct flow **of_queries; // NULL until known
};

struct flows *flows_new(const struct batching *batching, const struct analysis *analysis) {
    struct flows *flows = scope_alloc(batching->scope, sizeof *flows);
    *flows = (struct flows){batching, analysis,
                            scope_alloc(batching->scope, analysis->query_count * sizeof(struct flow *))};
    return flows;
}

// `flow`, and also what lies between `other` and its marks.
static struct flow beside(struct flow flow, struct flow other) {
    if (other.across) {
        flow.adds_up = other.adds_up && (!flow.across || flow.adds_up);
        flow.across = other.across;
    }
    if (other.limit > flow.limit)
        flow.limit = other.limit;
    if (other.distinct > flow.distinct)
        flow.distinct = other.distinct;
    flow.in_value = flow.in_value || other.in_value;
    if (other.doubt)
        flow.doubt = other.doubt;
    return flow;
}

static struct flow leaking(struct flow flow, const char *how) {
    if (flow.extent == EXTENT_BATCH) {
        flow.extent = EXTENT_LEAKS;
        flow.leak = how;
        flow.summed_first = flow.adds_up;
    }
    return flow;
}

static bool same_batch(const struct flows *flows, const struct relation *one, const struct relation *other) {
    struct columns key = flows->batching->walked.key;
    for (size_t i = 0; one && other && i < key.count; i++)
        if (!equivalent(relation_attribute(one, key.items[i].name),
                        relation_attribute(other, key.items[i].name)))
            return false;
    return true;
}

// Rows that pass both.
static struct flow both(const struct flows *flows, struct flow one, struct flow other) {
    if (other.extent > one.extent)
        return both(flows, other, one);
    if (other.extent >= EXTENT_LEAKS && !same_batch(flows, one.anchor, other.anchor))
        one.doubt = "it has :batch on two sides, and compares only rows that are in the same batch";
    if (other.extent == one.extent)
        one.repeats = one.repeats && other.repeats;
    return beside(one, other);
}

// Rows that pass either.
static struct flow either(struct flow one, struct flow other, const char *leak) {
    if (other.extent > one.extent)
        return either(other, one, leak);
    one.repeats = one.repeats || other.repeats;
    if (other.extent == EXTENT_LEAKS)
        return beside(other, one);
    if (other.extent != EXTENT_BATCH)
        one = leaking(one, leak);
    return beside(one, other);
}

// A mark in a correlated subquery may test a row of a query around it.
static bool is_outside(const struct relation *anchor, const struct query *query) {
    for (const struct query *around = query->parent; anchor && around; around = around->parent)
        if (anchor->owner == around)
            return true;
    return false;
}

static struct flow flow_of_subquery(struct flows *flows, const struct relation *subquery) {
    const struct query *owner = subquery->owner;
    struct flow flow = flow_of_query(flows, subquery->query);
    flow.distinct = 0;
    if (subquery->kind == RELATION_EXISTS && flow.limit == subquery->query->limit) {
        flow.limit = LIMIT_NONE;
        if (flow.extent == EXTENT_SUMMARY && !subquery->query->aggregates)
            flow.extent = EXTENT_BATCH;
    }
    if (subquery->kind == RELATION_ALL)
        return leaking(flow, "it stands under ALL, which holds where the subquery is empty");
    if (flow.extent == EXTENT_BATCH && !is_outside(flow.anchor, subquery->query))
        flow.repeats = !batch_follows_rows(flows->batching, flows->analysis, flow.anchor, owner->from);
    return flow;
}

static struct flow flow_of_mark(const struct mark *mark) {
    struct flow flow = {.extent = EXTENT_BATCH, .anchor = mark->relation};
    const struct relation *relation = mark->relation;
    if (relation && relation->optional && !relation->required &&
        mark->level->visible == relation->owner->from)
        flow.doubt =
            ":batch tests the optional side of an outer join, where rows with no match are in no batch";
    return flow;
}

static bool is_connective(const struct expression *expression) {
    enum expression_kind kind = expression->kind;
    return kind == EXPRESSION_AND || kind == EXPRESSION_OR || kind == EXPRESSION_NOT;
}

static struct flow flow_of_expression(struct flows *flows, const struct expression *expression) {
    struct flow flow = {0};
    if (!expression)
        return flow;
    if (expression->mark)
        return flow_of_mark(expression->mark);
    if (expression->subquery)
        flow = flow_of_subquery(flows, expression->subquery);
    for (size_t i = 0; i < expression->parts.count; i++) {
        const struct expression *part = expression->parts.items[i];
        struct flow next = flow_of_expression(flows, part);
        if (expression->kind == EXPRESSION_OR && i > 0)
            flow = either(flow, next, "an OR lets other rows pass; put brackets around the OR");
        else
            flow = both(flows, flow, next);
        if (part->mark && !is_connective(expression))
            flow.doubt = ":batch is used as a value, and not as a condition of its own";
    }
    if (expression->kind == EXPRESSION_NOT)
        return leaking(flow, "it stands under NOT; move it to the WHERE of the query around that");
    return flow;
}

static bool is_required(const struct join *join) {
    if (join->relation)
        return join->relation->required;
    return is_required(join->left) || is_required(join->right);
}

static struct flow flow_of_relation(struct flows *flows, const struct relation *relation) {
    if (relation->query)
        return flow_of_query(flows, relation->query);
    return flow_of_expression(flows, relation->arguments);
}

static struct flow flow_of_join(struct flows *flows, const struct join *join, bool recursive) {
    static const char outer[] =
        "an outer join or a MERGE keeps the rows that fail its ON; move it to a WHERE";
    if (!join)
        return (struct flow){0};
    if (join->relation)
        return flow_of_relation(flows, join->relation);
    struct flow left = flow_of_join(flows, join->left, false);
    struct flow right = flow_of_join(flows, join->right, false);
    struct flow condition = flow_of_expression(flows, join->condition);
    if (join->kind == JOIN_UNION && recursive && left.extent == EXTENT_BATCH)
        return beside(left, right);
    if (join->kind == JOIN_UNION)
        return either(left, right, "an arm of a UNION lacks it; make that arm a job of its own");
    if (join->kind == JOIN_EXCEPT)
        return both(flows, left, leaking(right, "it stands after EXCEPT; move it to the query before"));
    bool keeps_left = (join->kind == JOIN_LEFT || join->kind == JOIN_FULL) && !is_required(join->right);
    bool keeps_right = join->kind == JOIN_FULL && !is_required(join->left);
    if (keeps_left && keeps_right)
        return both(flows, either(left, right, outer), leaking(condition, outer));
    if (keeps_left)
        return both(flows, left, leaking(both(flows, right, condition), outer));
    if (keeps_right)
        return both(flows, right, leaking(both(flows, left, condition), outer));
    return both(flows, both(flows, left, right), condition);
}

// A mark in a value picks no rows.
static struct flow with_value(struct flows *flows, struct flow rows, const struct expression *expression) {
    struct flow value = flow_of_expression(flows, expression);
    if (value.extent == EXTENT_ALL)
        return rows;
    if (rows.extent == EXTENT_BATCH)
        return both(flows, rows, value);
    if (value.extent == EXTENT_BATCH) {
        value.extent = EXTENT_SUMMARY;
        value.in_value = true;
    }
    return both(flows, rows, value);
}

static bool follows(const struct flows *flows, struct flow flow, struct expressions values) {
    return !flow.repeats && batch_follows_values(flows->batching, flows->analysis, flow.anchor, values);
}

static size_t count_varying(struct expressions values) {
    size_t count = 0;
    for (size_t i = 0; i < values.count; i++)
        count += !expression_is_constant(values.items[i]);
    return count;
}

static struct flow after_grouping(const struct flows *flows, struct flow flow, const struct query *query) {
    bool sums_up = query->aggregates && !query->groups.count;
    if (!sums_up && (!query->groups.count || follows(flows, flow, query->groups)))
        return flow;
    if (!query->aggregates)
        return beside(flow, (struct flow){.distinct = count_varying(query->groups)});
    if (sums_up && flow.extent == EXTENT_BATCH)
        flow.extent = EXTENT_SUMMARY;
    return beside(flow, (struct flow){.across = "an aggregate", .adds_up = query->adds_up});
}

// What the query does to rows of the batch that it would do to all rows in the one statement.
static struct flow after_select(const struct flows *flows, struct flow flow, const struct query *query) {
    for (size_t i = 0; i < query->windows.count; i++)
        if (!follows(flows, flow, query->windows.items[i]->parts))
            flow = beside(flow, (struct flow){.across = "a window function"});
    if (query->distinct.count && !follows(flows, flow, query->distinct)) {
        if (query->distinct_on)
            flow = beside(flow, (struct flow){.across = "DISTINCT ON"});
        else
            flow = beside(flow, (struct flow){.distinct = count_varying(query->distinct)});
    }
    if (!query->limit || flow.extent != EXTENT_BATCH)
        return flow;
    if (query->correlated)
        return beside(flow, (struct flow){.across = "a LIMIT"});
    if (query->limit == LIMIT_ONE)
        flow.extent = EXTENT_SUMMARY;
    return beside(flow, (struct flow){.limit = query->limit});
}

static bool passes_batch(struct flow flow, const struct query *query) {
    return flow.extent >= EXTENT_LEAKS && !is_outside(flow.anchor, query);
}

static struct flow compute(struct flows *flows, const struct query *query) {
    struct flow flow = flow_of_join(flows, query->from, query->recursive);
    flow = both(flows, flow, flow_of_expression(flows, query->where));
    if (passes_batch(flow, query))
        flow = after_grouping(flows, flow, query);
    flow = both(flows, flow, flow_of_expression(flows, query->having));
    if (passes_batch(flow, query))
        flow = after_select(flows, flow, query);
    for (size_t i = 0; i < query->outputs.count; i++)
        flow = with_value(flows, flow, query->outputs.items[i]);
    return flow;
}

struct flow flow_of_query(struct flows *flows, const struct query *query) {
    struct flow **known = &flows->of_queries[query->number];
    if (!*known) {
        *known = scope_alloc(flows->batching->scope, sizeof **known);
        **known = compute(flows, query);
    }
    return **known;
}

struct flow flow_of_change(struct flows *flows, const struct change *change) {
    struct flow flow = flow_of_join(flows, change->from, false);
    flow = both(flows, flow, flow_of_expression(flows, change->where));
    for (size_t i = 0; i < change->assignment_count; i++)
        flow = with_value(flows, flow, change->assignments[i].value);
    return flow;
}
