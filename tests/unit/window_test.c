// Windows and stripes with no server: seeded tables, layouts and splits.
#include "support/check.h"
#include "window/geometry.h"

#include <stdlib.h>

enum {
    SEEDS = 300,
    MOST_ROWS = 400,
};

// Rows in the order of their pages. In a listed window that is not the order of their keys.
struct table {
    int keys[MOST_ROWS];
    int visits[MOST_ROWS];
    int count;
};

static unsigned seed;

static int pick(int count) {
    return rand_r(&seed) % count;
}

static struct strings key_of(int value) {
    struct strings key = {0};
    strings_add(&test_scope, &key, formatted("%d", value));
    return key;
}

// What range_add says in SQL.
static bool holds(const struct range *range, const struct table *table, int row) {
    int key = table->keys[row];
    if ((range->after.count && key <= number_in(range->after.items[0])) ||
        (range->through.count && key > number_in(range->through.items[0])))
        return false;
    if (range->list.table && (row < range->list.after || row >= range->list.through))
        return false;
    struct stripe stripe = range->stripe;
    if (!stripe.modulus)
        return true;
    if (range->list.table)
        return row % stripe.modulus >= stripe.first && row % stripe.modulus < stripe.end;
    for (int n = stripe.first; n < stripe.end; n++)
        if (abs(key % stripe.modulus) == n * stripe.stride % stripe.modulus)
            return true;
    return false;
}

static void fill(struct table *table, bool shuffled) {
    *table = (struct table){.count = 1 + pick(MOST_ROWS)};
    for (int row = 0, key = -pick(1000); row < table->count; row++) {
        table->keys[row] = key += 1 + pick(1 + pick(20));
        int other = shuffled ? pick(row + 1) : row;
        table->keys[row] = table->keys[other];
        table->keys[other] = key;
    }
}

static struct window cut(const struct table *table, bool listed) {
    struct window window = {.may_merge = !listed && pick(2)};
    if (pick(4)) {
        int most_stripes = 3 + pick(TAPER_MOST_STRIPES - 2);
        struct taper taper = taper_fit(most_stripes + pick(2) * pick(270), most_stripes);
        window_set_stripes(&test_scope, &window, &taper);
    }
    for (int first = 0, end; first < table->count; first = end) {
        end = first + 1 + pick(table->count - first);
        if (listed)
            window_add_listed_slice(&test_scope, &window,
                                    (struct key_list){.table = "list", .after = first, .through = end});
        else
            window_add_slice(&test_scope, &window, key_of(table->keys[end - 1]), end - first);
    }
    return window;
}

// Takes the whole range, or its rows up to some key. `hot_one_in` batches are heap-only.
static struct progress take_batch(struct table *table, struct range range, bool may_split, int hot_one_in) {
    struct progress done = {.whole = true};
    int edge = pick(table->count);
    for (int i = 0; i < table->count && !holds(&range, table, edge); i++)
        edge = (edge + 1) % table->count;
    if (may_split && pick(2) && holds(&range, table, edge)) {
        range.through = key_of(table->keys[edge]);
        done.whole = false;
    }
    for (int row = 0; row < table->count; row++) {
        bool taken = holds(&range, table, row);
        table->visits[row] += taken;
        done.updated += taken;
    }
    done.through = range.through;
    done.scanned = done.updated;
    done.hot = pick(hot_one_in) ? 0 : done.updated;
    return done;
}

Test(window, batches_partition_it_under_any_split) {
    int merged = 0, spanning = 0;
    for (unsigned round = 0; round < SEEDS; round++) {
        seed = round;
        struct table table;
        bool listed = pick(3) == 0;
        int hot_one_in = pick(2) ? 1 : 20;
        fill(&table, listed);
        struct window window = cut(&table, listed);
        struct strings cursor = window.after;
        int64_t scanned = 0;
        while (window_in_hand(&window)) {
            if (!pick(30))
                window_mark_busy(&window);
            int64_t more_slices = window_more_slices(&window, pick(1 + pick(MOST_ROWS)));
            for (int64_t ahead = 0; more_slices && ahead <= more_slices; ahead++)
                cr_assert_null(json_object_get(window_slice(&window, ahead), "busy"), "seed %u", round);
            struct range range = window_range(&test_scope, &window, cursor, more_slices);
            struct progress done = take_batch(&table, range, !more_slices, hot_one_in);
            done.more_slices = more_slices;
            spanning += more_slices > 0;
            scanned += window_advance(&test_scope, &window, &cursor, done);
            window = window_from_json(&test_scope, window_to_json(&test_scope, &window));
        }
        for (int row = 0; row < table.count; row++)
            cr_assert_eq(table.visits[row], 1, "seed %u: row %d met %d times", round, row, table.visits[row]);
        cr_assert_eq(scanned, table.count, "seed %u", round);
        cr_assert(!window.merged || (window.may_merge && hot_one_in > 1), "seed %u", round);
        merged += window.merged;
        scope_free(&test_scope);
    }
    cr_assert_gt(merged, 10);
    cr_assert_gt(spanning, 100);
}

Test(window, stripes_taper_so_that_each_finds_room_in_a_page_that_the_first_has_thinned) {
    static const int64_t ends[] = {4, 7, 10, 13, 16, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 38, 39, 40};
    struct taper taper = taper_fit(40, TAPER_MOST_STRIPES);
    cr_assert_eq(taper.stripes, (int64_t)COUNT_OF(ends));
    cr_assert_arr_eq(taper.ends, ends, sizeof ends);
}

