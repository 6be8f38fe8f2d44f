#include "scan/window.h"

#include "util/record.h"

static const struct member members[] = {
    MEMBER(struct window, after, strings),
    MEMBER(struct window, slices, json),
    MEMBER(struct window, rows, integer),
    MEMBER(struct window, modulus, integer),
    MEMBER(struct window, hashed, flag),
    MEMBER(struct window, exact, flag),
    MEMBER(struct window, nulls, flag),
    MEMBER(struct window, last, flag),
    MEMBER(struct window, stripe, integer),
    MEMBER(struct window, slice, integer),
    MEMBER(struct window, split, flag),
    MEMBER(struct window, scanned, integer),
    MEMBER(struct window, changed, integer),
    MEMBER(struct window, updated, integer),
    MEMBER(struct window, hot, integer),
    MEMBER(struct window, seen, digest),
    {0},
};

json_t *window_to_json(struct scope *scope, const struct window *window) {
    return record_to_json(scope, members, window);
}

struct window window_from_json(struct scope *scope, const json_t *stored) {
    struct window window = {0};
    record_from_json(scope, members, stored, &window);
    return window;
}

void window_add_slice(struct scope *scope, struct window *window, struct strings through, int64_t rows) {
    if (!window->slices)
        window->slices = scope_json(scope, json_array());
    json_array_append_new(window->slices, json_pack("{so sI}", "through", json_from_strings(through), "rows",
                                                    (json_int_t)rows));
    window->rows += rows;
}

static int64_t stripe_count(const struct window *window) {
    return window->modulus ? window->modulus : 1;
}

json_t *window_slice(const struct window *window) {
    return json_array_get(window->slices, (size_t)window->slice);
}

bool window_in_hand(const struct window *window) {
    return window->slices && window->stripe < stripe_count(window);
}

static struct strings slice_end(struct scope *scope, const json_t *slice) {
    return json_to_strings(scope, json_object_get(slice, "through"));
}

struct strings window_end(struct scope *scope, const struct window *window) {
    return slice_end(scope, json_array_get(window->slices, json_array_size(window->slices) - 1));
}

struct range window_range(struct scope *scope, const struct window *window, struct strings cursor) {
    return (struct range){.after = cursor,
                          .through = slice_end(scope, window_slice(window)),
                          .exact = window->exact,
                          .nulls = window->nulls,
                          .modulus = (int)window->modulus,
                          .stripe = (int)window->stripe,
                          .hashed = window->hashed};
}

int64_t window_expected(const struct window *window) {
    if (window->split)
        return 0;
    return json_get_integer(window_slice(window), "rows") / stripe_count(window);
}

static void move(struct window *window, struct strings *cursor, struct progress done) {
    if (!window->nulls)
        *cursor = done.through;
    window->split = !done.whole;
    if (!done.whole || ++window->slice < (int64_t)json_array_size(window->slices))
        return;
    window->slice = 0;
    if (++window->stripe < stripe_count(window))
        *cursor = window->after;
}

// A stripe's rows are mostly not counted but estimated, so they are made to add up to the window's.
int64_t window_advance(struct scope *scope, struct window *window, struct strings *cursor,
                       struct progress done) {
    move(window, cursor, done);
    int64_t left = window->rows - window->scanned;
    int64_t scanned = done.scanned;
    if (window->modulus && (!window_in_hand(window) || scanned > left))
        scanned = left;
    window->scanned += scanned;
    window->changed += done.changed;
    window->updated += done.updated;
    window->hot += done.hot;
    digest_add(scope, &window->seen, &done.seen);
    return scanned;
}
