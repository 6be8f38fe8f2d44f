#include "analyze/equivalence.h"

static struct attribute *leader(const struct attribute *column) {
    while (column->equal)
        column = column->equal;
    return (struct attribute *)column;
}

bool equivalent(const struct attribute *one, const struct attribute *other) {
    return one && other && leader(one) == leader(other);
}

static void tie(struct attribute *one, struct attribute *other) {
    if (one && other && !equivalent(one, other))
        leader(one)->equal = leader(other);
}

bool expression_uses(const struct expression *expression, const struct attribute *column) {
    for (size_t i = 0; i < expression->parts.count; i++)
        if (expression_uses(expression->parts.items[i], column))
            return true;
    return expression->column == column;
}

static void add_conjuncts(struct scope *scope, struct expression *condition, struct expressions *conjuncts) {
    if (condition->kind != EXPRESSION_AND)
        *SCOPE_PUSH(scope, conjuncts->items, conjuncts->count) = condition;
    for (size_t i = 0; condition->kind == EXPRESSION_AND && i < condition->parts.count; i++)
        add_conjuncts(scope, condition->parts.items[i], conjuncts);
}

struct expressions expression_conjuncts(struct scope *scope, struct expression *condition) {
    struct expressions conjuncts = {0};
    if (condition)
        add_conjuncts(scope, condition, &conjuncts);
    return conjuncts;
}

bool expression_is_constant(const struct expression *expression) {
    for (size_t i = 0; i < expression->parts.count; i++)
        if (!expression_is_constant(expression->parts.items[i]))
            return false;
    return !expression->column && !expression->field && !expression->subquery && !expression->mark;
}

static void tie_sides(struct expression *left, struct expression *right) {
    tie(left->column, right->column);
    if (left->column && expression_is_constant(right))
        left->column->constant = true;
    if (right->column && expression_is_constant(left))
        right->column->constant = true;
}

static void tie_to_array(struct expression *value, struct relation *array) {
    if (!array || array->width != 1)
        return;
    tie(value->column, array->attributes);
    array->joined = true;
}

// `filters` is the query whose rows are dropped where the condition does not hold, if there is one.
static void read_condition(struct expression *condition, const struct query *filters) {
    if (!condition)
        return;
    struct expressions parts = condition->parts;
    bool compares = condition->kind >= EXPRESSION_EQUAL && condition->kind <= EXPRESSION_OPERATOR;
    if (condition->kind == EXPRESSION_EQUAL && parts.count == 2)
        tie_sides(parts.items[0], parts.items[1]);
    if (condition->kind == EXPRESSION_IN)
        tie_to_array(parts.items[0], parts.items[1]->subquery);
    if (condition->subquery)
        condition->subquery->joined =
            condition->subquery->kind == RELATION_ANY || condition->subquery->kind == RELATION_EXISTS;
    for (size_t i = 0; i < parts.count; i++) {
        struct attribute *column = parts.items[i]->column;
        if (compares && column && column->relation->owner == filters)
            column->relation->required = true;
        if (condition->kind == EXPRESSION_AND || (condition->subquery && condition->subquery->joined))
            read_condition(parts.items[i], filters);
    }
}

static struct relation *first_relation(const struct join *join) {
    while (!join->relation)
        join = join->left;
    return join->relation;
}

static void read_join(const struct join *join, const struct query *filters) {
    if (!join || join->relation)
        return;
    if (join->kind == JOIN_FULL)
        filters = NULL;
    read_join(join->left, filters);
    if (join->kind != JOIN_INNER)
        filters = NULL;
    read_join(join->right, filters);
    read_condition(join->condition, filters);
    if (join->kind < JOIN_UNION)
        return;
    struct relation *left = first_relation(join->left);
    struct relation *right = first_relation(join->right);
    for (size_t i = 0; i < left->width && i < right->width; i++)
        tie(&left->attributes[i], &right->attributes[i]);
}

// A subquery that ranks rows anew for each outer row reads others than those that it gives.
static bool ranks_for_each_row(const struct relation *relation) {
    const struct query *query = relation->query;
    bool in_expression = relation->kind != RELATION_FROM || relation->owner->correlated;
    return in_expression && query->correlated && (query->limit || query->windows.count || query->distinct_on);
}

size_t query_reader_count(const struct analysis *analysis, const struct query *query) {
    size_t count = 0;
    for (size_t i = 0; i < analysis->relation_count; i++)
        count += analysis->relations[i]->query == query;
    return count;
}

