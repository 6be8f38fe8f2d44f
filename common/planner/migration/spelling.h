// A file is rehearsed on empty, temporary copies of its tables: the shadow. This turns SQL for the real
// objects into SQL for their copies, and back.
#pragma once

#include "sql/statement.h"

struct spelling {
    const char *schema, *name;
    const char *shadow; // the same as `name`, unless another schema's object has taken that
};

struct spellings {
    struct scope *scope;
    const char *quote; // the dollar quote of our own functions, whose bodies are turned too
    struct spelling *items;
    size_t count;
};

// Gives the name of its copy.
const char *spellings_add(struct spellings *spellings, const char *schema, const char *name);
// NULL if nothing in the shadow has ever had this name.
const struct spelling *spellings_find(const struct spellings *spellings, const char *shadow);
// The real object's name, qualified and quoted.
const char *spellings_real(const struct spellings *spellings, const char *shadow);

// A name with no schema needs no change, as temporary objects come first on any search path.
const char *spellings_to_shadow(const struct spellings *spellings, const char *sql);
// For what PostgreSQL has printed under an empty search path. NULL gives NULL.
const char *spellings_to_real(const struct spellings *spellings, const char *printed);
