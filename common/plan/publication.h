// Whether we may make a table in our schema. A subscriber stops applying everything at the first change to a
// published table that it lacks, and nothing on the publisher tells a subscriber from another consumer.
#pragma once

#include "job/settings.h"
#include "pg/pg.h"

struct publication {
    const char *name; // of one that would carry a new table of ours; NULL if none would
    const char *slot; // a logical slot of this database, as words: `slot "s"`; NULL if there is none
};

// Costs one query where there is no publication. In a rehearsal it finds none.
bool publication_find(struct scope *scope, struct pg *pg, struct publication *out);

// For a table that a run can do without: false in `*allowed` if it would be published to a slot, and the
// setting `published-tables` does not allow that.
bool publication_allows_table(struct scope *scope, struct pg *pg, const struct settings *settings,
                              bool *allowed);
// For one that it needs: ERROR_USAGE in that case. `purpose` follows "a table for": "its undo data".
bool publication_check_table(struct scope *scope, struct pg *pg, const struct settings *settings,
                             const char *purpose);
// The same before the schema is made or, from a `version` above 0, upgraded. `settings` may be NULL.
bool publication_check_schema(struct scope *scope, struct pg *pg, const struct settings *settings,
                              size_t version);
