// The size of a batch, against made-up jobs with seeded noise.
#include "pace/pace.h"
#include "support/check.h"

#include <math.h>
#include <stdlib.h>

enum {
    SEEDS = 20,
    SETTLING_BATCHES = 40,
    WATCHED_BATCHES = 600,
};

struct cost {
    double fixed_ms, row_ms;
    double noise;     // a batch's time varies by up to this share
    int match_one_in; // 0: every row. A batch with no match is spared the fixed cost.
};

struct simulation {
    unsigned seed;
    struct settings settings;
    struct pace pace;
    int64_t position;
};

struct totals {
    double rows, ms, longest_ms;
    int64_t batches, cut_off;
};

static struct simulation simulation_new(unsigned seed) {
    struct simulation simulation = {.seed = seed};
    cr_assert(settings_read(&test_scope, NULL, &simulation.settings));
    return simulation;
}

static double noisy(struct simulation *simulation, double ms, double noise) {
    return ms * (1 + noise * (2.0 * rand_r(&simulation->seed) / RAND_MAX - 1));
}

static void take_batch(struct simulation *simulation, struct cost cost, struct totals *totals) {
    int64_t rows = pace_limit(&simulation->pace, &simulation->settings);
    int64_t changed = rows;
    if (cost.match_one_in)
        changed =
            (simulation->position + rows) / cost.match_one_in - simulation->position / cost.match_one_in;
    double ms = noisy(simulation, (changed > 0) * cost.fixed_ms + (double)rows * cost.row_ms, cost.noise);
    double cut_off_ms = (double)sizing_cut_off_ms(&simulation->pace.sizing, &simulation->settings);
    if (rows > 1 && cut_off_ms && ms > cut_off_ms) {
        ms = cut_off_ms;
        pace_shrink(&simulation->pace, rows);
        totals->cut_off++;
    } else {
        struct timing timing = {.rows = rows, .database_ms = ms};
        sizing_learn(&simulation->pace.sizing, &simulation->settings, timing, changed);
        simulation->position += rows;
        totals->rows += (double)rows;
    }
    totals->batches++;
    totals->ms += ms;
    totals->longest_ms = fmax(totals->longest_ms, ms);
    simulation->pace = pace_from_json(&test_scope, pace_to_json(&test_scope, &simulation->pace));
}

static struct totals take_batches(struct simulation *simulation, struct cost cost, int count) {
    struct totals totals = {0};
    for (int i = 0; i < count; i++)
        take_batch(simulation, cost, &totals);
    return totals;
}

// The right batch takes batch-time, or twice the fixed cost if that is more.
static void assert_settles(struct simulation *simulation, struct cost cost, int settling_batches) {
    take_batches(simulation, cost, settling_batches);
    struct totals totals = take_batches(simulation, cost, WATCHED_BATCHES);
    double right_ms = fmax(50, 2 * (cost.fixed_ms + cost.row_ms));
    double right_rows = fmin(25000, (right_ms - cost.fixed_ms) / cost.row_ms);
    double speed = totals.rows / totals.ms / (right_rows / (cost.fixed_ms + right_rows * cost.row_ms));
    const char *label = formatted("%g ms + %g ms a row, noise %g", cost.fixed_ms, cost.row_ms, cost.noise);
    cr_assert_gt(speed, 0.7, "%s: only %.2f of the right speed", label, speed);
    cr_assert_lt(totals.ms / WATCHED_BATCHES, 1.5 * right_ms, "%s: batches take %.0f ms", label,
                 totals.ms / WATCHED_BATCHES);
    cr_assert_lt(totals.longest_ms, 6 * right_ms, "%s: a batch took %.0f ms", label, totals.longest_ms);
}

Test(sizing, converges_under_noise_and_any_fixed_cost) {
    static const double fixed_ms[] = {0, 5, 24, 30, 45, 49.9, 50, 70, 100, 400, 2000, 9000};
    static const double row_ms[] = {0.001, 0.02, 1, 30, 300};
    static const double noises[] = {0, 0.1, 0.4};
    for (size_t i = 0; i < COUNT_OF(fixed_ms) * COUNT_OF(row_ms) * COUNT_OF(noises); i++) {
        struct cost cost = {.fixed_ms = fixed_ms[i % COUNT_OF(fixed_ms)],
                            .row_ms = row_ms[i / COUNT_OF(fixed_ms) % COUNT_OF(row_ms)],
                            .noise = noises[i / COUNT_OF(fixed_ms) / COUNT_OF(row_ms)]};
        struct simulation simulation = simulation_new((unsigned)i);
        assert_settles(&simulation, cost, SETTLING_BATCHES);
        scope_free(&test_scope);
    }
}

Test(sizing, follows_a_fixed_cost_that_comes_and_goes) {
    for (unsigned seed = 0; seed < SEEDS; seed++) {
        struct simulation simulation = simulation_new(seed);
        assert_settles(&simulation, (struct cost){2, 0.02, 0.2, 0}, SETTLING_BATCHES);
        assert_settles(&simulation, (struct cost){30 + 40 * seed, 0.02, 0.2, 0}, 250);
        assert_settles(&simulation, (struct cost){2, 0.02, 0.2, 0}, 250);
        scope_free(&test_scope);
    }
}

Test(sizing, finds_a_fixed_cost_that_only_batches_with_a_match_pay) {
    for (unsigned seed = 0; seed < SEEDS; seed++) {
        struct simulation simulation = simulation_new(seed);
        struct cost cost = {100 + 100 * seed, 0.01, 0.2, 100};
        take_batches(&simulation, cost, 200);
        struct totals totals = take_batches(&simulation, cost, 400);
        cr_assert_gt(totals.rows / (double)totals.batches, 3000, "seed %u: %.0f rows", seed, totals.rows);
    }
}

Test(sizing, one_stalled_probe_does_not_raise_the_aim) {
    struct simulation simulation = simulation_new(1);
    struct cost usual = {.fixed_ms = 2, .row_ms = 0.02};
    take_batches(&simulation, usual, SETTLING_BATCHES);
    while (pace_limit(&simulation.pace, &simulation.settings) > 1)
        take_batches(&simulation, usual, 1);
    take_batches(&simulation, (struct cost){.fixed_ms = 240}, 1);
    cr_assert_lt(take_batches(&simulation, usual, 100).longest_ms, 55);
}

Test(sizing, a_dense_stretch_after_a_sparse_one_is_cut_off) {
    struct simulation simulation = simulation_new(1);
    take_batches(&simulation, (struct cost){.fixed_ms = 1, .row_ms = 0.0002}, SETTLING_BATCHES);
    cr_assert_eq(pace_size(&simulation.pace, &simulation.settings), 25000);
    struct totals dense = take_batches(&simulation, (struct cost){.fixed_ms = 1, .row_ms = 0.4}, 100);
    cr_assert_leq(dense.longest_ms, 500);
    cr_assert_leq(dense.cut_off, 2);
}

Test(sizing, a_fixed_size_is_kept_and_never_cut_off) {
    struct simulation simulation = simulation_new(1);
    simulation.settings.batch_size = 700;
    struct totals totals = take_batches(&simulation, (struct cost){100, 2, 0.4, 0}, 500);
    cr_assert_eq((int64_t)totals.rows, (int64_t)700 * 500);
}
