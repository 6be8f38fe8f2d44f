// Functions and operators, and what a name in a function's body may stand for.
#pragma once

#include "catalog/table.h"

enum {
    FIRST_USER_OID = 16384
};

enum volatility {
    VOLATILITY_IMMUTABLE,
    VOLATILITY_STABLE,
    VOLATILITY_VOLATILE,
};

enum language {
    LANGUAGE_C,     // taken to use no table
    LANGUAGE_SQL,   // or PL/pgSQL; its `body` can be read
    LANGUAGE_OTHER, // it may run any SQL
};

struct function {
    const char *oid, *name;
    bool built_in, is_aggregate;
    int64_t argument_count;
    enum volatility volatility;
    enum language language;
    const char *body;
    struct strings search_path; // its own; none if it takes the caller's
    struct strings supports;    // the OIDs of an aggregate's own functions, or those in arguments' defaults
};

// Stands for whatever cannot be seen into: it may read any table.
extern const struct function function_unknown;
// Stands for CURRENT_TIMESTAMP, CURRENT_DATE and their like.
extern const struct function function_clock;

const struct function *catalog_function(struct catalog *catalog, const char *oid);
// Whether its value is the transaction's time, or depends on that.
bool function_reads_clock(const struct function *function);

// "=" only for an operator that joins can rely on as an equality; "+" or "-"; else NULL.
const char *catalog_operator(struct catalog *catalog, const char *oid);

// A name in code that has not been analysed. `schema` is NULL unless the name is qualified.
struct spelt_name {
    const char *schema, *name;
    struct strings search_path; // as in struct function
};

// The OIDs of what it may stand for: tables, or the functions of that name and behind that operator.
struct strings catalog_tables_named(struct catalog *catalog, struct spelt_name name);
struct strings catalog_functions_named(struct catalog *catalog, struct spelt_name name);
// The same for a name with no bracket after it: the function in `row.name`, or those behind `value::name`.
struct strings catalog_functions_implied(struct catalog *catalog, const char *name);
