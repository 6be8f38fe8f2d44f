// Which columns of a statement are equal, and where they come from.
#pragma once

#include "analyze/model.h"

// Reads the statement's conditions and select lists. Before the others.
void equivalence_build(const struct analysis *analysis);

// Whether the statement makes the two equal. Either may be NULL.
bool equivalent(const struct attribute *one, const struct attribute *other);
// Whether the expression uses the column, outside any subquery.
bool expression_uses(const struct expression *expression, const struct attribute *column);
// The parts of a condition that must all hold. `condition` may be NULL.
struct expressions expression_conjuncts(struct scope *scope, struct expression *condition);
// Whether it uses no column, subquery or mark.
bool expression_is_constant(const struct expression *expression);

// NULL if it has none of that name.
struct attribute *relation_attribute(const struct relation *relation, const char *name);
// Whether it is a table or view with this root.
bool relation_is(const struct relation *relation, const char *root);
// The table behind a view that can be written; for any other relation, itself.
const struct relation *relation_base(const struct relation *relation);
// Whether it is the target of a write, or the table behind that.
bool relation_is_target(const struct relation *relation);
// The column of a table or view with this root that `column` is a copy of, or with no root of any table; NULL
// if there is none.
const struct attribute *attribute_origin(const struct attribute *column, const char *root);
// Whether conditions hold a unique key of the table to one value.
bool relation_is_one_row(const struct relation *relation);

// How many relations take their rows from it, as those that name one CTE do.
size_t query_reader_count(const struct analysis *analysis, const struct query *query);
// The column that the query gives under this name; NULL if that is computed.
const struct attribute *query_output(const struct query *query, const char *name);
// What the rows that it writes hold in the target's column of this name; NULL if that is computed.
const struct attribute *change_column(const struct change *change, const char *name);
// Whether it sets this column of the table behind its target.
bool change_sets(const struct change *change, const char *name);
// Whether any write of the query sets this column of its target.
bool query_sets(const struct analysis *analysis, const struct query *query, const struct attribute *column);

struct relations {
    struct relation **items;
    size_t count;
};

// From left to right.
struct relations join_relations(struct scope *scope, const struct join *join);
// The first table in its FROM, or in a subquery there, of which it reads more than one row; else NULL.
const struct table *query_table(struct scope *scope, const struct query *query);
