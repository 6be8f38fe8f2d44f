#include "pace/sizing.h"

#include "util/number.h"

#include <math.h>

enum {
    FIRST_SIZE = 100,
    // Where few rows match, time alone would let batches grow without end.
    LARGEST_AUTO_SIZE = 25000,
    LARGEST_STEP = 4,
    TIMEOUT_MARGIN = 4,
    RATE_STEPS_A_SECOND = 4,
    CAP_STEPS = 32, // a cap rises by one part in this many with each batch that reaches it
    BATCHES_BETWEEN_PROBES = 200,
    LARGEST_LIKE_A_PROBE = 1000, // rows of a batch that changes only one
    CUT_OFF_AIMS = 10,
    SHORTEST_CUT_OFF_MS = 500,
    CUT_OFF_STEP = 16,
};

int64_t sizing_rows(const struct sizing *sizing, const struct settings *settings) {
    int64_t rows = FIRST_SIZE;
    int64_t most = LARGEST_AUTO_SIZE;
    if (settings->batch_size)
        rows = most = settings->batch_size;
    if (sizing->limit)
        rows = number_least(sizing->limit, most);
    if (sizing->cap)
        rows = number_least(rows, sizing->cap);
    if (settings->max_rate)
        rows = number_least(rows, settings->max_rate / (RATE_STEPS_A_SECOND * settings->lanes));
    return number_most(rows, 1);
}

bool sizing_probes(const struct sizing *sizing, const struct settings *settings) {
    return !settings->batch_size && sizing->limit && !sizing->overhead_batches;
}

static double longest_ms(const struct settings *settings) {
    return (double)settings->statement_timeout_ms / TIMEOUT_MARGIN;
}

// A fixed size yields only to the timeout.
double sizing_aim_ms(const struct sizing *sizing, const struct settings *settings) {
    if (settings->batch_size)
        return longest_ms(settings);
    double wanted_ms = fmin((double)settings->batch_time_ms, longest_ms(settings));
    double halfway_to_timeout_ms = (sizing->overhead_ms + (double)settings->statement_timeout_ms) / 2;
    return fmax(wanted_ms, fmin(2 * sizing->overhead_ms, halfway_to_timeout_ms));
}

// A wait for a lock must end first, so that it is reported as one.
int64_t sizing_cut_off_ms(const struct sizing *sizing, const struct settings *settings) {
    int64_t cut_off_ms = llround(CUT_OFF_AIMS * sizing_aim_ms(sizing, settings));
    cut_off_ms = number_most(cut_off_ms, number_most(SHORTEST_CUT_OFF_MS, 2 * settings->lock_timeout_ms));
    if (cut_off_ms >= settings->statement_timeout_ms)
        return 0;
    return cut_off_ms;
}

static bool leaves_the_aim_alone(const struct settings *settings, double overhead_ms) {
    return 2 * overhead_ms <= (double)settings->batch_time_ms;
}

// One slow probe may have met a stall, so a second has to confirm it. One that changed nothing may have been
// spared the overhead, as a join is that finds one side empty.
static void learn_overhead(struct sizing *sizing, const struct settings *settings, double probe_ms,
                           int64_t changed) {
    double known_ms = sizing->overhead_ms;
    if (!changed && sizing->overhead_of_change)
        probe_ms = fmax(probe_ms, known_ms);
    sizing->overhead_of_change |= changed > 0;
    bool harmless = leaves_the_aim_alone(settings, probe_ms);
    bool confirmed = probe_ms < 2 * known_ms;
    sizing->overhead_ms = probe_ms;
    if (!harmless && confirmed && known_ms < 2 * probe_ms)
        sizing->overhead_ms = (known_ms + probe_ms) / 2;
    sizing->overhead_batches = 0;
    if (harmless || confirmed)
        sizing->overhead_batches = BATCHES_BETWEEN_PROBES;
    sizing->slow_rows = 0;
}

// Whether batches are too slow, and much smaller ones have been hardly quicker.
static bool shrinks_in_vain(struct sizing *sizing, const struct settings *settings, struct timing timing) {
    if (timing.database_ms <= sizing_aim_ms(sizing, settings)) {
        sizing->slow_rows = 0;
    } else if (timing.rows > sizing->slow_rows) {
        sizing->slow_rows = timing.rows;
        sizing->slow_ms = timing.database_ms;
    }
    return timing.rows * LARGEST_STEP <= sizing->slow_rows && timing.database_ms > 0.7 * sizing->slow_ms;
}

