// Where the parts of a query lie: its WITH list, its clauses and its sub-queries.
// PostgreSQL is the judge of syntax; on nonsense these functions give a harmless answer.
#pragma once

#include "sql/span.h"

struct with_item {
    struct span whole; // its first token is its name
    struct span head;  // the name, and its list of columns
    struct span body;  // inside the brackets
};

struct with_list {
    bool recursive;
    struct with_item *items;
    size_t count;
    size_t end; // the first token after it
};

// The WITH list that opens `span`; it has no items if there is none.
struct with_list query_with_list(struct scope *scope, const struct statement *statement, struct span span);

// Clauses are without their keywords. One that is missing is an empty span where it would stand.
struct select_clauses {
    bool single;   // one SELECT: no WITH, VALUES, TABLE, UNION or the like. Else the rest is not set.
    bool distinct; // DISTINCT or DISTINCT ON
    struct span list, from, where;
    struct span group; // GROUP BY, without HAVING
    struct span tail;  // from WINDOW, ORDER BY, LIMIT, OFFSET, FETCH or FOR on
};

struct select_clauses query_clauses(const struct statement *statement, struct span query);
// The FROM that opens a clause, which that of IS DISTINCT FROM does not; `span.end` if there is none.
size_t query_find_from(const struct statement *statement, struct span span);
// What follows the keyword at `keyword` up to `end`; empty if the keyword is not before `end`.
struct span query_clause(size_t keyword, size_t end);

// Whether token `index` is a bracket that holds a query.
bool query_opens_at(const struct statement *statement, size_t index);
// What the outermost such brackets in `span` hold.
struct spans query_subqueries(struct scope *scope, const struct statement *statement, struct span span);

// An item of a FROM list, or a target: [ONLY] name [*] [[AS] alias], or (query) [AS] alias.
struct from_item {
    struct span whole;
    struct span name; // empty unless it names a table, view or WITH item
    size_t alias;     // the token by which the statement knows it
    bool only;
    bool renames; // its alias has a list of columns
};

// The item that opens `span`.
struct from_item query_from_item(const struct statement *statement, struct span span);
// The alias, as spelt, that follows the FROM item which ends at token `index`; NULL if it has none.
const char *query_alias_after(struct scope *scope, const struct statement *statement, size_t index);
// Whether token `index` and the two after it are ALIAS.COLUMN or ALIAS.*.
bool query_has_reference(const struct statement *statement, size_t index);
// The column that the span is, bare or after the name at token `alias`; else NULL.
const char *query_column_in(const struct statement *statement, struct span span, size_t alias);
// The column, if the condition is COLUMN IS NULL; else NULL.
const char *query_column_tested_for_null(const struct statement *statement, struct span condition,
                                         size_t alias);
// Whether token `index` may read the WITH item or table `name`; a column of that name may count too.
bool query_reads_at(const struct statement *statement, size_t index, const char *name);
