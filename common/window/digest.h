// What a pass of @drain has met. Digests are sums, so the order of the batches does not matter.
#pragma once

#include "util/record.h"

struct digest {
    int64_t rows, keys_digest, rows_digest;
    struct strings examples; // a few keys
};

extern const struct member_type member_digest;

void digest_add(struct scope *scope, struct digest *total, const struct digest *more);
