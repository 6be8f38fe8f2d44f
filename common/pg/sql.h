// Builds one statement and its bound values.
#pragma once

#include "util/text.h"

#include <stdint.h>

struct sql {
    struct text text;
    struct strings values;
    struct strings arguments; // for each of the first values, its argument's name or ""
    bool own;                 // our bookkeeping, which is taken to be quick
    bool on_our_tables; // it holds no SQL of a job's, and runs as our own role whoever the job's caller is
};

struct sql *sql_new(struct scope *scope, const char *format, ...) PRINTF_LIKE(2);
void sql_add(struct sql *sql, const char *format, ...) PRINTF_LIKE(2);
// Adds a parameter and its value (borrowed), cast to `type`; a NULL type leaves the choice to PostgreSQL.
void sql_bind(struct sql *sql, const char *value, const char *type);
// Likewise, but all uses of a name share one parameter, so that PostgreSQL takes two expressions with it for
// the same, as GROUP BY needs. Without a type each use has its own, and may get another type.
void sql_bind_argument(struct sql *sql, const char *name, const char *value, const char *type);
// `words[0]` with "{schema}" replaced, and the other words as its values.
struct sql *sql_own(struct scope *scope, const char *schema, const char *const *words, size_t count);

// A name in double quotes.
const char *sql_name(struct scope *scope, const char *name);
// A string in single quotes, for SQL that cannot have parameters; NULL gives NULL.
const char *sql_literal(struct scope *scope, const char *value);
// Values for parameters.
const char *sql_integer(struct scope *scope, int64_t value);
const char *sql_array(struct scope *scope, struct strings items);
