// The functions of a source whose batch has a `walk`: one that PostgreSQL can read in the order of a key.
#pragma once

#include "source/source.h"

// By the job's @count, or else by an estimate.
bool keyset_count(struct batch *batch, int64_t *total);
bool keyset_begin(const struct batch *batch, struct scan *scan);
bool keyset_extend(const struct batch *batch, struct scan *scan);
bool keyset_cut(const struct batch *batch, struct scan *scan, struct layout layout, struct window *window);

#define KEYSET_FUNCTIONS                                                                                     \
    .count = keyset_count, .begin = keyset_begin, .extend = keyset_extend, .cut = keyset_cut
