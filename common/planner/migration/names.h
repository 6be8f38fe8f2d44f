// Working names, and the renames between them and the file's.
#pragma once

#include "planner/migration/model.h"

// One that nothing else has.
const char *names_make(struct migration *migration);
// The same for a relation or a type in the schema of `neighbour`.
const char *names_make_beside(struct migration *migration, const struct object *neighbour);
// For an object that the file has just made.
void names_choose_working(struct migration *migration, struct object *object);

// `table` is the present name of the table that it belongs to.
const char *names_rename(const struct migration *migration, const struct object *object, const char *table,
                         const char *from, const char *to);
// For completion: gives it the name that the file has just given it, if that is not its working name.
void names_restore(const struct migration *migration, const struct object *object,
                   struct strings *statements);

// Of all objects, after the statements that have been rehearsed.
struct aliases names_aliases(const struct migration *migration);
// Each alias must have a name.
void names_to_working(struct migration *migration, struct aliases aliases, struct strings *statements);
void names_from_working(struct migration *migration, struct aliases aliases, struct strings *statements);

// The shadow has working names between these two, and what is done to it meanwhile is rolled back.
void names_begin_trial(struct migration *migration);
bool names_enter_working(struct migration *migration);
void names_end_trial(struct migration *migration);
// What objects.sql says of the shadow under working names, by the objects' ids.
const json_t *names_describe_working(struct migration *migration);
