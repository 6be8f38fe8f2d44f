// The tables, columns, indexes and so on that a file works on.
#pragma once

#include "planner/migration/model.h"

// The rows of objects.sql. Each list of OIDs is NULL for the shadow.
const json_t *objects_describe(struct migration *migration, const char *relations, const char *enums);

void objects_add(struct scope *scope, struct objects *objects, struct object *object);
bool objects_contain(struct objects objects, const struct object *object);
// NULL if there is none.
struct object *objects_find(struct objects objects, const char *id);
struct object *objects_first(struct objects objects, enum object_kind kind);
struct object *objects_column(const struct migration *migration, const struct object *table,
                              const char *working);

// The table that this one is a partition of, at any depth; else itself.
struct object *object_root(const struct migration *migration, const struct object *table);
// Whether its name is one of a schema's, and not of a table's.
bool object_is_in_schema(const struct object *object);
// A column or a foreign key that comes and goes with that of a parent table.
bool object_is_inherited(const struct object *object);
// "column total of orders"
const char *object_words(struct scope *scope, const struct object *object);
// Its qualified working name.
const char *object_sql(const struct migration *migration, const struct object *object);
// One of the facts that are SQL; or NULL.
const char *facts_sql(const struct migration *migration, const json_t *facts, const char *name);
void facts_add_extras(const struct migration *migration, const json_t *facts, struct strings *statements);

// The columns of an index that the table had before the file; none if it had no such index.
struct strings object_key(const struct migration *migration, const struct object *table, bool unique);
// Whether the real table has no rows. False on an error too.
bool object_is_empty(const struct migration *migration, const struct object *table);
// The answer of real_table.sql; NULL for a table that the file makes.
const json_t *object_ask_table(const struct migration *migration, const struct object *table);

bool ddl_has_word(const struct ddl *change, const char *word);
// The last part of the name of what it makes, alters or drops; or NULL.
const char *ddl_name(const struct ddl *change);
