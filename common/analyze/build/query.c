#include "analyze/build/builder.h"

#include <stdlib.h>

static void add(struct frame *frame, struct expressions *list, struct expression *expression) {
    *SCOPE_PUSH(frame->builder->scope, list->items, list->count) = expression;
}

// Gives all entries: those that only sort or group follow the outputs.
static struct expressions build_outputs(struct frame *frame, const struct node *entries) {
    struct query *query = frame->query;
    struct expressions all = {0};
    for (size_t i = 0; i < entries->count; i++) {
        add(frame, &all, build_output(frame, entries->items[i]));
        if (all.items[i]->column && (query->number == 0 || node_number(entries->items[i], "ressortgroupref")))
            attribute_note_read(all.items[i]->column);
        if (node_flag(entries->items[i], "resjunk"))
            continue;
        const char *name = node_word(entries->items[i], "resname");
        add(frame, &query->outputs, all.items[i]);
        strings_add(frame->builder->scope, &query->output_names, name ? name : "");
    }
    return all;
}

// The entries that a GROUP BY, DISTINCT or PARTITION BY refers to.
static struct expressions pick_entries(struct frame *frame, struct expressions all,
                                       const struct node *clause) {
    const struct node *entries = node_list(frame->node, "targetList");
    struct expressions picked = {0};
    for (size_t i = 0; i < clause->count; i++) {
        int64_t reference = node_number(clause->items[i], "tleSortGroupRef");
        for (size_t j = 0; j < all.count; j++)
            if (node_number(entries->items[j], "ressortgroupref") == reference)
                add(frame, &picked, all.items[j]);
    }
    return picked;
}

// The value of a small integer constant: 0 for none and for NULL, and -1 for anything else.
static int64_t constant_of(const struct node *node) {
    if (node_is(node, "FUNCEXPR") && node_list(node, "args")->count == 1)
        return constant_of(node_at(node_list(node, "args"), 1));
    if (!node || node_flag(node, "constisnull"))
        return 0;
    if (!node_is(node, "CONST"))
        return -1;
    size_t first = 0;
    while (first < node->count && !text_equal(node->items[first]->word, "["))
        first++;
    for (size_t i = first + 2; i + 1 < node->count; i++)
        if (!text_equal(node->items[i]->word, "0"))
            return -1;
    if (first + 1 < node->count)
        return strtol(node->items[first + 1]->word, NULL, 10);
    return -1;
}

// LIMIT 0 gives the same rows in batches as in one statement.
static enum limit limit_of(const struct node *node) {
    int64_t count = constant_of(node_get(node, "limitCount"));
    if (constant_of(node_get(node, "limitOffset")) != 0)
        return LIMIT_SOME;
    if (count == 0)
        return LIMIT_NONE;
    if (count == 1)
        return LIMIT_ONE;
    return LIMIT_SOME;
}

static void build_select(struct frame *frame) {
    const struct node *node = frame->node;
    struct query *query = frame->query;
    query->adds_up = !node_get(node, "havingQual");
    query->where = build_expression(frame, node_get(node_get(node, "jointree"), "quals"));
    query->having = build_expression(frame, node_get(node, "havingQual"));
    struct expressions all = build_outputs(frame, node_list(node, "targetList"));
    query->aggregates = node_flag(node, "hasAggs") || node_get(node, "groupingSets") ||
                        (query->having && !node_get(node, "groupClause"));
    if (!node_get(node, "groupingSets"))
        query->groups = pick_entries(frame, all, node_list(node, "groupClause"));
    query->distinct = pick_entries(frame, all, node_list(node, "distinctClause"));
    query->distinct_on = node_flag(node, "hasDistinctOn");
    if (node_get(node, "setOperations") && !node_flag(node_get(node, "setOperations"), "all"))
        query->distinct = query->outputs;

    const struct node *windows = node_list(node, "windowClause");
    for (size_t i = 0; i < windows->count; i++) {
        struct expression *window = scope_alloc(frame->builder->scope, sizeof *window);
        window->parts = pick_entries(frame, all, node_list(windows->items[i], "partitionClause"));
        add(frame, &query->windows, window);
        build_expression(frame, node_get(windows->items[i], "startOffset"));
        build_expression(frame, node_get(windows->items[i], "endOffset"));
    }
    build_expression(frame, node_get(node, "limitCount"));
    build_expression(frame, node_get(node, "limitOffset"));
    query->limit = limit_of(node);
    query->skips = constant_of(node_get(node, "limitOffset")) != 0;
    query->sorts = node_get(node, "sortClause") != NULL;
    query->locks = node_get(node, "rowMarks") != NULL;
}

struct query *build_query(struct builder *builder, struct frame *outer, const struct level *around,
                          const struct node *node) {
    struct scope *scope = builder->scope;
    struct analysis *analysis = builder->analysis;
    struct query *query = scope_alloc(scope, sizeof *query);
    query->number = analysis->query_count;
    query->parent = outer ? outer->query : NULL;
    *SCOPE_PUSH(scope, analysis->queries, analysis->query_count) = query;

    struct frame frame = {.builder = builder, .outer = outer, .node = node, .query = query};
    frame.relations = scope_alloc(scope, node_list(node, "rtable")->count * sizeof *frame.relations);
    frame.level = &(struct level){.outer = around};
    frame_see(&frame, NULL);
    build_with_items(&frame);
    query->from = build_from(&frame);
    frame_see(&frame, query->from);
    if (node_number(node, "resultRelation")) {
        build_changes(&frame);
        build_outputs(&frame, node_list(node, "returningList"));
    } else {
        build_select(&frame);
    }
    return query;
}
