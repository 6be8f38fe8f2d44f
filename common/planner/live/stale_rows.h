// What is stored picks candidates. A row that has been written since, in a way that matters, is put off.
#pragma once

#include "planner/rewrite/draft.h"

// Whether the draft could overwrite or delete a row on the strength of a stored part.
bool stale_rows_possible(struct compiler *compiler, const struct draft *draft);
// With `any_write`, a row is put off even if it has the values that it had. The application may have written
// those because the inputs have changed, and a further round can tell.
void stale_rows_put_off(struct compiler *compiler, struct draft *draft, bool any_write);
