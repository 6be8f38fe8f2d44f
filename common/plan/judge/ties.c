#include "plan/judge/ties.h"

static struct attribute *leader(const struct attribute *column) {
    while (column->equal)
        column = column->equal;
    return (struct attribute *)column;
}

bool tied(const struct attribute *one, const struct attribute *other) {
    return one && other && leader(one) == leader(other);
}

static void tie(struct attribute *one, struct attribute *other) {
    if (one && other && !tied(one, other))
        leader(one)->equal = leader(other);
}

bool expression_uses(const struct expression *expression, const struct attribute *column) {
    for (size_t i = 0; i < expression->parts.count; i++)
        if (expression_uses(expression->parts.items[i], column))
            return true;
    return expression->column == column;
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

static void tie_to_array(struct expression *value, struct source *array) {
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
            condition->subquery->kind == SOURCE_ANY || condition->subquery->kind == SOURCE_EXISTS;
    for (size_t i = 0; i < parts.count; i++) {
        struct attribute *column = parts.items[i]->column;
        if (compares && column && column->source->owner == filters)
            column->source->required = true;
        if (condition->kind == EXPRESSION_AND || (condition->subquery && condition->subquery->joined))
            read_condition(parts.items[i], filters);
    }
}

static struct source *first_source(const struct join *join) {
    while (!join->source)
        join = join->left;
    return join->source;
}

static void read_join(const struct join *join, const struct query *filters) {
    if (!join || join->source)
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
    struct source *left = first_source(join->left);
    struct source *right = first_source(join->right);
    for (size_t i = 0; i < left->width && i < right->width; i++)
        tie(&left->attributes[i], &right->attributes[i]);
}

// A subquery that ranks rows anew for each outer row reads others than those that it gives.
static bool ranks_for_each_row(const struct source *source) {
    const struct query *query = source->query;
    bool in_expression = source->kind != SOURCE_FROM || source->owner->correlated;
    return in_expression && query->correlated && (query->limit || query->windows.count || query->distinct_on);
}

void ties_make(const struct model *model) {
    for (size_t i = 0; i < model->query_count; i++) {
        const struct query *query = model->queries[i];
        read_condition(query->where, query);
        read_join(query->from, query->merges ? NULL : query);
    }
    for (size_t i = 0; i < model->source_count; i++) {
        struct source *source = model->sources[i];
        if (!source->query || ranks_for_each_row(source))
            continue;
        for (size_t j = 0; j < source->width && j < source->query->outputs.count; j++)
            tie(&source->attributes[j], source->query->outputs.items[j]->column);
    }
}

struct attribute *source_attribute(const struct source *source, const char *name) {
    for (size_t i = 0; source && i < source->width; i++)
        if (text_equal(source->attributes[i].name, name))
            return &source->attributes[i];
    return NULL;
}

bool source_is(const struct source *source, const char *root) {
    return source->relation && text_equal(source->relation->root, root);
}

const struct source *source_base(const struct source *source) {
    while (source->query && source->query->from && source->query->from->source)
        source = source->query->from->source;
    return source;
}

const struct attribute *attribute_origin(const struct attribute *column, const char *root) {
    while (column) {
        const struct source *source = column->source;
        const struct query *query = source->query;
        bool is_table = source->relation && !query;
        if (source_is(source, root) || (is_table && !root))
            return column;
        if (!query || !column->number || column->number > query->outputs.count)
            return NULL;
        column = query->outputs.items[column->number - 1]->column;
    }
    return NULL;
}

static bool all_constant(const struct source *source, struct columns key) {
    for (size_t i = 0; i < key.count; i++) {
        const struct attribute *column = source_attribute(source, key.items[i].name);
        if (!column || !column->constant)
            return false;
    }
    return true;
}

bool source_is_one_row(const struct source *source) {
    for (size_t i = 0; source->relation && i < source->relation->unique_key_count; i++)
        if (all_constant(source, source->relation->unique_keys[i]))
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
        return source_attribute(change->query->target, name);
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

static void add_sources(struct scope *scope, const struct join *join, struct sources *sources) {
    if (!join)
        return;
    if (join->source)
        *SCOPE_PUSH(scope, sources->items, sources->count) = join->source;
    add_sources(scope, join->left, sources);
    add_sources(scope, join->right, sources);
}

struct sources join_sources(struct scope *scope, const struct join *join) {
    struct sources sources = {0};
    add_sources(scope, join, &sources);
    return sources;
}

const struct relation *query_table(struct scope *scope, const struct query *query) {
    struct sources sources = join_sources(scope, query->from);
    for (size_t i = 0; i < sources.count; i++) {
        const struct source *source = sources.items[i];
        if (source->relation && !source_is_one_row(source))
            return source->relation;
        const struct relation *inner = source->query ? query_table(scope, source->query) : NULL;
        if (inner)
            return inner;
    }
    return NULL;
}
