// The names that people give: to jobs and queues, and as arguments that stand for tables and columns.
#pragma once

#include "util/text.h"

// Whether `name` is safe in a Redis key, in a comma list and as a file in a folder. If not, the ERROR_USAGE
// gives the rule, and calls it the name of a `what`.
bool name_check(struct scope *scope, const char *what, const char *name);

// The parts of a qualified name, as PostgreSQL's catalog spells them. Dots outside double quotes divide
// it, and letter case is kept. An empty part is ERROR_USAGE.
bool name_split(struct scope *scope, const char *value, struct strings *out);
// The same name as SQL, each part in double quotes; or NULL. Its result is a value that it leaves alone.
const char *name_quote(struct scope *scope, const char *value);

// Whether `typed` is the setting or @word `word`, whatever its letter case, and with `_` for `-`.
bool name_matches(const char *typed, const char *word);
