#include "analyze/build/builder.h"

enum {
    TABLE_OID_COLUMN = -6,
    PARAMETER_EXTERNAL = 0,
    PARAMETER_SUBQUERY = 2,
    IMPLICIT_CAST = 2,
    IS_NOT_NULL = 1,
};

static struct expression *new_expression(struct frame *frame, enum expression_kind kind) {
    struct expression *expression = scope_alloc(frame->builder->scope, sizeof *expression);
    expression->kind = kind;
    return expression;
}

static void add_parts(struct frame *frame, const struct node *node, struct expressions *parts) {
    for (size_t i = 0; i < node->count; i++) {
        const struct node *item = node->items[i];
        if (item->type) {
            struct expression *part = build_expression(frame, item);
            *SCOPE_PUSH(frame->builder->scope, parts->items, parts->count) = part;
        } else {
            add_parts(frame, item, parts);
        }
    }
}

void attribute_note_read(struct attribute *column) {
    const struct query *query = column->relation->query;
    column->read = true;
    if (query && column->number && column->number <= query->outputs.count &&
        query->outputs.items[column->number - 1]->column)
        attribute_note_read(query->outputs.items[column->number - 1]->column);
}

void relation_note_read(struct relation *relation) {
    for (size_t i = 0; i < relation->width; i++)
        attribute_note_read(&relation->attributes[i]);
}

static struct expression *column_of(struct frame *frame, struct relation *relation, int64_t number) {
    struct expression *expression = new_expression(frame, EXPRESSION_COLUMN);
    if (number >= 1 && (size_t)number <= relation->width) {
        expression->column = &relation->attributes[number - 1];
    } else {
        expression->column = scope_alloc(frame->builder->scope, sizeof *expression->column);
        *expression->column = (struct attribute){.relation = relation,
                                                 .name = "",
                                                 .is_system = number < 0,
                                                 .moves = number < 0 && number != TABLE_OID_COLUMN};
        relation->read_whole |= number != TABLE_OID_COLUMN;
        if (number == 0)
            relation_note_read(relation);
    }
    return expression;
}

// A column of a join, or since PostgreSQL 18 of a grouping, stands for an expression.
static struct expression *resolve_column(struct frame *frame, const struct node *node) {
    for (int64_t up = node_number(node, "varlevelsup"); up > 0 && frame->outer; up--) {
        frame->query->correlated = true;
        frame = frame->outer;
    }
    int64_t position = node_number(node, "varno");
    int64_t number = node_number(node, "varattno");
    const struct node *entry = node_at(node_list(frame->node, "rtable"), position);
    const struct node *meaning = node_at(node_list(entry, "joinaliasvars"), number);
    if (!meaning)
        meaning = node_at(node_list(entry, "groupexprs"), number);
    if (meaning)
        return build_expression(frame, meaning);
    return column_of(frame, frame_relation(frame, position), number);
}

static void note_uses(struct frame *frame, const struct expression *expression, size_t token) {
    struct analysis *analysis = frame->builder->analysis;
    if (expression->column)
        *SCOPE_PUSH(frame->builder->scope, analysis->uses, analysis->use_count) =
            (struct column_use){expression->column, token};
    for (size_t i = 0; i < expression->parts.count; i++)
        note_uses(frame, expression->parts.items[i], token);
}

static struct expression *build_column(struct frame *frame, const struct node *node) {
    struct expression *expression = resolve_column(frame, node);
    if (frame_token(frame, node) != NO_TOKEN)
        note_uses(frame, expression, frame_token(frame, node));
    return expression;
}

static struct expression *build_mark(struct frame *frame, size_t number) {
    struct scope *scope = frame->builder->scope;
    struct analysis *analysis = frame->builder->analysis;
    struct expression *expression = new_expression(frame, EXPRESSION_MARK);
    expression->mark = scope_alloc(scope, sizeof *expression->mark);
    *expression->mark = (struct mark){.number = number, .level = frame->level};
    *SCOPE_PUSH(scope, analysis->marks, analysis->mark_count) = expression->mark;
    return expression;
}

static struct expression *build_parameter(struct frame *frame, const struct node *node) {
    int64_t kind = node_number(node, "paramkind");
    int64_t id = node_number(node, "paramid");
    if (kind == PARAMETER_SUBQUERY && frame->compared_to)
        return column_of(frame, frame->compared_to, id);
    struct parameter parameter = {0};
    if (kind == PARAMETER_EXTERNAL && id >= 1 && (size_t)id <= frame->builder->parameter_count)
        parameter = frame->builder->parameters[id - 1];
    if (parameter.is_mark)
        return build_mark(frame, parameter.mark);
    struct expression *expression = new_expression(frame, EXPRESSION_OTHER);
    expression->placeholder = parameter.placeholder;
    expression->field = parameter.field;
    return expression;
}

