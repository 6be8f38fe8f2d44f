// What the catalog says of a table that a plain job reads or writes: keys, indexes, foreign keys and
// triggers.
#pragma once

#include "plain/compiler.h"

struct attribute {
    const char *name, *type;
    int number;
    char category; // pg_type's: S for strings, N for numbers, D for dates
    bool required, generated;
};

struct index {
    struct strings columns;
    struct strings uses;        // those, and the others in its expressions and its WHERE
    struct strings expressions; // SQL for each of `columns`
    const char *predicate;      // "true" if it has none
    size_t sorted;              // how many of them, from the first, it can be walked by
    bool unique, deferrable, exclusion;
    bool plain; // no expression and no WHERE
};

// A foreign key that points at the table.
struct referrer {
    const char *table; // its OID
    struct strings columns, referenced;
    char on_delete, on_update; // as in pg_constraint: c cascades, n and d set, a and r only check
    bool deferrable;
};

struct table {
    const char *asked_as;
    const char *oid, *root; // the latter of the table that it is a partition or heir of, or its own
    const char *name;       // as SQL would spell it here
    const char *bare_name;
    char kind; // pg_class's
    bool has_heirs;
    bool has_rules; // on INSERT, UPDATE or DELETE
    struct attribute *attributes;
    size_t attribute_count;
    struct index *indexes; // the primary key first, then the other unique ones
    size_t index_count;
    struct referrer *referrers;
    size_t referrer_count;
    const char *on_insert, *on_update, *on_delete; // the code of its triggers, or NULL
};

extern const struct table table_none;

// `spelling` is SQL or an OID. After a failure it gives table_none.
const struct table *table_read(struct compiler *compiler, const char *spelling);
// Makes the next table_read of each stored part ask again.
void table_forget_parts(struct compiler *compiler);
// The table that this one is a partition or heir of, or itself.
const struct table *table_root(struct compiler *compiler, const struct table *table);

bool table_holds_rows(const struct table *table); // it is no view, and no foreign table
// Whether it takes up at most 32 kB, which hold under 1,000 rows. One with partitions or heirs is not.
bool table_is_tiny(struct compiler *compiler, const struct table *table);
bool table_is_part(const struct table *table);
// NULL if there is none.
const struct attribute *table_attribute(const struct table *table, const char *name);
struct strings table_column_names(struct scope *scope, const struct table *table);
// Its foreign keys that point at itself.
size_t table_self_referrers(struct compiler *compiler, const struct table *table, struct referrer **out);

bool names_overlap(struct strings one, struct strings other);
bool names_cover(struct strings many, struct strings few);
// `alias."a", alias."b"`; without the alias if it is NULL.
const char *names_list(struct scope *scope, struct strings names, const char *alias);
