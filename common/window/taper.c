#include "window/taper.h"

#include "util/number.h"

#include <math.h>
#include <stdbool.h>

// Of a row's size: a line pointer and a new bigint, in a row of 200 bytes. Rows that grow more make their own
// room, as some of them leave.
static const double room_used_by_a_row = 0.06;
static const double golden_section = 0.382;

static bool fits(struct taper *taper, int64_t first_width, int64_t most_stripes) {
    int64_t end = taper->ends[0] = first_width;
    for (taper->stripes = 1; end < taper->modulus && taper->stripes < most_stripes; taper->stripes++) {
        double room = (double)first_width - room_used_by_a_row * (double)(end - first_width);
        int64_t width = (int64_t)(room / (1 + room_used_by_a_row));
        end += number_clamp(width, 1, taper->modulus - end);
        taper->ends[taper->stripes] = end;
    }
    return end == taper->modulus;
}

struct taper taper_fit(int64_t modulus, int64_t most_stripes) {
    struct taper taper = {.modulus = modulus};
    int64_t first_width = 1;
    while (!fits(&taper, first_width, most_stripes))
        first_width++;
    return taper;
}

static bool have_common_factor(int64_t a, int64_t b) {
    for (int64_t factor = 2; factor <= a; factor++)
        if (a % factor == 0 && b % factor == 0)
            return true;
    return false;
}

int64_t taper_stride(int64_t modulus) {
    int64_t stride = llround(golden_section * (double)modulus);
    while (have_common_factor(stride, modulus))
        stride++;
    return stride;
}
