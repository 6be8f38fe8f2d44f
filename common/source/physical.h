// The rows of a table in the order of its pages, where the order of its key is far from that. Each batch
// would else change one row in each of many pages, and after every checkpoint log them all whole.
//
// The application moves rows between pages, so the keys are read once, in one snapshot, and stored. Each is
// in the list once, whatever becomes of its row. Where that cannot be done or would not pay, these functions
// go by key.
#pragma once

#include "source/keyset.h"

// It only sets `list_due`. The list takes turns of its own: see engine/step/key_listing.h.
bool physical_begin(const struct batch *batch, struct scan *scan);
bool physical_cut(const struct batch *batch, struct scan *scan, struct layout layout, struct window *window);

#define PHYSICAL_FUNCTIONS                                                                                   \
    .count = keyset_count, .begin = physical_begin, .extend = keyset_extend, .cut = physical_cut
