// Reads the notation in which PostgreSQL prints a query tree and stores a view: {TYPE :field value ...},
// (lists) and words. It knows nothing of what they mean.
#pragma once

#include "util/text.h"

#include <stdint.h>

enum {
    TREE_MOST_DEPTH = 2000
};

struct node {
    const char *field; // under which its parent holds it; NULL in a list
    const char *type;  // of a {TYPE ...}; else NULL
    const char *word;  // NULL for a {TYPE ...} or a list
    struct node **items;
    size_t count;
};

// NULL if the text is not one whole value, or lies deeper than TREE_MOST_DEPTH.
const struct node *tree_read(struct scope *scope, const char *text);

// A field that is missing or empty reads as NULL, 0, false or an empty list. `node` may be NULL.
const struct node *node_get(const struct node *node, const char *field);
const struct node *node_list(const struct node *node, const char *field);
const char *node_word(const struct node *node, const char *field);
int64_t node_number(const struct node *node, const char *field);
bool node_flag(const struct node *node, const char *field);
// The item of a list at a position that counts from 1; NULL if there is none.
const struct node *node_at(const struct node *list, int64_t position);
bool node_is(const struct node *node, const char *type);
