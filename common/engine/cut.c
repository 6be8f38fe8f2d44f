#include "engine/cut.h"

#include "engine/stripes.h"
#include "util/clock.h"

enum {
    PLAIN_BATCHES = 8,
    // A page can be pruned only once the transactions that were open at its last change have ended, so a
    // striped window comes back to a slice only after several others.
    STRIPED_SLICES = 5,
    SMALLEST_STRIPE = 500,
    STRIPED_BATCHES_WORTH_IT = 22,
};

struct layout {
    int64_t slices, slice_rows;
};

static int64_t clamp(int64_t value, int64_t least, int64_t most) {
    return value > most ? most : value < least ? least : value;
}

// Near the end, windows are cut so that each lane gets a part of what remains.
static int64_t fair_rows(const struct work *work, const struct course *course) {
    return course->remaining > 0 ? course->remaining / work->run.settings.lanes + 1 : INT64_MAX / 2;
}

// A batch of a fixed size measures itself, so its window needs no slices.
static struct layout plain_layout(const struct work *work, const struct course *course, int64_t size,
                                  bool growing) {
    int64_t batches = growing ? 1 : clamp(fair_rows(work, course) / size, 1, PLAIN_BATCHES);
    return work->run.settings.batch_size ? (struct layout){1, batches * size}
                                         : (struct layout){batches, size};
}

// Stripes differ a little in size, and must stay under a fixed one.
static struct layout striped_layout(const struct work *work, const struct course *course, int64_t modulus) {
    int64_t size = stripes_batch_size(&work->lane.pace, &work->run.settings);
    int64_t most = work->run.settings.batch_size ? size - size / 10 : size;
    int64_t least = clamp(most / 4, 1, SMALLEST_STRIPE);
    int64_t rows = clamp(fair_rows(work, course) / (STRIPED_SLICES * modulus) + 1, least, most);
    return (struct layout){STRIPED_SLICES, rows * modulus};
}

static bool choose_layout(struct work *work, const struct course *course, struct window *window,
                          struct layout *out) {
    struct pace *pace = &work->lane.pace;
    int64_t size = pace_size(pace, &work->run.settings);
    bool growing = size > 2 * pace->cut_size;
    bool enough = course->remaining <= 0 ||
                  course->remaining >= STRIPED_BATCHES_WORTH_IT * clamp(size, 1, SMALLEST_STRIPE);
    pace->cut_size = size;
    if (stripes_possible(&work->run) && !stripes_choose(work, !growing && enough, window))
        return false;
    *out = window->modulus ? striped_layout(work, course, window->modulus)
                           : plain_layout(work, course, size, growing);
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

bool cut_window(struct work *work, struct course *course) {
    struct window window = {.after = course->frontier};
    struct layout layout;
    if (!course->exhausted && work->run.plan.job.kind == JOB_C) {
        // Only the job knows its keys, so one lane follows it to the end.
        window_add_slice(work->scope, &window, (struct strings){0}, 0);
        course->exhausted = true;
    } else if (!course->exhausted && (!choose_layout(work, course, &window, &layout) ||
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
