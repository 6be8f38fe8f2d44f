// Whether a statement's columns tell which batch a row belongs to. `anchor` is the source of a :batch.
#pragma once

#include "plan/judge/verdict.h"

// A table that one statement reads, and a change of that table by any statement.
struct overlap {
    const struct model *reading;
    const struct source *reader;
    const struct model *writing;
    const struct change *change;
};

// Whether all rows that agree in these expressions are in one batch. True without an anchor.
bool batch_follows_values(const struct judge *judge, const struct model *model, const struct source *anchor,
                          struct expressions values);
// Whether each row of this join can go with the rows of only one batch.
bool batch_follows_rows(const struct judge *judge, const struct model *model, const struct source *anchor,
                        const struct join *rows);
// Whether the change and the reader keep to rows that hold their batch's key in the same columns, so that no
// batch reads what another writes.
bool batch_keeps_apart(const struct judge *judge, const struct overlap *overlap);
