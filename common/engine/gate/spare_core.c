#include "engine/gate/spare_core.h"

#include "engine/gate/spare_core.sql.h"
#include "util/number.h"

#include <math.h>

enum {
    // In parts of a thousand. A trial loses about 20 beside an idle core, and 150 or more with none.
    MOST_LOST = 60,
    // One trial may miss all of the application's statements, so it takes two good ones to begin.
    LOST_AT_FIRST = 100,
    RECENT_TRIALS = 3,
    // Trials take a core too, so they grow rarer while they bear the verdict out.
    SHORTEST_VALID_MS = 250,
    LONGEST_VALID_MS = 16000,
    VALID_STEP = 4,
};

// `mark` is the running mean of what the trials have lost.
void spare_core_judge(const struct observation *seen, double lost, struct reading *reading) {
    const struct reading *previous = &seen->previous;
    int64_t trial = llround(1000 * lost);
    int64_t mean = previous->mark;
    if (!seen->previous_ms)
        mean = LOST_AT_FIRST;
    reading->mark = mean + (trial - mean) / RECENT_TRIALS;
    bool crowded = reading->mark > MOST_LOST;
    if (crowded)
        reading->reason = "the server has no core to spare";
    bool borne_out = (trial > MOST_LOST) == crowded && (mean > MOST_LOST) == crowded;
    reading->valid_ms = SHORTEST_VALID_MS;
    if (borne_out)
        reading->valid_ms =
            number_clamp(VALID_STEP * previous->valid_ms, SHORTEST_VALID_MS, LONGEST_VALID_MS);
}

// With nobody to make room for, nothing is held, and the mean is 0.
static void judge(const struct observation *seen, struct reading *reading) {
    if (rows_text(seen->rows, 0, "lost"))
        spare_core_judge(seen, rows_number(seen->rows, 0, "lost"), reading);
}

// A lane rests before it takes a window, if it can, as the run's end would wait for that window. It stays up
// to close once there is none to take.
static bool has_work(const struct gate_call *call) {
    return window_in_hand(&call->lane->window) || (!call->lane->tenant && scan_has_more(&call->run->scan));
}

// The rounds of @catch-up are light work, and so many that a resting tenant would never have its turn.
static bool may_rest(const struct gate_call *call) {
    const struct run *run = call->run;
    return call->second_lane && !run->settings.lanes_given && !run->scan.round && has_work(call);
}

// The run is moving, so the hold has no reason, which `status` would give as why it is not.
bool gate_spare_core(struct gate_call *call, struct hold *hold) {
    static const struct signal signal = {.setting = "lanes", .sql = spare_core_sql, .judge = judge};
    struct hold verdict = {0};
    if (!signal_check(call, &signal, may_rest(call), &verdict))
        return false;
    if (verdict.wait_ms)
        *hold = (struct hold){.outcome = TURN_MOVED, .kind = HOLD_WAITING, .wait_ms = verdict.wait_ms};
    return true;
}
