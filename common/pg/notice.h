// Reads what the server logs about a statement.
#pragma once

#include "pg/pg.h"

// In an open transaction: has the server analyse a statement, and gives the query tree in PostgreSQL's own
// notation. Nothing is planned or run. `*tree` is NULL if the server sent none. The server's log gets a copy.
bool pg_parse_tree(struct scope *scope, struct pg *pg, struct sql *sql, const char **tree);
