// A stripe of a partitioned table cannot be looked up by a part of its key, as each partition would be asked
// for every value. It would have to read past the rows of all other stripes. So a striped window lists its
// keys as it is cut, and each of them leads to one partition.
#pragma once

#include "source/source.h"

// Makes the list's table, if it can. The walk can do without.
bool window_keys_begin(const struct batch *batch, struct scan *scan);
// Moves the frontier past about `rows` rows, and makes `*keys` the list of them.
bool window_keys_add(const struct batch *batch, struct scan *scan, int64_t rows, struct key_list *keys);
