// Reading a table by its pages.
#pragma once

#include "pg/pg.h"

// A condition on ctid for the pages from `first` up to `end`, under which no other page is read. `pg` must be
// connected.
const char *pg_on_pages(struct scope *scope, const struct pg *pg, int64_t first, int64_t end);
