// Which columns of a statement are equal, and where they come from.
#pragma once

#include "plan/judge/model.h"

// Reads the statement's conditions and select lists. Before the others.
void ties_make(const struct model *model);

// Whether the statement makes the two equal. Either may be NULL.
bool tied(const struct attribute *one, const struct attribute *other);
// Whether the expression uses the column, outside any subquery.
bool expression_uses(const struct expression *expression, const struct attribute *column);
// Whether it uses no column, subquery or mark.
bool expression_is_constant(const struct expression *expression);

// NULL if it has none of that name.
struct attribute *source_attribute(const struct source *source, const char *name);
// Whether it is a table or view with this root.
bool source_is(const struct source *source, const char *root);
// The table behind a view that can be written; for any other source, itself.
const struct source *source_base(const struct source *source);
// The column of a table or view with this root that `column` is a copy of, or with no root of any table; NULL
// if there is none.
const struct attribute *attribute_origin(const struct attribute *column, const char *root);
// Whether conditions hold a unique key of the table to one value.
bool source_is_one_row(const struct source *source);

// The column that the query gives under this name; NULL if that is computed.
const struct attribute *query_output(const struct query *query, const char *name);
// What the rows that it writes hold in the target's column of this name; NULL if that is computed.
const struct attribute *change_column(const struct change *change, const char *name);
// Whether it sets this column of the table behind its target.
bool change_sets(const struct change *change, const char *name);

struct sources {
    struct source **items;
    size_t count;
};

// From left to right.
struct sources join_sources(struct scope *scope, const struct join *join);
// The first table in its FROM, or in a subquery there, of which it reads more than one row; else NULL.
const struct relation *query_table(struct scope *scope, const struct query *query);
