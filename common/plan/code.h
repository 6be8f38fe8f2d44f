// What the text of functions and triggers gives away. NULL stands for no code.
#pragma once

#include "pg/pg.h"

// Adds the code that it calls, reads as a view, or sets off by writing. White space becomes single spaces.
bool code_expand(struct scope *scope, struct pg *pg, const char **code);

// Whether it has the name as a word of its own, in any letter case.
bool code_names(const char *code, const char *name);
// Whether the table is the target of any write, or of an INSERT or MERGE.
bool code_changes(const char *code, const char *table);
bool code_inserts(const char *code, const char *table);
// Whether it has "SET column =" or ", column =".
bool code_assigns(const char *code, const char *column);
// Whether triggers with this code can set only columns that it names.
bool code_names_what_it_sets(const char *code);