// A quick batch of any size shows that the overhead is small.
static void plan_next_probe(struct sizing *sizing, const struct settings *settings, struct timing timing,
                            int64_t changed) {
    bool has_fallen = changed && 2 * timing.database_ms < sizing->overhead_ms;
    if (shrinks_in_vain(sizing, settings, timing) || has_fallen)
        sizing->overhead_batches = 0;
    else if (sizing->overhead_batches)
        sizing->overhead_batches--;
    if (!has_fallen && leaves_the_aim_alone(settings, timing.database_ms))
        sizing->overhead_batches = BATCHES_BETWEEN_PROBES;
    if (has_fallen)
        sizing->overhead_ms = timing.database_ms;
}

// By what the batch's rows are to be multiplied, for it to take the time aimed at.
static double ideal_step(const struct sizing *sizing, const struct settings *settings, struct timing timing) {
    double overhead_ms = sizing->overhead_ms;
    if (settings->batch_size)
        overhead_ms = 0;
    // What the rows have added may be lost in the noise. A probe's one row may also be all of the overhead.
    double least_rows_ms = fmax(timing.database_ms, 0.01) / fmin((double)timing.rows + 1, 2 * LARGEST_STEP);
    double rows_ms = fmax(timing.database_ms - overhead_ms, least_rows_ms);
    double step = (sizing_aim_ms(sizing, settings) - overhead_ms) / rows_ms;
    step = fmin(step, longest_ms(settings) / fmax(timing.command_ms, 0.01));
    return fmin(fmax(step, 1.0 / LARGEST_STEP), LARGEST_STEP);
}

// Near the ideal it goes half of the way, which evens out noise, but at least one row.
static int64_t approach(int64_t size, double ideal) {
    bool near = ideal < 2 * (double)size && (double)size < 2 * ideal;
    if (!near)
        return number_most(llround(ideal), 1);
    int64_t smoothed = llround(sqrt(ideal * (double)size));
    if (smoothed == size && llround(ideal) > size)
        return size + 1;
    return smoothed;
}

void sizing_learn(struct sizing *sizing, const struct settings *settings, struct timing timing,
                  int64_t changed) {
    int64_t size = sizing_rows(sizing, settings);
    if (!timing.rows)
        return;
    if (sizing_probes(sizing, settings)) {
        learn_overhead(sizing, settings, timing.database_ms, changed);
        return;
    }
    // The odd end of a slice says little about a whole batch.
    if (timing.rows * LARGEST_STEP < size)
        return;
    bool like_a_probe = size == 1 || (changed == 1 && size <= LARGEST_LIKE_A_PROBE);
    if (like_a_probe && !settings->batch_size)
        learn_overhead(sizing, settings, timing.database_ms, changed);
    else if (!settings->batch_size)
        plan_next_probe(sizing, settings, timing, changed);
    if (sizing->cap && sizing->cap <= sizing->limit)
        sizing->cap += sizing->cap / CAP_STEPS + 1;
    sizing->limit = approach(size, (double)timing.rows * ideal_step(sizing, settings, timing));
}

// The overhead may be what has grown.
void sizing_shrink(struct sizing *sizing, int64_t rows) {
    sizing->limit = number_most(rows / CUT_OFF_STEP, 1);
    sizing->overhead_batches = 0;
}

void sizing_cap(struct sizing *sizing, int64_t rows) {
    sizing->cap = sizing->limit = number_most(rows / LARGEST_STEP, 1);
}

// A large overhead has made batches longer, and may be this tenant's alone.
struct sizing sizing_pass_on(const struct sizing *sizing, const struct settings *settings,
                             double changed_share) {
    struct sizing next = *sizing;
    next.limit = llround((double)sizing_rows(sizing, settings) * fmin(changed_share, 1));
    if (next.limit <= FIRST_SIZE || !leaves_the_aim_alone(settings, sizing->overhead_ms))
        return (struct sizing){0};
    return next;
}
