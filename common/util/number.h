// The smaller or larger of two counts.
#pragma once

#include <stdint.h>

static inline int64_t number_least(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t number_most(int64_t a, int64_t b) {
    return a > b ? a : b;
}

// `most` wins over `least`.
static inline int64_t number_clamp(int64_t value, int64_t least, int64_t most) {
    return number_least(number_most(value, least), most);
}
