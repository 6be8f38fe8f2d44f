#include "pace/pace.h"

#include "util/number.h"
#include "util/record.h"

#include <math.h>

// Finding one busy row takes a dozen batches, which must not count as contention.
enum {
    CONTENTION_BATCHES = 32
};
static const double contention_begins = 0.5, contention_ends = 0.2;

// NOLINTBEGIN(bugprone-macro-parentheses): offsetof takes none
#define PART(part, name, type)                                                                               \
    { #name, &member_##type, offsetof(struct pace, part.name) }
// NOLINTEND(bugprone-macro-parentheses)

static const struct member members[] = {
    PART(sizing, limit, integer),
    PART(sizing, cap, integer),
    PART(sizing, overhead_ms, number),
    PART(sizing, overhead_of_change, flag),
    PART(sizing, overhead_batches, integer),
    PART(sizing, slow_rows, integer),
    PART(sizing, slow_ms, number),
    PART(narrowing, suspect, integer),
    PART(narrowing, step, integer),
    PART(narrowing, conflicts, integer),
    PART(narrowing, alone, flag),
    PART(narrowing, contention, number),
    PART(narrowing, advised, flag),
    PART(striping, windows, integer),
    PART(striping, cut_size, integer),
    PART(striping, match, number),
    PART(striping, hot, number),
    PART(striping, striped, flag),
    PART(striping, plain_limit, integer),
    PART(striping, hot_limit, integer),
    PART(striping, rest, integer),
    PART(striping, next_rest, integer),
    PART(striping, plain_row_ms, number),
    PART(striping, credit_ms, integer),
    PART(striping, snapshot_ms, integer),
    PART(striping, slot_holds, flag),
    PART(striping, xid, integer),
    PART(striping, xid_ms, integer),
    {"company_xid", &member_integer, offsetof(struct pace, company.xid)},
    {"company_lanes", &member_integer, offsetof(struct pace, company.lanes)},
    {"company_share", &member_number, offsetof(struct pace, company.share)},
    MEMBER(struct pace, tuned_us, integer),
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
    return sizing_rows(&pace->sizing, settings);
}

int64_t pace_limit(const struct pace *pace, const struct settings *settings) {
    if (sizing_probes(&pace->sizing, settings))
        return 1;
    int64_t size = pace_size(pace, settings);
    if (!pace->narrowing.suspect)
        return size;
    if (pace->narrowing.step)
        return number_least(size, pace->narrowing.step);
    return number_least(size, (pace->narrowing.suspect + 1) / 2);
}

void pace_learn(struct pace *pace, const struct settings *settings, struct timing timing) {
    sizing_learn(&pace->sizing, settings, timing, timing.rows);
}

int64_t pace_rest_ms(const struct settings *settings, struct timing timing, int64_t lanes) {
    double due_ms = 0;
    if (settings->max_rate)
        due_ms = 1000.0 * (double)(timing.rows * lanes) / (double)settings->max_rate;
    return llround(ceil(fmax((double)settings->sleep_ms, due_ms - timing.total_ms)));
}

void pace_suspect(struct pace *pace, int64_t rows) {
    pace->narrowing.suspect = number_most(rows, 1);
    pace->narrowing.step = 0;
}

void pace_halve(struct pace *pace, int64_t rows) {
    pace_suspect(pace, rows);
    pace->narrowing.step = (pace->narrowing.suspect + 1) / 2;
}

void pace_shrink(struct pace *pace, int64_t rows) {
    sizing_shrink(&pace->sizing, rows);
}

void pace_cap(struct pace *pace, int64_t rows) {
    sizing_cap(&pace->sizing, rows);
}

void pace_pass(struct pace *pace, int64_t rows, bool slice_ended) {
    struct narrowing *narrowing = &pace->narrowing;
    narrowing->contention += ((narrowing->conflicts > 0) - narrowing->contention) / CONTENTION_BATCHES;
    narrowing->suspect = number_most(narrowing->suspect - rows, 0);
    if (slice_ended)
        narrowing->suspect = 0;
    if (!narrowing->suspect)
        narrowing->step = narrowing->conflicts = 0;
    narrowing->alone = false;
}

bool pace_is_contended(const struct pace *pace) {
    if (pace->narrowing.advised)
        return pace->narrowing.contention > contention_ends;
    return pace->narrowing.contention > contention_begins;
}
