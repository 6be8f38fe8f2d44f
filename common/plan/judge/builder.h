// Makes a model from a query tree. Only the files that include this know the tree's fields, which are those
// of PostgreSQL's parsenodes.h and primnodes.h.
#pragma once

#include "plan/judge/lookup.h"
#include "plan/judge/model.h"

struct parameter {
    bool is_mark;
    size_t mark;       // its number
    const char *field; // as in struct expression
};

struct builder {
    struct scope *scope;
    struct lookup *lookup;
    struct model *model;
    const struct parameter *parameters; // $1 first
    size_t parameter_count;
    bool failed; // the scope holds an error
};

// A query that is being read.
struct frame {
    struct builder *builder;
    struct frame *outer;
    const struct node *node;
    struct query *query;
    struct source **sources;    // one for each entry of its range table
    struct query **with_items;  // likewise for its WITH list
    const struct level *level;  // of the clause in hand
    struct source *compared_to; // the subquery whose ANY or ALL is in hand
};

// `around` is what the query can name of the queries around it.
struct query *build_query(struct builder *builder, struct frame *outer, const struct level *around,
                          const struct node *node);
// NULL for no node.
struct expression *build_expression(struct frame *frame, const struct node *node);
void build_with_items(struct frame *frame);
struct join *build_from(struct frame *frame);
// The entry at a position of the range table. `earlier` is what stands before it in FROM.
struct join *build_source(struct frame *frame, int64_t position, const struct join *earlier);
// For a query that writes: its target, FROM, WHERE and changes.
void build_changes(struct frame *frame);

struct source *frame_add_source(struct frame *frame, struct strings columns);
// The source at a position of the range table; one with no columns if there is none.
struct source *frame_source(struct frame *frame, int64_t position);
struct join *frame_join(struct frame *frame, struct join join);
// Reads the next expressions as ones that can name the sources of `visible`.
void frame_see(struct frame *frame, const struct join *visible);
