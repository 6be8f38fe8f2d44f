// Makes a analysis from a query tree. Only the files that include this know the tree's fields, which are
// those of PostgreSQL's parsenodes.h and primnodes.h.
#pragma once

#include "analyze/model.h"
#include "analyze/tree.h"

struct parameter {
    bool is_mark;
    size_t mark;                     // its number
    const char *placeholder, *field; // as in struct expression
};

struct builder {
    struct scope *scope;
    struct catalog *catalog;
    struct analysis *analysis;
    const struct parameter *parameters; // $1 first
    size_t parameter_count;
    const size_t *offsets; // of each token of the statement, in the text that the server has read
    int views_open;
};

// A query that is being read.
struct frame {
    struct builder *builder;
    struct frame *outer;
    const struct node *node;
    struct query *query;
    struct relation **relations;  // one for each entry of its range table
    struct query **with_items;    // likewise for its WITH list
    const struct level *level;    // of the clause in hand
    struct relation *compared_to; // the subquery whose ANY or ALL is in hand
    struct relation *from_item;   // the function in FROM whose arguments are in hand
};

// `around` is what the query can name of the queries around it.
struct query *build_query(struct builder *builder, struct frame *outer, const struct level *around,
                          const struct node *node);
// NULL for no node.
struct expression *build_expression(struct frame *frame, const struct node *node);
// The same for a value of a select list. A bare column there counts as read only once that value is.
struct expression *build_output(struct frame *frame, const struct node *node);
void build_with_items(struct frame *frame);
struct join *build_from(struct frame *frame);
// The entry at a position of the range table. `earlier` is what stands before it in FROM.
struct join *build_relation(struct frame *frame, int64_t position, const struct join *earlier);
// For a query that writes: its target, FROM, WHERE and changes.
void build_changes(struct frame *frame);

// Notes the functions that a node calls. One of a type that we do not know counts as function_unknown.
void frame_note_calls(struct frame *frame, const struct node *node);
void frame_add_call(struct frame *frame, const struct function *function, size_t token);
// The token at which the node starts, or NO_TOKEN.
size_t frame_token(const struct frame *frame, const struct node *node);
void attribute_note_read(struct attribute *column);
void relation_note_read(struct relation *relation); // each of its columns

struct relation *frame_add_relation(struct frame *frame, struct strings columns);
// The relation at a position of the range table; one with no columns if there is none.
struct relation *frame_relation(struct frame *frame, int64_t position);
struct join *frame_join(struct frame *frame, struct join join);
// Reads the next expressions as ones that can name the relations of `visible`.
void frame_see(struct frame *frame, const struct join *visible);
