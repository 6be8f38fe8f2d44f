// The callbacks of a C job that names its table, as a pair. The engine bounds each batch, and the job's query
// finds its rows by :batch.
#pragma once

#include "batch/batch.h"

extern const struct pair c_table_pair;
