// The catalog's facts about what a query tree names by OID, each read once for a job.
#pragma once

#include "plan/judge/tree.h"
#include "plan/relation.h"

struct known_relation {
    const char *oid;
    struct relation relation;
    const struct node *definition; // of a view
};

// Set the first two fields, and leave the rest zero.
struct lookup {
    struct scope *scope;
    struct pg *pg;
    json_t *names;
    struct known_relation **relations;
    size_t relation_count;
};

// Before the others.
bool lookup_start(struct lookup *lookup);
// NULL on an error.
const struct known_relation *lookup_relation(struct lookup *lookup, const char *oid);
// The name of an operator =, + or -; else NULL.
const char *lookup_operator(const struct lookup *lookup, const char *oid);
// Whether it is count, sum, min or max.
bool lookup_adds_up(const struct lookup *lookup, const char *aggregate_oid);
// Whether any of the functions may use the database.
bool lookup_any_mutable(const struct lookup *lookup, struct strings function_oids, bool *any);
// The columns from which a generated column is computed.
bool lookup_generated_from(const struct lookup *lookup, const char *table, const char *column,
                           struct strings *out);
// Whether any of them gives another value from one batch to the next, as now() and random() do.
bool lookup_any_drifts(const struct lookup *lookup, struct strings function_oids, bool *any);
// Whether a BEFORE UPDATE trigger names the column, and so may set it.
bool lookup_trigger_sets(const struct lookup *lookup, const char *table, const char *column, bool *sets);
// Whether any function or procedure of the database updates the table, and names the column.
bool lookup_code_sets(const struct lookup *lookup, const char *table, const char *column, bool *sets);
// The table's columns that a foreign key's action sets: `name`, the `parent` table and its column
// `referenced`, and whether that happens `on_update` and `on_delete`. NULL on an error.
const struct rows *lookup_key_actions(const struct lookup *lookup, const char *table);
