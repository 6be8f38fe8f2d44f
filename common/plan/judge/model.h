// What a statement does, as PostgreSQL has analysed it: names are resolved and views are opened, but nothing
// is planned, so neither sizes nor statistics have a say.
#pragma once

#include "plan/relation.h"
#include "sql/shape.h"

// One column of one source.
struct attribute {
    struct source *source;
    const char *name;
    size_t number;           // from 1; 0 for the whole row and for system columns
    bool moves;              // a system column, such as ctid, which a write changes
    bool read;               // some expression uses it
    bool constant;           // a condition holds it to one value
    struct attribute *equal; // towards the one that stands for all which are equal to it
};

enum source_kind {
    SOURCE_FROM,   // an item of FROM, or the target of a write
    SOURCE_EXISTS, // the others are subqueries in expressions
    SOURCE_ALL,
    SOURCE_ANY,
    SOURCE_VALUE,
    SOURCE_ARRAY,
};

// Something that gives rows.
struct source {
    enum source_kind kind;
    struct query *owner;
    const char *name; // by which its query knows it
    bool aliased;
    struct attribute *attributes;
    size_t width;
    const struct relation *relation; // a table or a view
    struct query *query;             // of a subquery, a WITH item or a view
    struct expression *arguments;    // of a function or VALUES
    bool read_whole;                 // its row is used as one value
    bool optional;                   // an outer join may put NULLs in its place...
    bool required;                   // ...and a condition drops such rows again
    bool joined;                     // a subquery in which each row must find a match
    bool skips_locked;
};

enum expression_kind {
    EXPRESSION_OTHER,
    EXPRESSION_MARK, // where :batch stands, or the batch's keys or rows come from
    EXPRESSION_COLUMN,
    EXPRESSION_AND,
    EXPRESSION_OR,
    EXPRESSION_NOT,
    EXPRESSION_EQUAL,
    EXPRESSION_IN,       // = ANY of an array
    EXPRESSION_ADD,      // + or -
    EXPRESSION_OPERATOR, // any other, and IS NOT NULL
    EXPRESSION_EXTREME,  // GREATEST or LEAST
    EXPRESSION_COALESCE,
    EXPRESSION_WINDOW,
    EXPRESSION_CLOCK,    // CURRENT_TIMESTAMP and its like
    EXPRESSION_SUBQUERY, // its parts are the comparison of an ANY or ALL
};

struct expressions {
    struct expression **items;
    size_t count;
};

struct expression {
    enum expression_kind kind;
    struct expressions parts;
    struct attribute *column;
    struct source *subquery;
    struct mark *mark;
    const char *function; // the OID of the one that it calls
    const char *field;    // the column of @query that a placeholder stands for
};

enum join_kind {
    JOIN_SOURCE,
    JOIN_INNER,
    JOIN_LEFT, // also a right join, with its sides exchanged
    JOIN_FULL,
    JOIN_UNION,
    JOIN_INTERSECT,
    JOIN_EXCEPT,
};

// NULL where a query has no FROM.
struct join {
    enum join_kind kind;
    struct source *source;
    struct join *left, *right;
    struct expression *condition;
};

// The sources that an expression can name: those of one query, and then those of the queries around it.
struct level {
    struct query *query;
    const struct join *visible;
    const struct level *outer;
};

struct mark {
    size_t number; // among the statement's marks
    const struct level *level;
    struct source *source; // whose key it tests
};

enum limit {
    LIMIT_NONE,
    LIMIT_ONE,  // LIMIT 1, with no OFFSET
    LIMIT_SOME, // any other, and OFFSET
};

struct query {
    size_t number; // among the statement's queries
    struct query *parent;
    struct source *target; // NULL for a SELECT
    struct join *from;
    struct expression *where, *having;
    struct expressions outputs; // of SELECT or RETURNING
    struct strings output_names;
    struct expressions groups;   // GROUP BY
    struct expressions distinct; // what DISTINCT, DISTINCT ON or a set operation compares
    struct expressions windows;  // each has its PARTITION BY as parts
    enum limit limit;
    bool skips; // it has an OFFSET
    bool aggregates;
    bool adds_up;     // its aggregates can be put together from those of parts of the rows
    bool distinct_on; // of the rows that compare equal, it picks one
    bool correlated;  // it uses a row of a query around it
    bool recursive, materialized;
    bool sorts;
    bool locks;
    bool merges;
};

struct assignment {
    struct attribute *column; // of the target
    struct expression *value;
};

enum conflict {
    CONFLICT_FAILS,
    CONFLICT_ANY,   // ON CONFLICT DO NOTHING, which may have no index to go by
    CONFLICT_NAMED, // ON CONFLICT with a target
};

// An INSERT, UPDATE or DELETE. Each action of a MERGE is one, and so is an ON CONFLICT DO UPDATE.
struct change {
    enum verb verb;
    struct query *query;
    struct join *from;
    struct expression *where;
    struct assignment *assignments;
    size_t assignment_count;
    enum conflict conflict;
};

struct model {
    const struct statement *statement;
    struct query *top; // NULL if the statement could not be analysed
    struct query **queries;
    struct source **sources;
    struct change *changes;
    struct mark **marks;
    size_t query_count, source_count, change_count, mark_count;
    struct strings functions; // the OIDs of those that it calls and that are not built in
    bool opaque;              // it runs code that we cannot see into
};