Test(window, the_values_of_a_stripe_are_those_with_its_remainders) {
    static const int64_t starts[] = {INT64_MIN, -300, -20, 0, 1000, INT64_MAX - 200};
    for (unsigned round = 0; round < SEEDS; round++) {
        seed = round;
        struct stripe stripe = {.modulus = 2 + pick(100)};
        stripe.stride = (int)taper_stride(stripe.modulus);
        stripe.first = pick(stripe.modulus);
        stripe.end = stripe.first + 1 + pick(stripe.modulus - stripe.first);
        int64_t after = starts[pick(COUNT_OF(starts))];
        struct strings expected = {0};
        for (int step = 1; step <= 200; step++)
            for (int n = stripe.first; n < stripe.end; n++)
                if (llabs((after + step) % stripe.modulus) == n * stripe.stride % stripe.modulus)
                    strings_add(&test_scope, &expected, sql_integer(&test_scope, after + step));
        assert_text(stripe_values(&test_scope, stripe, after, after + 200),
                    formatted("{%s}", strings_join(&test_scope, expected, ",")));
    }
}

static const struct geometry_input roomy = {.fair_rows = 1000000,
                                            .plain_rows = 1200,
                                            .hot_rows = 6000,
                                            .share = 1,
                                            .rows_a_page = 35,
                                            .plain_row_ms = 0.04,
                                            .cache_pages = 131072,
                                            .checkpoint_pages = 270000};

static int64_t rows_of(struct geometry geometry) {
    return geometry.layout.slices * geometry.layout.slice_rows;
}

Test(window, older_snapshots_bring_larger_windows_and_then_fewer_stripes) {
    static const struct {
        int64_t snapshot_ms, stripes, least_rows;
    } cases[] = {{0, 23, 300000}, {1000, 11, 1000000}, {4000, 7, 1000000}, {10000, 3, 800000}, {60000, 0, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct geometry_input input = roomy;
        input.snapshot_ms = cases[i].snapshot_ms;
        struct geometry geometry = geometry_choose(input);
        cr_expect_eq(geometry.taper.stripes, cases[i].stripes, "case %zu: %d stripes", i,
                     (int)geometry.taper.stripes);
        cr_expect_geq(rows_of(geometry), cases[i].least_rows, "case %zu", i);
    }
}

Test(window, a_first_stripe_moves_at_most_an_eighth_of_the_rows_beside_readers_too) {
    struct geometry_input input = roomy;
    for (input.page_modulus = 24; input.page_modulus <= 291; input.page_modulus++) {
        for (input.snapshot_ms = 0; input.snapshot_ms <= 1000; input.snapshot_ms += 1000) {
            struct taper taper = geometry_choose(input).taper;
            cr_assert_leq(8 * taper.ends[0], taper.modulus, "%d rows a page", (int)input.page_modulus);
        }
    }
}

Test(window, leaves_no_small_window_of_a_lanes_share) {
    struct geometry_input input = roomy;
    for (input.fair_rows = 300000; input.fair_rows < 3000000; input.fair_rows += 50000) {
        int64_t rows = rows_of(geometry_choose(input));
        int64_t left = input.fair_rows - rows;
        cr_assert(left <= 0 || left > rows / 2, "%d rows of %d", (int)rows, (int)input.fair_rows);
    }
}

Test(window, any_geometry_fits_the_server_and_waits_less_than_plain_batches_take) {
    for (unsigned round = 0; round < 20 * SEEDS; round++) {
        seed = round;
        struct geometry_input input = {.fair_rows = 1 + pick(1 << (4 + pick(24))),
                                       .plain_rows = 1 + pick(1 << pick(13)),
                                       .share = 0.16 + pick(84) / 100.0,
                                       .rows_a_page = 1 + pick(200),
                                       .plain_row_ms = (1 + pick(1000)) / 5000.0,
                                       .snapshot_ms = pick(1 << pick(17)),
                                       .cache_pages = 16 + pick(1 << pick(22)),
                                       .checkpoint_pages = 16 + pick(1 << pick(22))};
        input.hot_rows = input.plain_rows * (1 + pick(6));
        input.page_modulus = pick(2) * (int64_t)input.rows_a_page;
        struct geometry geometry = geometry_choose(input);
        struct taper taper = geometry.taper;
        if (!taper.modulus) {
            cr_assert_gt(input.snapshot_ms, 100, "seed %u", round);
            continue;
        }
        int64_t stripe_rows =
            (geometry.layout.slice_rows * taper.ends[0] + taper.modulus - 1) / taper.modulus;
        double pages =
            (double)(rows_of(geometry) - geometry.layout.slices * taper.modulus) / input.rows_a_page;
        bool smallest = stripe_rows <= 500 && geometry.layout.slices <= 3;
        cr_assert(stripe_rows >= 1 && stripe_rows <= input.hot_rows * (input.snapshot_ms > 150 ? 4 : 1),
                  "seed %u", round);
        cr_assert(smallest || (pages <= 1.4 * input.cache_pages && pages <= input.checkpoint_pages),
                  "seed %u", round);
        double waiting_ms = (double)(input.snapshot_ms * (taper.stripes - 1));
        cr_assert(input.snapshot_ms < 200 || waiting_ms < (double)rows_of(geometry) * input.plain_row_ms,
                  "seed %u", round);
    }
}
