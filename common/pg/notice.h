// Has the server analyse a statement, in an open transaction. Nothing is planned or run.
#pragma once

#include "pg/pg.h"

// Whether the error is about the statement itself, which a lock, a time-out or a deadlock is not.
bool pg_refused_statement(const struct error *error);
// Like pg_try, but the statement is only described: `*described` has its columns and no rows.
bool pg_try_describe(struct scope *scope, struct pg *pg, struct sql *sql, struct rows **described);
// Gives the query tree in PostgreSQL's own notation. `*tree` is NULL if the server refuses the statement or
// sends no tree. The server's log gets a copy of both.
bool pg_parse_tree(struct scope *scope, struct pg *pg, struct sql *sql, const char **tree);
