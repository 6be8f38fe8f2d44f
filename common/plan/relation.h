// What PostgreSQL's catalog says about a table.
#pragma once

#include "pg/pg.h"
#include "plan/columns.h"

// SQL that names `tree(oid)`: the table given as $1 and all of its partitions and heirs.
#define RELATION_TREE                                                                                        \
    "WITH RECURSIVE tree(oid) AS (SELECT $1::regclass::oid"                                                  \
    " UNION ALL SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid) "

struct relation {
    const char *name;  // qualified and quoted
    const char *alias; // its own name, quoted
    const char *root;  // the OID of the table that it is a partition or heir of, or else its own
    const char *root_name;
    bool is_view;
    bool has_children;
    bool has_heirs;     // its unique indexes do not cover these
    bool rewrites_rows; // a BEFORE UPDATE trigger or a generated column can change what a job does not set
    bool has_after_trigger;
    bool defers_uniqueness;      // in some DEFERRABLE constraint
    struct columns columns;      // all, in order
    struct strings required;     // NOT NULL columns
    struct strings generated;    // columns that cannot be written
    struct strings serial;       // columns whose default is the next number of a rising sequence
    struct columns *unique_keys; // on NOT NULL columns: the primary key first, then the narrowest
    size_t unique_key_count;
};

// `spelling` is SQL, or an OID. ERROR_USAGE if there is no such table.
bool relation_read(struct scope *scope, struct pg *pg, const char *spelling, struct relation *out);
// The named columns with their types. ERROR_USAGE for one that is missing.
bool relation_columns(struct scope *scope, const struct relation *relation, struct strings names,
                      struct columns *out);
// The columns that tell its rows apart; none if it has no such key.
struct columns relation_identity(const struct relation *relation);
// Whether no two rows share these columns' values.
bool relation_is_unique(const struct relation *relation, struct columns key);
// The pages of the table and its children; 0 for a view or a foreign table.
bool relation_pages(struct scope *scope, struct pg *pg, const char *table, int64_t *pages);

// The columns of a result, with their types' names.
bool relation_name_types(struct scope *scope, struct pg *pg, const struct rows *described,
                         struct columns *out);
