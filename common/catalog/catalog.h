// What PostgreSQL says about the tables, functions and statements of one job. Each question is asked once.
//
// After an error every question goes unanswered, so callers check once, at the end, with catalog_check.
#pragma once

#include "pg/pg.h"
#include "util/json.h"

// Set `scope` and `pg`. Tests set `answers` in place of `pg`, to those that an earlier catalog has collected.
struct catalog {
    struct scope *scope;
    struct pg *pg;
    json_t *answers; // by topic, then by subject
    struct error failure;

    // What has been made of the answers.
    const struct table **tables;
    struct function **functions;
    size_t table_count, function_count;
};

// The JSON value that `sql` gives with `subject` as $1. NULL if it gives none, and after an error.
const json_t *catalog_ask(struct catalog *catalog, const char *topic, const char *sql, const char *subject);
// The query tree of a statement, in PostgreSQL's notation; NULL if the statement is refused or the server
// sends no tree. The server logs both the tree and the statement, so mask its literals first.
const char *catalog_query_tree(struct catalog *catalog, struct sql *sql);

// Drops all answers, as is needed once the search path, the role or a table has changed. What callers hold
// stays valid.
void catalog_forget(struct catalog *catalog);
void catalog_forget_answer(struct catalog *catalog, const char *topic, const char *subject);
// False, with the error in the scope, if a question has failed.
bool catalog_check(const struct catalog *catalog);
