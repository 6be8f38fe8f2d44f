// A query job as a pair: the query fetches a range of its rows, and the update is run on them.
#pragma once

#include "batch/batch.h"

extern const struct pair query_pair;
// The same, with the rows going through the job's @command.
extern const struct pair command_pair;
