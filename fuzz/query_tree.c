// A query tree, as a server sends it or stores it for a view.
#include "analyze/tree.h"
#include "target.h"

static void check_node(const struct node *node, int depth) {
    require(depth <= TREE_MOST_DEPTH);
    require(!node->word || (!node->type && node->count == 0));
    for (size_t i = 0; i < node->count; i++) {
        const char *field = node->items[i]->field;
        require(!field || (node->type && node_get(node, field)));
        require(node_at(node, (int64_t)i + 1) == node->items[i]);
        check_node(node->items[i], depth + 1);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    const struct node *tree = tree_read(&scope, scope_copy_bytes(&scope, (const char *)data, size));
    if (tree)
        check_node(tree, 0);
    scope_free(&scope);
    return 0;
}
