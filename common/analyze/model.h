// A statement as PostgreSQL has analysed it: names are resolved and views are opened, but nothing
// is planned, so neither sizes nor statistics have a say.
#pragma once

#include "catalog/function.h"
#include "sql/shape.h"

// One column of one relation.
struct attribute {
    struct relation *relation;
    const char *name;
    size_t number; // from 1; 0 for the whole row and for system columns
    bool is_system;
    bool moves;              // a system column, such as ctid, which a write changes
    bool read;               // some expression uses it
    bool constant;           // a condition holds it to one value
    struct attribute *equal; // towards the one that stands for all which are equal to it
    struct strings pins;     // see pins.h
};

enum relation_kind {
    RELATION_FROM,   // an item of FROM, or the target of a write
    RELATION_EXISTS, // the others are subqueries in expressions
    RELATION_ALL,
    RELATION_ANY,
    RELATION_VALUE,
    RELATION_ARRAY,
};

// Something that gives rows: a table, a view, a subquery, a CTE, a function or VALUES.
struct relation {
    enum relation_kind kind;
    struct query *owner;
    const char *name; // by which its query knows it
    bool aliased;
    struct attribute *attributes;
    size_t width;
    const struct table *table;    // a table or a view
    struct query *query;          // of a subquery, a WITH item or a view
    struct expression *arguments; // of a function or VALUES
    bool read_whole;              // its row is used as one value
    bool optional;                // an outer join may put NULLs in its place...
    bool required;                // ...and a condition drops such rows again
    bool joined;                  // a subquery in which each row must find a match
    bool only;                    // without its partitions and heirs
    bool sampled;                 // by TABLESAMPLE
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
    struct relation *subquery;
    struct mark *mark;
    const struct function *function; // that it calls
    const char *placeholder;         // the name of the value that it stands for
    const char *field;               // the column of @query that a placeholder stands for
};

enum join_kind {
    JOIN_RELATION,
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
    struct relation *relation;
    struct join *left, *right;
    struct expression *condition;
};

// The relations that an expression can name: those of one query, and then those of the queries around it.
struct level {
    struct query *query;
    const struct join *visible;
    const struct level *outer;
};

struct mark {
    size_t number; // among the statement's marks
    const struct level *level;
    struct relation *relation; // whose key it tests
};

enum limit {
    LIMIT_NONE,
    LIMIT_ONE,  // LIMIT 1, with no OFFSET
    LIMIT_SOME, // any other, and OFFSET
};

struct query {
    size_t number;    // among the statement's queries
    const char *name; // of a CTE; else NULL
    struct query *parent;
    struct relation *target; // NULL for a SELECT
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
    bool inserts, merges;
};

// A column that a write sets, and its new value.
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
    const struct index *arbiter; // that ON CONFLICT names; NULL if it names none, or none that we can tell
    bool overrides;              // OVERRIDING USER VALUE
};

// Where something is not in the statement's own text, as what a view or a default holds is not.
#define NO_TOKEN SIZE_MAX

// A column that the statement's text names.
struct column_use {
    const struct attribute *column;
    size_t token;
};

// A string that PostgreSQL takes for a date or a time.
struct time_literal {
    const char *type;
    size_t token; // the first of `timestamp '...'`
};

// A function that is called by name, or through an operator, a cast, an aggregate or a default.
struct call {
    const struct function *function;
    size_t token;
    const struct query *query;        // NULL in a CALL or DO
    const struct relation *from_item; // the function in FROM among whose arguments it stands; or NULL
    bool by_default;                  // of a column
    bool reads_clock;                 // itself, or in its body
};

// Rows that the statement reads as they were when it began.
struct read {
    const struct table *table; // a root; NULL where any table may be meant
    struct strings columns;
    bool any_column;
    const struct relation *relation; // NULL if code reads them...
    const struct call *call;         // ...which is this function, or else a row security policy
};

// A changed row holds in `column` what a row of its batch holds in `walked_column`.
struct pin {
    const char *column, *walked_column;
};

struct pins {
    struct pin *items;
    size_t count;
};

// Rows that the statement changes: in its targets, or through foreign keys, triggers and functions.
struct effect {
    const struct table *table;      // a root; NULL where any table may be meant
    enum verb verb;                 // INSERT, UPDATE or DELETE
    struct strings columns;         // that an UPDATE sets, also by triggers and generation expressions
    struct strings set_by_triggers; // in the rows that it inserts or updates; these are among `columns`
    bool any_column;
    struct pins pins;
    const struct change *change; // the write that it comes from; NULL if it comes from `call`
    const struct call *call;
    const struct trigger *trigger; // the last on the way to it; or NULL
    const char *cause;             // such as "trigger audit"; NULL for the rows of `change` itself
};

struct effects {
    struct effect *items;
    size_t count;
};

// What the triggers and volatile functions of a statement do. They see its changes as it makes them.
struct code_traits {
    bool fires_triggers;
    bool triggers_contend; // they change rows that exist already, such as a counter
    bool takes_locks;      // an advisory or table lock, or in a trigger a row lock
    bool locks_rows;
    bool catches_errors;                          // so it may write in a subtransaction
    struct strings trigger_reads, function_reads; // the OIDs of roots; "" for any table
    struct strings settings;          // that its functions change; "" for one whose name is not in sight
    bool sets_for_session;            // and not only until the commit
    const struct trigger *summarizer; // a trigger that sums up its transition table; or NULL
};

struct analysis {
    const struct statement *statement;
    struct query *top; // NULL for a SET, CALL or DO, and if the server gave no query tree
    bool unreadable;   // the latter
    struct query **queries;
    struct relation **relations;
    struct change *changes;
    struct mark **marks;
    size_t query_count, relation_count, change_count, mark_count;

    struct column_use *uses;
    struct time_literal *time_literals;
    struct call **calls;
    size_t use_count, time_literal_count, call_count;
    bool names_default; // it has the keyword DEFAULT as a value

    struct read *reads;
    size_t read_count;
    struct effects effects;
    struct code_traits code;
    bool draws_numbers; // from a sequence
};