static struct expression *build_subquery(struct frame *frame, const struct node *node) {
    static const enum relation_kind kinds[] = {RELATION_EXISTS, RELATION_ALL,   RELATION_ANY,  RELATION_VALUE,
                                               RELATION_VALUE,  RELATION_VALUE, RELATION_ARRAY};
    struct query *query = build_query(frame->builder, frame, frame->level, node_get(node, "subselect"));
    struct relation *relation = frame_add_relation(frame, query->output_names);
    relation->kind = kinds[(size_t)node_number(node, "subLinkType") % COUNT_OF(kinds)];
    relation->query = query;
    if (relation->kind != RELATION_EXISTS)
        relation_note_read(relation);
    struct expression *expression = new_expression(frame, EXPRESSION_SUBQUERY);
    expression->subquery = relation;

    struct relation *earlier = frame->compared_to;
    frame->compared_to = relation;
    struct expression *comparison = build_expression(frame, node_get(node, "testexpr"));
    frame->compared_to = earlier;
    if (comparison)
        *SCOPE_PUSH(frame->builder->scope, expression->parts.items, expression->parts.count) = comparison;
    return expression;
}

static enum expression_kind operator_kind(const struct frame *frame, const struct node *node) {
    const char *name = catalog_operator(frame->builder->catalog, node_word(node, "opno"));
    if (!name)
        return EXPRESSION_OPERATOR;
    if (text_equal(name, "="))
        return EXPRESSION_EQUAL;
    return EXPRESSION_ADD;
}

static enum expression_kind kind_of(const struct frame *frame, const struct node *node) {
    const char *connective = node_word(node, "boolop");
    if (text_equal(connective, "and"))
        return EXPRESSION_AND;
    if (text_equal(connective, "or"))
        return EXPRESSION_OR;
    if (text_equal(connective, "not"))
        return EXPRESSION_NOT;
    if (node_is(node, "OPEXPR"))
        return operator_kind(frame, node);
    if (node_flag(node, "useOr") && operator_kind(frame, node) == EXPRESSION_EQUAL)
        return EXPRESSION_IN;
    if (node_is(node, "SCALARARRAYOPEXPR") || node_number(node, "nulltesttype") == IS_NOT_NULL)
        return EXPRESSION_OPERATOR;
    if (node_is(node, "MINMAXEXPR") || node_is(node, "MINMAX"))
        return EXPRESSION_EXTREME;
    if (node_is(node, "COALESCEEXPR") || node_is(node, "COALESCE"))
        return EXPRESSION_COALESCE;
    if (node_is(node, "WINDOWFUNC"))
        return EXPRESSION_WINDOW;
    if (node_is(node, "SQLVALUEFUNCTION"))
        return EXPRESSION_CLOCK;
    return EXPRESSION_OTHER;
}

static void note_time_literal(struct frame *frame, const struct node *node) {
    static const char *const types[][2] = {{"1082", "date"},
                                           {"1083", "time"},
                                           {"1114", "timestamp"},
                                           {"1184", "timestamptz"},
                                           {"1266", "timetz"}};
    struct analysis *analysis = frame->builder->analysis;
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (text_equal(node_word(node, "consttype"), types[i][0]) && frame_token(frame, node) != NO_TOKEN)
            *SCOPE_PUSH(frame->builder->scope, analysis->time_literals, analysis->time_literal_count) =
                (struct time_literal){types[i][1], frame_token(frame, node)};
}

static const struct function *function_of(const struct frame *frame, const struct node *node) {
    const char *oid = node_word(node, "funcid");
    return oid ? catalog_function(frame->builder->catalog, oid) : NULL;
}

// The node inside one that leaves its value as it is; else NULL.
static const struct node *wrapped_by(const struct frame *frame, const struct node *node) {
    if (node_is(node, "TARGETENTRY"))
        return node_get(node, "expr");
    if (node_is(node, "RELABELTYPE") || node_is(node, "COERCETODOMAIN"))
        return node_get(node, "arg");
    if (node_is(node, "FUNCEXPR") && node_number(node, "funcformat") == IMPLICIT_CAST &&
        function_of(frame, node)->built_in)
        return node_at(node_list(node, "args"), 1);
    return NULL;
}

struct expression *build_output(struct frame *frame, const struct node *node) {
    frame_note_calls(frame, node);
    if (wrapped_by(frame, node))
        return build_output(frame, wrapped_by(frame, node));
    if (node_is(node, "VAR"))
        return build_column(frame, node);
    if (node_is(node, "PARAM"))
        return build_parameter(frame, node);
    if (node_is(node, "SUBLINK"))
        return build_subquery(frame, node);
    if (node_is(node, "CONST"))
        note_time_literal(frame, node);
    frame->builder->analysis->names_default |= node_is(node, "SETTODEFAULT");
    struct expression *expression = new_expression(frame, kind_of(frame, node));
    expression->function = function_of(frame, node);
    add_parts(frame, node, &expression->parts);
    return expression;
}

struct expression *build_expression(struct frame *frame, const struct node *node) {
    if (!node)
        return NULL;
    struct expression *expression = build_output(frame, node);
    if (expression->column)
        attribute_note_read(expression->column);
    return expression;
}
