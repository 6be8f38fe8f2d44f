// The relations of a query, and how they are joined.
#include "analyze/build/builder.h"

enum {
    TREE_LEFT_JOIN = 1,
    TREE_FULL_JOIN = 2,
    TREE_RIGHT_JOIN = 3,
    TREE_UNION = 1,
    TREE_SKIP_LOCKED = 1,
    TREE_MATERIALIZED = 1,
    TREE_NOT_MATERIALIZED = 2,
};

struct relation *frame_add_relation(struct frame *frame, struct strings columns) {
    struct scope *scope = frame->builder->scope;
    struct analysis *analysis = frame->builder->analysis;
    struct relation *relation = scope_alloc(scope, sizeof *relation);
    relation->owner = frame->query;
    relation->width = columns.count;
    relation->attributes = scope_alloc(scope, columns.count * sizeof *relation->attributes);
    for (size_t i = 0; i < columns.count; i++)
        relation->attributes[i] =
            (struct attribute){.relation = relation, .name = columns.items[i], .number = i + 1};
    *SCOPE_PUSH(scope, analysis->relations, analysis->relation_count) = relation;
    return relation;
}

struct relation *frame_relation(struct frame *frame, int64_t position) {
    const struct node *entry = node_at(node_list(frame->node, "rtable"), position);
    if (!entry)
        return frame_add_relation(frame, (struct strings){0});
    struct relation **relation = &frame->relations[position - 1];
    if (*relation)
        return *relation;
    const struct node *names = node_list(node_get(entry, "eref"), "colnames");
    struct strings columns = {0};
    for (size_t i = 0; i < names->count; i++)
        strings_add(frame->builder->scope, &columns, names->items[i]->word);
    *relation = frame_add_relation(frame, columns);
    (*relation)->name = node_word(node_get(entry, "eref"), "aliasname");
    (*relation)->aliased = node_get(entry, "alias") != NULL;
    return *relation;
}

struct join *frame_join(struct frame *frame, struct join join) {
    struct join *copy = scope_alloc(frame->builder->scope, sizeof *copy);
    *copy = join;
    return copy;
}

void frame_see(struct frame *frame, const struct join *visible) {
    struct level *level = scope_alloc(frame->builder->scope, sizeof *level);
    *level = (struct level){frame->query, visible, frame->level->outer};
    frame->level = level;
}

// A recursive item's use of itself finds none, as the item is still being read.
static struct query *find_with_item(const struct frame *frame, const struct node *entry) {
    for (int64_t up = node_number(entry, "ctelevelsup"); up > 0 && frame->outer; up--)
        frame = frame->outer;
    const struct node *items = node_list(frame->node, "cteList");
    for (size_t i = 0; i < items->count; i++)
        if (text_equal(node_word(items->items[i], "ctename"), node_word(entry, "ctename")))
            return frame->with_items[i];
    return NULL;
}

void build_with_items(struct frame *frame) {
    const struct node *items = node_list(frame->node, "cteList");
    frame->with_items = scope_alloc(frame->builder->scope, items->count * sizeof *frame->with_items);
    for (size_t i = 0; i < items->count; i++) {
        const struct node *item = items->items[i];
        struct query *query = build_query(frame->builder, frame, frame->level, node_get(item, "ctequery"));
        int64_t asked = node_number(item, "ctematerialized");
        query->name = node_word(item, "ctename");
        query->recursive = node_flag(item, "cterecursive");
        query->materialized = asked == TREE_MATERIALIZED ||
                              (asked != TREE_NOT_MATERIALIZED && node_number(item, "cterefcount") > 1);
        frame->with_items[i] = query;
    }
}

static void open_table(struct frame *frame, struct relation *relation, const struct node *entry) {
    struct builder *builder = frame->builder;
    const struct table *table = catalog_table(builder->catalog, node_word(entry, "relid"));
    if (table == &table_none) // a sequence
        return;
    relation->table = table;
    relation->only = !node_flag(entry, "inh");
    relation->sampled = build_expression(frame, node_get(entry, "tablesample")) != NULL;
    if (!table->view_tree)
        return;
    const struct node *actions = tree_read(builder->scope, table->view_tree);
    if (!actions) {
        frame_add_call(frame, &function_unknown, NO_TOKEN);
        return;
    }
    builder->views_open++;
    relation->query = build_query(builder, NULL, NULL, node_at(actions, 1));
    relation->query->parent = frame->query;
    builder->views_open--;
}

