// The little that the engine must know of a statement's grammar: what it writes, and where its clauses lie.
// PostgreSQL is the judge of syntax; on nonsense these functions give a harmless answer.
#pragma once

#include "sql/span.h"

enum verb {
    VERB_SELECT, // also VALUES and TABLE
    VERB_INSERT,
    VERB_UPDATE,
    VERB_DELETE,
    VERB_MERGE,
    VERB_OTHER, // CALL, DO, SET LOCAL: PostgreSQL cannot EXPLAIN these
};

// One INSERT, UPDATE, DELETE or MERGE.
struct write {
    enum verb verb;
    bool nested;             // it is a WITH item, not the main statement
    const char *table;       // as spelt, without ONLY and Unicode escapes
    const char *alias;       // as spelt: its alias, else the last part of the table's name
    struct strings assigned; // columns that any SET of it names, as PostgreSQL's catalog spells them
    struct span body;        // from the verb up to RETURNING, or to its end
    struct span where;       // the condition of an UPDATE or DELETE; empty if it has none
    struct span returning;   // its list; likewise
};

struct shape {
    enum verb verb;       // of the main statement
    size_t main;          // its first token; above 0 after a WITH list
    struct write *writes; // in the order of the text, so that of the main statement is last
    size_t write_count;
};

struct shape shape_of(struct scope *scope, const struct statement *statement);

// The parts of a condition that must all hold: it is split at each AND, also inside plain brackets around
// a part, but not inside CASE, BETWEEN, sub-queries or a part that holds an OR. Returns how many.
size_t shape_conjuncts(struct scope *scope, const struct statement *statement, struct span condition,
                       struct span **out);

// The token that opens a top-level FOR UPDATE, FOR SHARE or the like; the token count if there is none.
size_t shape_locking_clause(const struct statement *statement);

// Whether it is a SELECT, VALUES or TABLE with no INTO and no WITH item that writes.
bool shape_only_reads(struct scope *scope, const struct statement *statement);
