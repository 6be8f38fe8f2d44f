#include "scan/geometry.h"

#include "util/number.h"

#include <math.h>

const int geometry_moduli[] = {3, 5, 7, 11, 19};

enum {
    USUAL_BATCHES_A_STRIPE = 5,
    MOST_SLICES = 48, // they are stored with each batch
    SMALLEST_STRIPE = 500,
    BRIEF_SNAPSHOT_MS = 150,
    // A page is pruned when under a tenth of it is free, so with fewer stripes than this the table grows.
    FEWEST_WITHOUT_GROWTH = 11,
    MOST_BATCHES_A_SLICE = 4,
};

// A snapshot is seen at some time in its life. The stripes are chosen for a likely life, since waiting is
// limited anyway.
static const double likely_life = 1.5;
// Each checkpoint logs the pages of the open windows again, and may add this share to the WAL.
static const double wal_for_checkpoints = 0.2;

static int64_t largest_window(struct geometry_input input) {
    double pages = fmin((double)input.cache_pages, wal_for_checkpoints * (double)input.checkpoint_pages);
    return number_least(input.fair_rows, llround(pages * input.rows_a_page));
}

// A small window has small batches, so a little more than the usual is not left over for one.
static int64_t even_part(int64_t rows, int64_t usual) {
    if (rows <= usual + usual / 2)
        return rows;
    return number_least(usual, rows / 2);
}

// A stripe of a slice is what a plain batch can take, as the first stripe is no faster. Later batches take
// several slices each. One look does not tell how long a snapshot will last, so beside any but a brief one
// the window is as large as it may be.
static struct layout lay_out(struct geometry_input input, int64_t modulus) {
    int64_t rows = largest_window(input);
    int64_t most = input.hot_rows;
    if (input.snapshot_ms <= BRIEF_SNAPSHOT_MS)
        rows = even_part(rows, USUAL_BATCHES_A_STRIPE * input.hot_rows * modulus);
    else
        most *= MOST_BATCHES_A_SLICE;
    int64_t least = number_clamp(input.hot_rows / 4, 1, number_least(SMALLEST_STRIPE, input.plain_rows));
    int64_t slices =
        number_clamp(rows / (input.plain_rows * modulus) + 1, WINDOW_FEWEST_BATCHES_A_STRIPE, MOST_SLICES);
    int64_t stripe_rows = number_clamp(rows / (slices * modulus) + 1, least, most);
    return (struct layout){slices, stripe_rows * modulus};
}

// Each stripe may have to wait for a snapshot to end.
static bool beats_plain_batches(struct geometry_input input, struct geometry geometry) {
    if (input.snapshot_ms <= BRIEF_SNAPSHOT_MS)
        return true;
    int64_t rows = number_least(geometry.layout.slices * geometry.layout.slice_rows, input.fair_rows);
    double waiting_ms = likely_life * (double)(input.snapshot_ms * (geometry.modulus - 1));
    return geometry.modulus <= FEWEST_WITHOUT_GROWTH && waiting_ms < (double)rows * input.plain_row_ms;
}

struct geometry geometry_choose(struct geometry_input input) {
    size_t largest = COUNT_OF(geometry_moduli) - 1;
    size_t needed = 0;
    while (needed < largest && geometry_moduli[needed] < input.share * geometry_moduli[largest])
        needed++;
    for (size_t i = needed + 1; i-- > 0;) {
        struct geometry geometry = {geometry_moduli[i], lay_out(input, geometry_moduli[i])};
        if (beats_plain_batches(input, geometry))
            return geometry;
    }
    return (struct geometry){0};
}