static void build_arguments(struct frame *frame, struct relation *relation, const struct node *entry) {
    frame->from_item = relation;
    relation->arguments = build_expression(frame, entry);
    frame->from_item = NULL;
}

static void note_locks(struct frame *frame, struct relation *relation, int64_t position) {
    const struct node *locks = node_list(frame->node, "rowMarks");
    for (size_t i = 0; i < locks->count; i++)
        if (node_number(locks->items[i], "rti") == position)
            relation->skips_locked = node_number(locks->items[i], "waitPolicy") == TREE_SKIP_LOCKED;
}

struct join *build_relation(struct frame *frame, int64_t position, const struct join *earlier) {
    const struct node *entry = node_at(node_list(frame->node, "rtable"), position);
    struct relation *relation = frame_relation(frame, position);
    frame_see(frame, node_flag(entry, "lateral") ? earlier : NULL);
    if (node_get(entry, "subquery"))
        relation->query = build_query(frame->builder, frame, frame->level, node_get(entry, "subquery"));
    else if (node_get(entry, "ctename"))
        relation->query = find_with_item(frame, entry);
    else if (node_number(entry, "relid"))
        open_table(frame, relation, entry);
    else
        build_arguments(frame, relation, entry);
    note_locks(frame, relation, position);
    return frame_join(frame, (struct join){.relation = relation});
}

static struct join *both(struct frame *frame, struct join *left, struct join *right) {
    if (!left)
        return right;
    return frame_join(frame, (struct join){.kind = JOIN_INNER, .left = left, .right = right});
}

static void make_optional(struct join *join) {
    if (join->relation) {
        join->relation->optional = true;
        return;
    }
    make_optional(join->left);
    make_optional(join->right);
}

static void set_join_kind(struct join *join, int64_t type) {
    if (type == TREE_RIGHT_JOIN)
        *join = (struct join){.left = join->right, .right = join->left};
    join->kind = JOIN_INNER;
    if (type == TREE_LEFT_JOIN || type == TREE_RIGHT_JOIN)
        join->kind = JOIN_LEFT;
    if (type == TREE_FULL_JOIN) {
        join->kind = JOIN_FULL;
        make_optional(join->left);
    }
    if (join->kind != JOIN_INNER)
        make_optional(join->right);
}

static struct join *build_join(struct frame *frame, const struct node *node, struct join *earlier) {
    if (!node_get(node, "larg"))
        return build_relation(frame, node_number(node, "rtindex"), earlier);
    struct join *join =
        frame_join(frame, (struct join){.left = build_join(frame, node_get(node, "larg"), earlier)});
    join->right = build_join(frame, node_get(node, "rarg"), both(frame, earlier, join->left));
    if (node_is(node, "SETOPERATIONSTMT")) {
        join->kind = JOIN_UNION + (node_number(node, "op") - TREE_UNION);
        if (join->kind == JOIN_EXCEPT)
            make_optional(join->right);
        return join;
    }
    set_join_kind(join, node_number(node, "jointype"));
    frame_see(frame, join);
    join->condition = build_expression(frame, node_get(node, "quals"));
    return join;
}

static struct join *build_set_operation(struct frame *frame) {
    struct join *arms = build_join(frame, node_get(frame->node, "setOperations"), NULL);
    for (size_t i = 0; i < node_list(frame->node, "rtable")->count; i++)
        relation_note_read(frame_relation(frame, (int64_t)i + 1));
    return arms;
}

struct join *build_from(struct frame *frame) {
    if (node_get(frame->node, "setOperations"))
        return build_set_operation(frame);
    const struct node *items = node_list(node_get(frame->node, "jointree"), "fromlist");
    struct join *from = NULL;
    for (size_t i = 0; i < items->count; i++)
        from = both(frame, from, build_join(frame, items->items[i], from));
    return from;
}
