// The words that open a statement of DDL, and the actions of an ALTER TABLE.
#pragma once

#include "sql/span.h"

struct head {
    const char *verb; // "create"
    const char *noun; // "table"; "" if a migration file may hold no such statement
    struct span name; // of what it makes, alters or drops first
};

struct head head_of(const struct statement *statement);
bool head_is(struct head head, const char *verb, const char *noun);

// An ALTER TABLE as one statement for each action, in the order in which PostgreSQL takes them. Any other
// statement is given back.
struct statements head_split_actions(struct scope *scope, const struct statement *statement);

struct retyping {
    const char *column; // NULL unless the statement is an ALTER TABLE whose one action changes a type
    struct span using;
};

struct retyping head_retyping(const struct statement *statement);
