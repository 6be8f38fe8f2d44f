// @verify as a pair that changes nothing: it flags the rows of a range that are still wrong.
#pragma once

#include "batch/batch.h"

extern const struct pair verify_pair;
