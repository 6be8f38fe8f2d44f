#include "analyze/build/builder.h"

#include "analyze/equivalence.h"

enum {
    TREE_UPDATE = 2,
    TREE_INSERT = 3,
    TREE_DELETE = 4,
    TREE_OVERRIDING_USER_VALUE = 1,
    TREE_NOT_MATCHED_BY_SOURCE = 1,
};

// VERB_OTHER for a MERGE, and for its DO NOTHING.
static enum verb verb_of(const struct node *node) {
    switch (node_number(node, "commandType")) {
    case TREE_UPDATE:
        return VERB_UPDATE;
    case TREE_INSERT:
        return VERB_INSERT;
    case TREE_DELETE:
        return VERB_DELETE;
    default:
        return VERB_OTHER;
    }
}

// The subquery of SET (a, b) = (SELECT ...) comes last, and counts as the value of the column before it.
static void add_change(struct frame *frame, struct change change, const struct node *entries) {
    struct scope *scope = frame->builder->scope;
    struct analysis *analysis = frame->builder->analysis;
    struct relation *target = frame->query->target;
    struct attribute *column = NULL;
    for (size_t i = 0; i < entries->count; i++) {
        size_t number = (size_t)node_number(entries->items[i], "resno");
        if (!node_flag(entries->items[i], "resjunk") && number >= 1 && number <= target->width)
            column = &target->attributes[number - 1];
        struct assignment assignment = {column, build_expression(frame, entries->items[i])};
        if (column)
            *SCOPE_PUSH(scope, change.assignments, change.assignment_count) = assignment;
    }
    change.query = frame->query;
    *SCOPE_PUSH(scope, analysis->changes, analysis->change_count) = change;
}

static void add_columns(struct scope *scope, const struct expression *expression, struct strings *columns) {
    if (expression->column)
        strings_add(scope, columns, expression->column->name);
    for (size_t i = 0; i < expression->parts.count; i++)
        add_columns(scope, expression->parts.items[i], columns);
}

static const struct index *find_arbiter(struct frame *frame, const struct node *conflict) {
    const struct node *elements = node_list(conflict, "arbiterElems");
    const struct table *table = relation_base(frame->query->target)->table;
    struct strings columns = {0};
    for (size_t i = 0; i < elements->count; i++)
        add_columns(frame->builder->scope, build_expression(frame, elements->items[i]), &columns);
    for (size_t i = 0; table && i < table->index_count; i++) {
        const struct index *index = &table->indexes[i];
        if (index->constraint && text_equal(index->constraint, node_word(conflict, "constraint")))
            return index;
        if (index->unique && index->columns.count == elements->count &&
            strings_cover(columns, index->columns) && strings_cover(index->uses, columns))
            return index;
    }
    return NULL;
}

static void build_insert(struct frame *frame, struct join *target) {
    const struct node *conflict = node_get(frame->node, "onConflict");
    struct change change = {.verb = VERB_INSERT, .from = frame->query->from};
    frame->query->inserts = true;
    if (node_get(conflict, "arbiterElems") || node_number(conflict, "constraint"))
        change.conflict = CONFLICT_NAMED;
    else if (conflict)
        change.conflict = CONFLICT_ANY;
    change.arbiter = find_arbiter(frame, conflict);
    change.overrides = node_number(frame->node, "override") == TREE_OVERRIDING_USER_VALUE;
    add_change(frame, change, node_list(frame->node, "targetList"));
    frame_see(frame, target);
    if (!node_get(conflict, "onConflictSet"))
        return;
    change.verb = VERB_UPDATE;
    change.where = build_expression(frame, node_get(conflict, "onConflictWhere"));
    add_change(frame, change, node_list(conflict, "onConflictSet"));
}

// Each action has a join of its own: rows that match, or those of one side that do not.
static void build_merge(struct frame *frame, struct join *target) {
    struct join *relation = frame->query->from;
    struct join *matched =
        frame_join(frame, (struct join){.kind = JOIN_INNER, .left = target, .right = relation});
    const struct node *condition = node_get(frame->node, "mergeJoinCondition");
    if (!condition)
        condition = node_get(node_get(frame->node, "jointree"), "quals");
    frame_see(frame, matched);
    matched->condition = build_expression(frame, condition);
    frame->query->from = matched;
    frame->query->merges = true;

    const struct node *actions = node_list(frame->node, "mergeActionList");
    for (size_t i = 0; i < actions->count; i++) {
        const struct node *action = actions->items[i];
        struct change change = {.verb = verb_of(action),
                                .from = matched,
                                .overrides = node_number(action, "override") == TREE_OVERRIDING_USER_VALUE};
        if (change.verb == VERB_INSERT)
            change.from =
                frame_join(frame, (struct join){JOIN_LEFT, NULL, relation, target, matched->condition});
        else if (node_number(action, "matchKind") == TREE_NOT_MATCHED_BY_SOURCE)
            change.from =
                frame_join(frame, (struct join){JOIN_LEFT, NULL, target, relation, matched->condition});
        frame_see(frame, change.from == matched ? matched : change.from->left);
        change.where = build_expression(frame, node_get(action, "qual"));
        if (change.verb != VERB_OTHER)
            add_change(frame, change, node_list(action, "targetList"));
    }
    frame_see(frame, matched);
}

// Only an UPDATE and a DELETE have their target in FROM.
void build_changes(struct frame *frame) {
    struct query *query = frame->query;
    int64_t position = node_number(frame->node, "resultRelation");
    enum verb verb = verb_of(frame->node);
    query->target = frame_relation(frame, position);
    if (verb == VERB_UPDATE || verb == VERB_DELETE) {
        query->where = build_expression(frame, node_get(node_get(frame->node, "jointree"), "quals"));
        add_change(frame, (struct change){.verb = verb, .from = query->from, .where = query->where},
                   node_list(frame->node, "targetList"));
        return;
    }
    struct join *target = build_relation(frame, position, NULL);
    frame_see(frame, query->from);
    if (verb == VERB_INSERT)
        build_insert(frame, target);
    else
        build_merge(frame, target);
}
