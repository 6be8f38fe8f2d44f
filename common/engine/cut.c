#include "engine/cut.h"

#include "engine/stripes.h"
#include "util/clock.h"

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

struct layout {
    int64_t slices, slice_rows;
};

static int64_t clamp(int64_t value, int64_t least, int64_t most) {
    return value > most ? most : value < least ? least : value;
}

// Near the end, windows are cut so that the lanes finish together. A little extra keeps a total that was
// estimated too low from leaving a sliver.
static int64_t fair_rows(const struct work *work, const struct course *course, int64_t rows_held) {
    int64_t share = (course->remaining + rows_held) / work->run.settings.lanes;
    return course->remaining > 0 ? share + share / 20 + 1 : INT32_MAX;
}

// A batch of a fixed size measures itself, so its window needs no slices.
static struct layout plain_layout(const struct work *work, int64_t fair, int64_t size) {
    int64_t batches = clamp(fair / size, 1, PLAIN_BATCHES);
    return work->run.settings.batch_size ? (struct layout){1, batches * size}
                                         : (struct layout){batches, size};
}

// Stripes differ a little in size, and must stay under a fixed one.
static struct layout striped_layout(const struct work *work, int64_t fair, int64_t modulus) {
    int64_t size = stripes_batch_size(&work->lane.pace, &work->run.settings);
    int64_t most = work->run.settings.batch_size ? size - size / 10 : size;
    int64_t slices = clamp(fair / (most * modulus) + 1, FEWEST_STRIPED_SLICES, MOST_STRIPED_SLICES);
    int64_t rows = clamp(fair / (slices * modulus) + 1, clamp(most / 4, 1, SMALLEST_STRIPE), most);
    return (struct layout){slices, rows * modulus};
}

// While the size is still being found, a window is one batch. The first is slow for other reasons than its
// size.
static bool is_growing(const struct work *work, int64_t size) {
    const struct pace *pace = &work->lane.pace;
    return 2 * size > 3 * pace->cut_size || (!work->run.settings.batch_size && pace->windows < 2);
}

// The first rows to move touch index pages everywhere, and each such page goes into the WAL whole. With all
// lanes at that together, the application's commits would queue behind it.
static void give_head_start(struct work *work, const struct course *course) {
    if (work->lane.number > 0 && course->remaining >= HEAD_START_ROWS)
        work->lane.wait_ms = HEAD_START_MS;
}

static bool choose_layout(struct work *work, const struct course *course, int64_t rows_held,
                          struct window *window, struct layout *out) {
    struct pace *pace = &work->lane.pace;
    int64_t size = pace_size(pace, &work->run.settings);
    bool growing = is_growing(work, size);
    bool enough = course->remaining <= 0 ||
                  course->remaining >= STRIPED_BATCHES_WORTH_IT * clamp(size, 1, SMALLEST_STRIPE);
    pace->cut_size = size;
    pace->windows++;
    if (stripes_possible(&work->run) && !stripes_choose(work, !growing && enough, window))
        return false;
    if (window->modulus && !pace->hot_limit)
        give_head_start(work, course);
    int64_t fair = growing ? size : fair_rows(work, course, rows_held);
    *out = window->modulus ? striped_layout(work, fair, window->modulus) : plain_layout(work, fair, size);
    return true;
}

// Other lanes may be waiting for the frontier, so a costly query gets fewer slices.
static bool cut_slices(struct work *work, struct course *course, struct window *window,
                       struct layout layout) {
    struct walk walk = work_walk(work);
    int64_t deadline_ms = clock_ms() + 2 * work->run.settings.batch_time_ms;
    for (int64_t i = 0; i < layout.slices && !course->exhausted; i++) {
        struct range range = {.after = course->frontier, .through = course->waterline};
        int64_t rows;
        if (!walk_narrow(work->scope, &walk, &range, layout.slice_rows, &rows, &course->exhausted))
            return false;
        if (rows)
            window_add_slice(work->scope, window, range.through, rows);
        course->frontier = range.through;
        course->remaining -= rows;
        if (!window->modulus && clock_ms() > deadline_ms)
            break;
    }
    return true;
}

bool cut_window(struct work *work, struct course *course, int64_t rows_held) {
    struct window window = {.after = course->frontier};
    struct layout layout;
    if (!course->exhausted && work->run.plan.job.kind == JOB_C) {
        // Only the job knows its keys, so one lane follows it to the end.
        window_add_slice(work->scope, &window, (struct strings){0}, 0);
        course->exhausted = true;
    } else if (!course->exhausted && (!choose_layout(work, course, rows_held, &window, &layout) ||
                                      !cut_slices(work, course, &window, layout))) {
        return false;
    }
    if (!window.slices && course->nulls_due) {
        window = (struct window){.after = window.after, .nulls = true};
        window_add_slice(work->scope, &window, (struct strings){0}, 0);
        course->nulls_due = false;
    }
    if (window.slices) {
        window.last = course->exhausted;
        work->lane.window = window;
        work->lane.cursor = window.after;
    }
    return true;
}