void equivalence_build(const struct analysis *analysis) {
    for (size_t i = 0; i < analysis->query_count; i++) {
        const struct query *query = analysis->queries[i];
        read_condition(query->where, query);
        read_join(query->from, query->merges ? NULL : query);
    }
    for (size_t i = 0; i < analysis->relation_count; i++) {
        struct relation *relation = analysis->relations[i];
        if (!relation->query || ranks_for_each_row(relation) ||
            query_reader_count(analysis, relation->query) > 1)
            continue;
        for (size_t j = 0; j < relation->width && j < relation->query->outputs.count; j++)
            tie(&relation->attributes[j], relation->query->outputs.items[j]->column);
    }
}

struct attribute *relation_attribute(const struct relation *relation, const char *name) {
    for (size_t i = 0; relation && i < relation->width; i++)
        if (text_equal(relation->attributes[i].name, name))
            return &relation->attributes[i];
    return NULL;
}

bool relation_is(const struct relation *relation, const char *root) {
    return relation->table && text_equal(relation->table->root, root);
}

const struct relation *relation_base(const struct relation *relation) {
    while (relation->query && relation->query->from && relation->query->from->relation)
        relation = relation->query->from->relation;
    return relation;
}

bool relation_is_target(const struct relation *relation) {
    for (const struct query *query = relation->owner; query; query = query->parent)
        if (query->target && (query->target == relation || relation_base(query->target) == relation))
            return true;
    return false;
}

const struct attribute *attribute_origin(const struct attribute *column, const char *root) {
    while (column) {
        const struct relation *relation = column->relation;
        const struct query *query = relation->query;
        bool is_table = relation->table && !query;
        if (relation_is(relation, root) || (is_table && !root))
            return column;
        if (!query || !column->number || column->number > query->outputs.count)
            return NULL;
        column = query->outputs.items[column->number - 1]->column;
    }
    return NULL;
}

static bool all_constant(const struct relation *relation, struct columns key) {
    for (size_t i = 0; i < key.count; i++) {
        const struct attribute *column = relation_attribute(relation, key.items[i].name);
        if (!column || !column->constant)
            return false;
    }
    return true;
}

bool relation_is_one_row(const struct relation *relation) {
    for (size_t i = 0; relation->table && i < relation->table->unique_key_count; i++)
        if (all_constant(relation, relation->table->unique_keys[i]))
            return true;
    return false;
}

const struct attribute *query_output(const struct query *query, const char *name) {
    for (size_t i = 0; i < query->outputs.count; i++)
        if (text_equal(query->output_names.items[i], name))
            return query->outputs.items[i]->column;
    return NULL;
}

const struct attribute *change_column(const struct change *change, const char *name) {
    if (change->verb != VERB_INSERT)
        return relation_attribute(change->query->target, name);
    for (size_t i = 0; i < change->assignment_count; i++)
        if (text_equal(change->assignments[i].column->name, name))
            return change->assignments[i].value->column;
    return NULL;
}

bool change_sets(const struct change *change, const char *name) {
    for (size_t i = 0; i < change->assignment_count; i++) {
        const struct attribute *origin = attribute_origin(change->assignments[i].column, NULL);
        if (origin && text_equal(origin->name, name))
            return true;
    }
    return false;
}

bool query_sets(const struct analysis *analysis, const struct query *query, const struct attribute *column) {
    for (size_t i = 0; i < analysis->change_count; i++)
        for (size_t j = 0; analysis->changes[i].query == query && j < analysis->changes[i].assignment_count;
             j++)
            if (analysis->changes[i].assignments[j].column == column)
                return true;
    return false;
}

static void add_relations(struct scope *scope, const struct join *join, struct relations *relations) {
    if (!join)
        return;
    if (join->relation)
        *SCOPE_PUSH(scope, relations->items, relations->count) = join->relation;
    add_relations(scope, join->left, relations);
    add_relations(scope, join->right, relations);
}

struct relations join_relations(struct scope *scope, const struct join *join) {
    struct relations relations = {0};
    add_relations(scope, join, &relations);
    return relations;
}

const struct table *query_table(struct scope *scope, const struct query *query) {
    struct relations relations = join_relations(scope, query->from);
    for (size_t i = 0; i < relations.count; i++) {
        const struct relation *relation = relations.items[i];
        if (relation->table && !relation_is_one_row(relation))
            return relation->table;
        const struct table *inner = relation->query ? query_table(scope, relation->query) : NULL;
        if (inner)
            return inner;
    }
    return NULL;
}
