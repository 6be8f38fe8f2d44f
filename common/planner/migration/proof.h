// Runs our steps on a fresh shadow. They must leave what the file left there, or the file is refused: so a
// statement that was moved where it should not have been never reaches the real tables.
#pragma once

#include "planner/migration/model.h"

// `expected` is what objects_describe gave after the file.
bool proof_run(struct migration *migration, const json_t *expected, struct strings trials);
