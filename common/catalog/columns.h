// Named, typed columns: of a key, a query's result or a job's arguments.
#pragma once

#include "util/text.h"

struct column {
    const char *name; // as the catalog spells it
    const char *type; // SQL for a cast that never cuts a value; NULL leaves the type to PostgreSQL
};

struct columns {
    struct column *items;
    size_t count;
};

bool type_is_integer(const char *type);
bool type_is_array(const char *type); // false for NULL
// Whether values stay as they are from one type to the other, and so keep their order and their stripes.
bool types_agree(const char *a, const char *b);

// Adds the column unless one of that name is there.
void columns_add(struct scope *scope, struct columns *columns, struct column column);
// NULL if there is none. An exact match wins over one in another letter case.
const struct column *columns_find(struct columns columns, const char *name);
struct strings columns_names(struct scope *scope, struct columns columns);
// Whether they are the same, in the same order.
bool names_equal(struct strings one, struct strings other);
// `alias."a", alias."b"`; without the alias if it is NULL.
const char *names_list(struct scope *scope, struct strings names, const char *alias);
const char *columns_list(struct scope *scope, struct columns columns, const char *alias);
// For people: `id = 7` or `(tenant_id, id) = (3, 7)`.
const char *columns_show(struct scope *scope, struct columns columns, struct strings values);
