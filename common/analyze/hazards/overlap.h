// Whether what one statement reads is changed by another, or by itself.
#pragma once

#include "analyze/analysis.h"

// Whether the read may see the effect. With `walked`, only an effect of another batch counts.
bool overlap_exists(const struct read *read, const struct effect *effect, const struct walked *walked);
// The same for any of the effects.
bool overlap_with_any(const struct read *read, struct effects effects, const struct walked *walked);
// The same for any read of the statement, and of its volatile functions.
bool overlap_with_statement(const struct analysis *reading, struct effects effects,
                            const struct walked *walked);
// Whether the effects change a table among `roots`, in which "" stands for any table.
bool overlap_with_tables(struct strings roots, struct effects effects);
// Whether two effects on one table keep to the same rows of it in each batch, which no other batch changes.
bool overlap_effects_keep_apart(const struct effect *one, const struct effect *other,
                                const struct walked *walked);
