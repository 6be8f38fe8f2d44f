#include "engine/schedule/layout.h"

#include "engine/stripes/stripes.h"
#include "util/number.h"

enum {
    PLAIN_BATCHES = 8,
    // A page can be pruned only once the transactions that were open at its last change have ended, so a
    // striped window comes back to a slice only after several others.
    FEWEST_STRIPED_SLICES = 3,
    MOST_STRIPED_SLICES = 5,
    SMALLEST_STRIPE = 500,
    STRIPED_BATCHES_WORTH_IT = 22,
    HEAD_START_MS = 1200,
    HEAD_START_ROWS = 200000,
};

// Near the end, windows are cut so that the lanes finish together. A little extra keeps a total that was
// estimated too low from leaving a sliver.
static int64_t fair_rows(int64_t remaining, int64_t rows_held, int64_t lanes) {
    if (remaining <= 0)
        return INT32_MAX;
    int64_t share = (remaining + rows_held) / lanes;
    return share + share / 20 + 1;
}

// A batch of a fixed size measures itself, so its window needs no slices.
static struct layout plain_layout(const struct settings *settings, int64_t fair, int64_t size) {
    int64_t batches = number_clamp(fair / size, 1, PLAIN_BATCHES);
    if (settings->batch_size)
        return (struct layout){1, batches * size};
    return (struct layout){batches, size};
}

// Stripes differ a little in size, and must stay under a fixed one.
static struct layout striped_layout(const struct settings *settings, const struct pace *pace, int64_t fair,
                                    int64_t modulus) {
    int64_t most = stripes_batch_size(pace, settings);
    if (settings->batch_size)
        most -= most / 10;
    int64_t least = number_clamp(most / 4, 1, SMALLEST_STRIPE);
    int64_t slices = number_clamp(fair / (most * modulus) + 1, FEWEST_STRIPED_SLICES, MOST_STRIPED_SLICES);
    int64_t rows = number_clamp(fair / (slices * modulus) + 1, least, most);
    return (struct layout){slices, rows * modulus};
}

// While the size is still being found, a window is one batch. The first is slow for other reasons than its
// size.
static bool is_growing(const struct settings *settings, const struct pace *pace, int64_t size) {
    return 2 * size > 3 * pace->striping.cut_size || (!settings->batch_size && pace->striping.windows < 2);
}

// The first rows to move touch index pages everywhere, and each such page goes into the WAL whole. With all
// lanes at that together, the application's commits would queue behind it.
static void give_head_start(struct lane *lane, int64_t remaining) {
    if (lane->number > 0 && remaining >= HEAD_START_ROWS)
        lane->wait_ms = HEAD_START_MS;
}

bool layout_choose(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane,
                   int64_t remaining, int64_t rows_held, struct window *window, struct layout *out) {
    const struct settings *settings = &run->settings;
    struct pace *pace = &lane->pace;
    int64_t size = pace_size(pace, settings);
    bool growing = is_growing(settings, pace, size);
    bool enough =
        remaining <= 0 || remaining >= STRIPED_BATCHES_WORTH_IT * number_least(size, SMALLEST_STRIPE);
    pace->striping.cut_size = size;
    pace->striping.windows++;
    if (stripes_possible(run) && !stripes_choose(scope, pg, run, pace, !growing && enough, window))
        return false;
    if (window->modulus && !pace->striping.hot_limit)
        give_head_start(lane, remaining);
    int64_t fair = size;
    if (!growing)
        fair = fair_rows(remaining, rows_held, settings->lanes);
    if (window->modulus)
        *out = striped_layout(settings, pace, fair, window->modulus);
    else
        *out = plain_layout(settings, fair, size);
    return true;
}
