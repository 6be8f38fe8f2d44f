#include "scan/pace.h"

#include "util/number.h"
#include "util/record.h"

#include <math.h>

enum {
    FIRST_SIZE = 100,
    // Where few rows match, time alone would let batches grow until a dense stretch made one very slow.
    LARGEST_AUTO_SIZE = 25000,
    LARGEST_STEP = 4,
    TIMEOUT_MARGIN = 4,
    RATE_STEPS_A_SECOND = 4,
    CAP_STEPS = 32, // a cap rises by one part in this many with each batch that reaches it
    OVERHEAD_BATCHES = 200,
};

static const struct member members[] = {
    MEMBER(struct pace, limit, integer),
    MEMBER(struct pace, cap, integer),
    MEMBER(struct pace, windows, integer),
    MEMBER(struct pace, cut_size, integer),
    MEMBER(struct pace, slow_rows, integer),
    MEMBER(struct pace, overhead_batches, integer),
    MEMBER(struct pace, slow_ms, number),
    MEMBER(struct pace, overhead_ms, number),
    MEMBER(struct pace, suspect, integer),
    MEMBER(struct pace, conflicts, integer),
    MEMBER(struct pace, alone, flag),
    MEMBER(struct pace, match, number),
    MEMBER(struct pace, hot, number),
    MEMBER(struct pace, striped, flag),
    MEMBER(struct pace, plain_limit, integer),
    MEMBER(struct pace, hot_limit, integer),
    MEMBER(struct pace, rest, integer),
    MEMBER(struct pace, next_rest, integer),
    MEMBER(struct pace, mark_position, integer),
    MEMBER(struct pace, mark_ms, integer),
    {0},
};

json_t *pace_to_json(struct scope *scope, const struct pace *pace) {
    return record_to_json(scope, members, pace);
}

struct pace pace_from_json(struct scope *scope, const json_t *stored) {
    struct pace pace = {0};
    record_from_json(scope, members, stored, &pace);
    return pace;
}

int64_t pace_size(const struct pace *pace, const struct settings *settings) {
    int64_t first = settings->batch_size ? settings->batch_size : FIRST_SIZE;
    int64_t size =
        number_least(pace->limit ? pace->limit : first, settings->batch_size ? first : LARGEST_AUTO_SIZE);
    if (pace->cap)
        size = number_least(size, pace->cap);
    if (settings->max_rate)
        size = number_least(size, settings->max_rate / (RATE_STEPS_A_SECOND * settings->lanes));
    return size > 1 ? size : 1;
}

int64_t pace_limit(const struct pace *pace, const struct settings *settings) {
    int64_t size = pace_size(pace, settings);
    return pace->suspect ? number_least(size, (pace->suspect + 1) / 2) : size;
}

// A scan or a slow network costs the same for any size. Shrinking to escape that would end at one row a
// batch.
static void watch_overhead(struct pace *pace, struct timing timing, double target_ms) {
    pace->overhead_batches -= pace->overhead_batches > 0;
    pace->overhead_ms = pace->overhead_batches ? fmin(pace->overhead_ms, timing.database_ms) : 0;
    if (timing.database_ms <= target_ms || pace->overhead_batches) {
        pace->slow_rows = 0;
    } else if (!pace->slow_rows || timing.rows > pace->slow_rows) {
        pace->slow_rows = timing.rows;
        pace->slow_ms = timing.database_ms;
    } else if (timing.rows * LARGEST_STEP <= pace->slow_rows && timing.database_ms > 0.7 * pace->slow_ms) {
        pace->overhead_ms = timing.database_ms;
        pace->overhead_batches = OVERHEAD_BATCHES;
    }
}

// The rows that would have taken the time aimed at. A fixed size yields only to the timeout.
static double ideal_rows(struct pace *pace, const struct settings *settings, struct timing timing) {
    double longest_ms = (double)settings->statement_timeout_ms / TIMEOUT_MARGIN;
    double target_ms = longest_ms;
    if (!settings->batch_size) {
        watch_overhead(pace, timing, (double)settings->batch_time_ms);
        target_ms = fmin(longest_ms, fmax((double)settings->batch_time_ms, 1.5 * pace->overhead_ms));
    }
    return (double)timing.rows *
           fmin(target_ms / fmax(timing.database_ms, 0.01), longest_ms / fmax(timing.command_ms, 0.01));
}

void pace_learn(struct pace *pace, const struct settings *settings, struct timing timing) {
    double size = (double)pace_size(pace, settings);
    double rows = (double)timing.rows;
    // The odd end of a slice says little about a whole batch.
    if (rows * LARGEST_STEP < size)
        return;
    if (pace->cap && pace->cap <= pace->limit)
        pace->cap += pace->cap / CAP_STEPS + 1;
    double ideal = fmax(fmin(ideal_rows(pace, settings, timing), rows * LARGEST_STEP), rows / LARGEST_STEP);
    bool near = ideal < 2 * size && size < 2 * ideal;
    pace->limit = llround(fmax(1, near ? sqrt(ideal * size) : ideal));
}

int64_t pace_rest_ms(const struct settings *settings, struct timing timing, int64_t lanes) {
    double due_ms =
        settings->max_rate ? 1000.0 * (double)(timing.rows * lanes) / (double)settings->max_rate : 0;
    return llround(ceil(fmax((double)settings->sleep_ms, due_ms - timing.total_ms)));
}

void pace_suspect(struct pace *pace, int64_t rows) {
    pace->suspect = rows > 1 ? rows : 1;
}

void pace_shrink(struct pace *pace, int64_t rows) {
    pace->limit = rows > LARGEST_STEP ? rows / LARGEST_STEP : 1;
}

void pace_cap(struct pace *pace, int64_t rows) {
    pace_shrink(pace, rows);
    pace->cap = pace->limit;
}

void pace_pass(struct pace *pace, int64_t rows, bool slice_ended) {
    pace->suspect = slice_ended || rows > pace->suspect ? 0 : pace->suspect - rows;
    pace->conflicts = pace->suspect ? pace->conflicts : 0;
    pace->alone = false;
}
