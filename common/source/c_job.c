// The rows that a C job's callback gives. Only the job knows its keys, so its scan is one endless window.
#include "batch/c_pair.h"
#include "source/source.h"

static void open_c_job(struct batch *batch) {
    batch->pair = &c_pair;
}

static bool begin(const struct batch *batch, struct scan *scan) {
    (void)batch;
    scan->begun = true;
    return true;
}

static bool cut(const struct batch *batch, struct scan *scan, struct layout layout, struct window *window) {
    (void)layout;
    window_add_slice(batch->scope, window, (struct strings){0}, 0);
    scan->exhausted = true;
    return true;
}

const struct source c_source = {.open = open_c_job,
                                .count = c_pair_count,
                                .begin = begin,
                                .extend = begin,
                                .cut = cut,
                                .sequential = true};
