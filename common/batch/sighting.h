// What a pass of @drain has met. Digests are sums, so the order of the batches does not matter.
#pragma once

#include "util/record.h"

struct sighting {
    int64_t rows, keys_digest, rows_digest;
    struct strings examples; // a few keys
};

extern const struct member_type member_sighting;

void sighting_add(struct scope *scope, struct sighting *total, const struct sighting *more);
