// A table, view or foreign table: its columns, keys, indexes, foreign keys and triggers.
#pragma once

#include "catalog/catalog.h"
#include "catalog/columns.h"
#include "sql/shape.h"

struct table_column {
    const char *name, *type;
    int number;
    char category;  // pg_type's: S for strings, N for numbers, D for dates
    bool required;  // NOT NULL
    bool serial;    // its default is the next number of a rising sequence
    bool generated; // from the columns `inputs`
    struct strings inputs;
    const char *default_sql;  // or its generation expression; NULL if it has neither
    struct strings functions; // the OIDs of those that this expression calls
};

struct index {
    const char *constraint;     // the OID of the constraint that it enforces, or NULL
    struct strings columns;     // an expression is known by a column that it names
    struct strings uses;        // those, and the others in its expressions and its WHERE
    struct strings expressions; // SQL for each of `columns`
    const char *predicate;      // "true" if it has none
    size_t sorted;              // how many of `columns`, from the first, a plain ORDER BY can follow
    bool unique, deferrable, exclusion;
    bool plain; // no expression and no WHERE
};

// A foreign key that points at the table.
struct referrer {
    const char *table; // the OID of the referencing table
    struct strings columns, referenced;
    char on_delete, on_update; // as in pg_constraint: c cascades, n and d set, a and r only check
    bool deferrable;
};

struct trigger {
    const char *name;
    const char *function; // its OID
    bool on_insert, on_update, on_delete;
    bool before, for_each_row;
    bool enabled;           // under this session's session_replication_role
    struct strings columns; // of UPDATE OF
    struct strings watched; // WHEN lets it fire only if one of these changes; none if WHEN says anything else
    struct strings moved_by; // partition keys: an UPDATE of these may delete a row and insert it elsewhere
    struct strings condition_calls; // the OIDs of the user's functions in WHEN
    struct strings arguments;
    struct strings transition_tables;
};

struct table {
    const char *oid;
    const char *name;       // qualified and quoted
    const char *short_name; // as SQL would spell it under this search path
    const char *bare_name;  // as the catalog spells it
    const char *alias;      // the same, quoted if need be
    const char *root;       // the OID of the table that it is a partition or heir of, or else its own
    const char *root_name;
    char kind;              // pg_class's
    bool has_children;      // partitions or heirs
    bool has_heirs;         // its unique indexes do not cover these
    bool defers_uniqueness; // in a DEFERRABLE constraint of its own, or of a partition
    bool is_foreign;        // or a partition or heir is

    struct table_column *columns;
    struct index *indexes; // the primary key first, then the other unique ones, the narrowest first
    struct referrer *referrers;
    struct trigger *triggers;    // with those of its partitions and heirs
    struct columns *unique_keys; // on NOT NULL columns, in the order of `indexes`
    size_t column_count, index_count, referrer_count, trigger_count, unique_key_count;

    // Each is NULL if the table has none.
    const char *view_tree, *view_sql;
    const char *rules_sql;    // its rules on INSERT, UPDATE and DELETE
    const char *policies_sql; // the conditions of the row security policies that apply to this role
};

// Stands for a table that does not exist, or could not be read.
extern const struct table table_none;

// `spelling` is SQL, or an OID.
const struct table *catalog_table(struct catalog *catalog, const char *spelling);
// The same, but NULL with an error in the scope in place of table_none.
const struct table *catalog_require_table(struct catalog *catalog, const char *spelling);
// Has the next question about this table asked again, as is needed once it has a new index.
void catalog_forget_table(struct catalog *catalog, const char *spelling);
// The table that this one is a partition or heir of, or itself.
const struct table *catalog_root(struct catalog *catalog, const struct table *table);
// Its foreign keys that point at itself.
size_t catalog_self_referrers(struct catalog *catalog, const struct table *table, struct referrer **out);

bool table_holds_rows(const struct table *table); // it is no view, and no foreign table
bool table_is_part(const struct table *table);    // it is a run's stored part
// NULL if there is none.
const struct table_column *table_column(const struct table *table, const char *name);
struct strings table_column_names(struct scope *scope, const struct table *table);
// The named columns with their types. ERROR_USAGE for one that is missing.
bool table_typed_columns(struct scope *scope, const struct table *table, struct strings names,
                         struct columns *out);
struct columns table_all_columns(struct scope *scope, const struct table *table);
bool table_requires(const struct table *table, struct strings columns); // all are NOT NULL
// The columns that tell its rows apart; none if it has no such key.
struct columns table_identity(const struct table *table);
// Whether no two rows share these columns' values.
bool table_is_unique(const struct table *table, struct columns key);
