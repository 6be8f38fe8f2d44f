#include "engine/schedule/layout.h"

#include "engine/schedule/advice.h"
#include "engine/stripes/pruning.h"
#include "engine/stripes/stripes.h"
#include "util/number.h"

enum {
    PLAIN_BATCHES = 8,
    SMALL_BATCH = 500,
    STRIPED_BATCHES_WORTH_IT = 22,
};

// Near the end, windows are cut so that the lanes finish together. The last gets a little extra, which keeps
// a total that was estimated too low from leaving a sliver.
static int64_t fair_rows(int64_t remaining, int64_t rows_held, int64_t lanes) {
    if (remaining <= 0)
        return INT32_MAX;
    int64_t share = (remaining + rows_held) / lanes;
    if (share + share / 10 >= remaining)
        return number_most(share, remaining + remaining / 8) + 1;
    return share + 1;
}

// A batch of a fixed size measures itself, so its window needs no slices.
static struct layout plain_layout(const struct settings *settings, int64_t fair, int64_t size) {
    int64_t batches = number_clamp(fair / size, 1, PLAIN_BATCHES);
    if (settings->batch_size)
        return (struct layout){1, batches * size};
    return (struct layout){batches, size};
}

// While the size is still being found, a window is one batch. The first is slow for other reasons than its
// size.
static bool is_growing(const struct settings *settings, const struct striping *striping, int64_t size) {
    return 2 * size > 3 * striping->cut_size || (!settings->batch_size && striping->windows < 2);
}

static int64_t fewest_striped_rows(int64_t size) {
    return STRIPED_BATCHES_WORTH_IT * number_least(size, SMALL_BATCH);
}

// A small tenant is done before stripes could matter, and there may be very many.
static bool choose_stripes(struct fence *fence, const struct batch *batch, const struct scan *scan,
                           int64_t striped_rows, struct stripes_choice *choice) {
    struct lane *lane = &fence->lane;
    *choice = (struct stripes_choice){0};
    if (!stripes_possible(&fence->run) || (lane->tenant && !striped_rows))
        return true;
    struct range rest = {.after = scan->frontier, .list = scan->list};
    return stripes_choose(batch, &rest, striped_rows, &lane->pace, choice) &&
           advice_save(fence, batch, choice->advice);
}

bool layout_cut_window(struct fence *fence, struct scan *scan, int64_t rows_held, struct window *window) {
    const struct settings *settings = &fence->run.settings;
    struct lane *lane = &fence->lane;
    struct striping *striping = &lane->pace.striping;
    int64_t size = pace_size(&lane->pace, settings);
    int64_t fair = size;
    int64_t striped_rows = 0;
    if (!is_growing(settings, striping, size)) {
        fair = fair_rows(scan->remaining, rows_held, number_most(settings->lanes - fence->lanes_resting, 1));
        if (scan->remaining <= 0 || scan->remaining >= fewest_striped_rows(size))
            striped_rows = fair;
    }
    striping->cut_size = size;
    striping->windows++;

    struct batch batch;
    struct stripes_choice stripes;
    const struct source *source = fence_open_batch(fence, &batch);
    if (!choose_stripes(fence, &batch, scan, striped_rows, &stripes))
        return false;
    if (!stripes.geometry.taper.modulus)
        return source->cut(&batch, scan, plain_layout(settings, fair, size), window);

    window_set_stripes(fence->scope, window, &stripes.geometry.taper);
    if (!source->cut(&batch, scan, stripes.geometry.layout, window))
        return false;
    int64_t advance_rows = window->rows;
    if (!striping->hot_limit && scan->remaining > 0)
        advance_rows = fair;
    pruning_grant_advance(striping, settings, advance_rows);
    window->hashed = stripes.hashed;
    window->indexed = stripes.indexed;
    window->may_merge = !window->list;
    if (scan->exhausted && window->rows < fewest_striped_rows(size) / 4)
        window_set_stripes(fence->scope, window, &(struct taper){0});
    return true;
}
