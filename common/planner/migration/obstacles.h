// What the real database has against a file, and its shadow does not show.
#pragma once

#include "planner/migration/model.h"

bool obstacles_check(struct migration *migration);
