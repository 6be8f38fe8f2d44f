#include "analyze/pins.h"

#include "analyze/equivalence.h"

struct pinning {
    struct scope *scope;
    const struct analysis *analysis;
    bool grew;
};

// A condition, with the relations whose rows count for nothing unless they pass it.
struct filter {
    const struct expression *condition;
    struct relations filtered;
};

static void add_pin(struct pinning *pinning, struct attribute *column, const char *walked_column) {
    pinning->grew |= !strings_contain(column->pins, walked_column);
    strings_include(pinning->scope, &column->pins, walked_column);
}

static void pass_pins(struct pinning *pinning, const struct attribute *from, struct attribute *to) {
    for (size_t i = 0; from && to && i < from->pins.count; i++)
        add_pin(pinning, to, from->pins.items[i]);
}

static bool filters(struct filter filter, const struct relation *relation) {
    for (size_t i = 0; i < filter.filtered.count; i++)
        if (filter.filtered.items[i] == relation)
            return true;
    return false;
}

static void read_equality(struct pinning *pinning, struct filter filter, struct attribute *one,
                          struct attribute *other) {
    if (one && filters(filter, one->relation))
        pass_pins(pinning, other, one);
    if (other && filters(filter, other->relation))
        pass_pins(pinning, one, other);
}

static void read_mark(struct pinning *pinning, struct filter filter, struct relation *walked) {
    for (size_t i = 0; filters(filter, walked) && i < walked->width; i++)
        add_pin(pinning, &walked->attributes[i], walked->attributes[i].name);
}

static struct filter also_filtering(struct scope *scope, struct filter filter, struct relations more) {
    for (size_t i = 0; i < filter.filtered.count; i++)
        *SCOPE_PUSH(scope, more.items, more.count) = filter.filtered.items[i];
    return (struct filter){filter.condition, more};
}

static void read_filter(struct pinning *pinning, struct filter filter);

// A row that must have a match in `IN (...)` or `EXISTS (...)` is filtered by the conditions of that match.
static void read_semi_join(struct pinning *pinning, struct filter filter) {
    const struct expression *test = filter.condition;
    const struct query *query = test->subquery->query;
    struct relations inner = {0};
    *SCOPE_PUSH(pinning->scope, inner.items, inner.count) = test->subquery;
    filter = also_filtering(pinning->scope, filter, inner);
    if (test->subquery->kind == RELATION_ANY && test->parts.count)
        read_filter(pinning, (struct filter){test->parts.items[0], filter.filtered});
    if (test->subquery->kind == RELATION_EXISTS && !query->aggregates)
        read_filter(pinning, (struct filter){query->where, filter.filtered});
}

static void read_filter(struct pinning *pinning, struct filter filter) {
    const struct expression *condition = filter.condition;
    if (!condition)
        return;
    struct expressions parts = condition->parts;
    if (condition->mark && condition->mark->relation)
        read_mark(pinning, filter, condition->mark->relation);
    if (condition->kind == EXPRESSION_EQUAL && parts.count == 2)
        read_equality(pinning, filter, parts.items[0]->column, parts.items[1]->column);
    if (condition->kind == EXPRESSION_IN && parts.items[1]->subquery &&
        parts.items[1]->subquery->kind == RELATION_ARRAY)
        read_equality(pinning, filter, parts.items[0]->column, parts.items[1]->subquery->attributes);
    if (condition->subquery)
        read_semi_join(pinning, filter);
    for (size_t i = 0; condition->kind == EXPRESSION_AND && i < parts.count; i++)
        read_filter(pinning, (struct filter){parts.items[i], filter.filtered});
}

// The ON of an outer join filters only its optional side.
static void read_join(struct pinning *pinning, const struct join *join) {
    if (!join || join->relation)
        return;
    read_join(pinning, join->left);
    read_join(pinning, join->right);
    if (join->kind == JOIN_INNER || join->kind == JOIN_LEFT)
        read_filter(pinning, (struct filter){join->condition,
                                             join_relations(pinning->scope,
                                                            join->kind == JOIN_INNER ? join : join->right)});
}

static bool lists(struct expressions expressions, const struct attribute *column) {
    for (size_t i = 0; i < expressions.count; i++)
        if (expressions.items[i]->column == column)
            return true;
    return false;
}

// Whether the rows that the query gives for one value of the column come from rows with that value alone.
static bool keeps_values_apart(const struct query *query, const struct attribute *column) {
    if (query->limit || query->recursive || query->target || column->relation->owner != query)
        return false;
    if (query->aggregates && !lists(query->groups, column))
        return false;
    for (size_t i = 0; i < query->windows.count; i++)
        if (!lists(query->windows.items[i]->parts, column))
            return false;
    return !query->distinct_on || lists(query->distinct, column);
}

static bool is_set_operation(const struct query *query) {
    return query->from && query->from->kind >= JOIN_UNION;
}

// Between a subquery's column, and the column inside it that this one is a copy of.
static void read_subquery(struct pinning *pinning, struct relation *relation) {
    const struct query *query = relation->query;
    bool has_one_reader = query_reader_count(pinning->analysis, query) == 1;
    struct relations arms =
        is_set_operation(query) ? join_relations(pinning->scope, query->from) : (struct relations){0};
    for (size_t i = 0; i < relation->width && i < query->outputs.count; i++) {
        struct attribute *outer = &relation->attributes[i];
        struct attribute *inner = query->outputs.items[i]->column;
        // An UPDATE returns the new value.
        if (!arms.count && !(query->target && query_sets(pinning->analysis, query, inner)))
            pass_pins(pinning, inner, outer);
        if (!inner || !has_one_reader || !keeps_values_apart(query, inner))
            continue;
        pass_pins(pinning, outer, inner);
        for (size_t j = 0; j < arms.count; j++)
            pass_pins(pinning, outer, &arms.items[j]->attributes[i]);
    }
}

// Without WHEN NOT MATCHED BY SOURCE, the ON of a MERGE filters its target.
static void read_merge(struct pinning *pinning, const struct query *query) {
    struct relations target = join_relations(pinning->scope, query->from->left);
    read_join(pinning, query->from->right);
    for (size_t i = 0; i < pinning->analysis->change_count; i++) {
        const struct change *change = &pinning->analysis->changes[i];
        if (change->query == query && change->verb != VERB_INSERT && change->from != query->from)
            return;
    }
    read_filter(pinning, (struct filter){query->from->condition, target});
}

static void read_query(struct pinning *pinning, const struct query *query) {
    if (query->merges)
        read_merge(pinning, query);
    else
        read_join(pinning, query->from);
    read_filter(pinning, (struct filter){query->where, join_relations(pinning->scope, query->from)});
}

void pins_make(struct scope *scope, const struct analysis *analysis) {
    for (struct pinning pinning = {scope, analysis, true}; pinning.grew;) {
        pinning.grew = false;
        for (size_t i = 0; i < analysis->query_count; i++)
            read_query(&pinning, analysis->queries[i]);
        for (size_t i = 0; i < analysis->relation_count; i++)
            if (analysis->relations[i]->query)
                read_subquery(&pinning, analysis->relations[i]);
    }
}
