#include "window/geometry.h"

#include "util/number.h"

#include <math.h>

// Even stripes have their number for a modulus. With a prime, ids that go up in steps still spread over them.
static const int stripe_counts[] = {3, 5, 7, 11, 17, TAPER_MOST_STRIPES};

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

// A slice's first stripe is what a plain batch can take, as it is no faster. Later batches take several
// slices each. One look does not tell how long a snapshot will last, so beside any but a brief one the window
// is as large as it may be.
static struct layout lay_out(struct geometry_input input, const struct taper *taper) {
    int64_t rows = largest_window(input);
    int64_t most = input.hot_rows;
    if (input.snapshot_ms <= BRIEF_SNAPSHOT_MS)
        rows = even_part(rows, USUAL_BATCHES_A_STRIPE * input.hot_rows * taper->stripes);
    else
        most *= MOST_BATCHES_A_SLICE;
    int64_t least = number_clamp(input.hot_rows / 4, 1, number_least(SMALLEST_STRIPE, input.plain_rows));
    int64_t first_stripe_rows = rows * taper->ends[0] / taper->modulus;
    int64_t slices =
        number_clamp(first_stripe_rows / input.plain_rows + 1, WINDOW_FEWEST_BATCHES_A_STRIPE, MOST_SLICES);
    int64_t first_batch_rows = number_clamp(first_stripe_rows / slices + 1, least, most);
    return (struct layout){slices, first_batch_rows * taper->modulus / taper->ends[0]};
}

// Each stripe may have to wait for a snapshot to end.
static bool beats_plain_batches(struct geometry_input input, const struct geometry *geometry) {
    if (input.snapshot_ms <= BRIEF_SNAPSHOT_MS)
        return true;
    int64_t stripes = geometry->taper.stripes;
    int64_t rows = number_least(geometry->layout.slices * geometry->layout.slice_rows, input.fair_rows);
    double waiting_ms = likely_life * (double)(input.snapshot_ms * (stripes - 1));
    return stripes <= FEWEST_WITHOUT_GROWTH && waiting_ms < (double)rows * input.plain_row_ms;
}

// With fewer stripes than the most, a taper's first would move more rows at once than the indexes have room
// for. Even stripes move as many, but later, when the entries of the first can be cleared away.
static struct taper share_out(struct geometry_input input, int64_t stripes) {
    if (stripes < TAPER_MOST_STRIPES)
        return taper_fit(stripes, stripes);
    return taper_fit(number_most(input.page_modulus, stripes), stripes);
}

struct geometry geometry_choose(struct geometry_input input) {
    size_t needed = 0;
    while (needed + 1 < COUNT_OF(stripe_counts) && stripe_counts[needed] < input.share * TAPER_MOST_STRIPES)
        needed++;
    for (size_t i = needed + 1; i-- > 0;) {
        struct geometry geometry = {.taper = share_out(input, stripe_counts[i])};
        geometry.layout = lay_out(input, &geometry.taper);
        if (beats_plain_batches(input, &geometry))
            return geometry;
    }
    return (struct geometry){0};
}
