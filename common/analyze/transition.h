// A trigger with a transition table fires once for each batch, and sees only that batch's rows.
#pragma once

#include "analyze/code.h"

// Whether that shows in its result, as in `INSERT INTO log SELECT count(*) FROM new_rows`. A trigger that
// takes the rows one by one, or that adds their count or sum to a counter, is safe.
bool transition_is_summarized(struct catalog *catalog, const struct trigger *trigger,
                              const struct code *code);
