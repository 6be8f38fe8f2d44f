#include "window/window.h"

#include "util/number.h"
#include "util/record.h"

// A page has room for 291 row versions, so the narrowest rows reach only about a quarter.
static const double poor_hot = 0.15;

// The first stripe is always poor, and one more may be chance.
enum {
    POOR_STRIPES_TO_MERGE = 3
};

static const struct member members[] = {
    MEMBER(struct window, after, strings),
    MEMBER(struct window, slices, json),
    MEMBER(struct window, list, text),
    MEMBER(struct window, partitioned, flag),
    MEMBER(struct window, pruning_column, integer),
    MEMBER(struct window, rows, integer),
    MEMBER(struct window, counted, flag),
    MEMBER(struct window, modulus, integer),
    MEMBER(struct window, stripe_ends, json),
    MEMBER(struct window, stride, integer),
    MEMBER(struct window, hashed, flag),
    MEMBER(struct window, indexed, flag),
    MEMBER(struct window, exact, flag),
    MEMBER(struct window, nulls, flag),
    MEMBER(struct window, last, flag),
    MEMBER(struct window, stripe, integer),
    MEMBER(struct window, slice, integer),
    MEMBER(struct window, split, flag),
    MEMBER(struct window, may_merge, flag),
    MEMBER(struct window, merged, flag),
    MEMBER(struct window, stripe_updated, integer),
    MEMBER(struct window, stripe_hot, integer),
    MEMBER(struct window, poor_stripes, integer),
    MEMBER(struct window, due_ms, integer),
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

void window_set_stripes(struct scope *scope, struct window *window, const struct taper *taper) {
    window->modulus = taper->modulus;
    window->stride = 0;
    window->stripe_ends = NULL;
    if (taper->stripes == taper->modulus)
        return;
    window->stride = taper_stride(taper->modulus);
    window->stripe_ends = scope_json(scope, json_array());
    for (int64_t i = 0; i < taper->stripes; i++)
        json_array_append_new(window->stripe_ends, json_integer(taper->ends[i]));
}

static json_t *add_slice(struct scope *scope, struct window *window, int64_t rows) {
    if (!window->slices)
        window->slices = scope_json(scope, json_array());
    json_t *slice = json_pack("{sI}", "rows", (json_int_t)rows);
    json_array_append_new(window->slices, slice);
    window->rows += rows;
    return slice;
}

void window_add_slice(struct scope *scope, struct window *window, struct strings through, int64_t rows) {
    json_object_set_new(add_slice(scope, window, rows), "through", json_from_strings(through));
}

void window_add_listed_slice(struct scope *scope, struct window *window, struct key_list keys) {
    window->list = keys.table;
    window->partitioned = keys.partitioned;
    window->pruning_column = keys.pruning_column;
    json_t *slice = add_slice(scope, window, keys.through - keys.after);
    json_object_set_new(slice, "position", json_integer(keys.through));
    if (!keys.pruning_column)
        return;
    json_object_set_new(slice, "low", json_from_text(keys.lows.items[0]));
    json_object_set_new(slice, "high", json_from_text(keys.highs.items[0]));
}

static int64_t stripe_count(const struct window *window) {
    if (window->stripe_ends)
        return (int64_t)json_array_size(window->stripe_ends);
    return number_most(window->modulus, 1);
}

static int remainders_before(const struct window *window, int64_t stripe) {
    if (!stripe || !window->stripe_ends)
        return (int)stripe;
    return (int)json_integer_value(json_array_get(window->stripe_ends, (size_t)stripe - 1));
}

static int64_t next_stripe(const struct window *window) {
    if (window->merged)
        return stripe_count(window);
    return window->stripe + 1;
}

static struct stripe stripe_in_hand(const struct window *window) {
    return (struct stripe){.modulus = (int)window->modulus,
                           .first = remainders_before(window, window->stripe),
                           .end = remainders_before(window, next_stripe(window)),
                           .stride = (int)number_most(window->stride, 1),
                           .hashed = window->hashed};
}

json_t *window_slice(const struct window *window, int64_t ahead) {
    return json_array_get(window->slices, (size_t)(window->slice + ahead));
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

static int64_t rows_of_slices(const struct window *window, int64_t more_slices) {
    int64_t rows = 0;
    for (int64_t ahead = 0; ahead <= more_slices; ahead++)
        rows += json_get_integer(window_slice(window, ahead), "rows");
    return rows;
}

static struct key_list keys_of_slices(struct scope *scope, const struct window *window, int64_t more_slices) {
    int64_t position = json_get_integer(window_slice(window, more_slices), "position");
    struct key_list keys = {.table = window->list,
                            .after = position - rows_of_slices(window, more_slices),
                            .through = position,
                            .partitioned = window->partitioned,
                            .pruning_column = window->pruning_column};
    for (int64_t ahead = 0; keys.pruning_column && ahead <= more_slices; ahead++) {
        strings_add(scope, &keys.lows, json_get_text(window_slice(window, ahead), "low"));
        strings_add(scope, &keys.highs, json_get_text(window_slice(window, ahead), "high"));
    }
    return keys;
}

struct range window_range(struct scope *scope, const struct window *window, struct strings cursor,
                          int64_t more_slices) {
    const json_t *slice = window_slice(window, more_slices);
    return (struct range){.after = cursor,
                          .through = slice_end(scope, slice),
                          .list = window->list ? keys_of_slices(scope, window, more_slices)
                                               : (struct key_list){0},
                          .exact = window->exact,
                          .nulls = window->nulls,
                          .stripe = stripe_in_hand(window),
                          .indexed_rows = window->indexed ? rows_of_slices(window, more_slices) : 0};
}

int64_t window_expected(const struct window *window, int64_t more_slices) {
    if (window->split)
        return 0;
    int64_t rows = rows_of_slices(window, more_slices);
    struct stripe stripe = stripe_in_hand(window);
    if (!stripe.modulus)
        return rows;
    return rows * (stripe.end - stripe.first) / stripe.modulus;
}

void window_mark_busy(struct window *window) {
    json_object_set_new(window_slice(window, 0), "busy", json_true());
}

// From the slice in hand up to a busy one, or to the stripe's end.
static int64_t slices_that_may_join(const struct window *window) {
    int64_t count = 0;
    while (window_slice(window, count) && !json_get_flag(window_slice(window, count), "busy"))
        count++;
    return number_most(count, 1);
}

// They are shared out evenly, so that the last batch is no sliver.
int64_t window_more_slices(const struct window *window, int64_t rows) {
    int64_t slices = (int64_t)json_array_size(window->slices);
    int64_t left = slices_that_may_join(window);
    int64_t most = left;
    if (window->modulus && !window->merged)
        most = number_least(left,
                            (slices + WINDOW_FEWEST_BATCHES_A_STRIPE - 1) / WINDOW_FEWEST_BATCHES_A_STRIPE);
    if (window->split)
        return 0;
    int64_t fitting = 1;
    while (fitting < most && window_expected(window, fitting) <= rows + rows / 8)
        fitting++;
    int64_t batches = (left + fitting - 1) / fitting;
    return (left + batches - 1) / batches - 1;
}

bool window_few_hot(int64_t hot, int64_t updated) {
    return (double)hot < poor_hot * (double)updated;
}

static void end_stripe(struct window *window) {
    window->poor_stripes++;
    if (!window_few_hot(window->stripe_hot, window->stripe_updated))
        window->poor_stripes = 0;
    window->slice = window->stripe_hot = window->stripe_updated = 0;
    window->stripe = next_stripe(window);
    window->merged |= window->may_merge && window->poor_stripes >= POOR_STRIPES_TO_MERGE;
}

// Each slice of a key list has keys from all over, so the cursor starts afresh in it.
static void move(struct window *window, struct strings *cursor, struct progress done) {
    if (!window->nulls)
        *cursor = done.through;
    window->split = !done.whole;
    window->stripe_updated += done.updated;
    window->stripe_hot += done.hot;
    if (done.whole && window->list)
        *cursor = (struct strings){0};
    window->slice += done.more_slices;
    if (!done.whole || ++window->slice < (int64_t)json_array_size(window->slices))
        return;
    end_stripe(window);
    if (window_in_hand(window))
        *cursor = window->after;
}

// A stripe's rows are mostly not counted but estimated, so they are made to add up to the window's.
int64_t window_advance(struct scope *scope, struct window *window, struct strings *cursor,
                       struct progress done) {
    move(window, cursor, done);
    int64_t left = window->rows - window->scanned;
    int64_t scanned = done.scanned;
    if (window->modulus && !window->counted && (!window_in_hand(window) || scanned > left))
        scanned = left;
    window->scanned += scanned;
    window->changed += done.changed;
    window->updated += done.updated;
    window->hot += done.hot;
    digest_add(scope, &window->seen, &done.seen);
    return scanned;
}
