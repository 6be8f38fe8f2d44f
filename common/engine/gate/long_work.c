#include "engine/gate/long_work.h"

#include "engine/gate/gate.h"
#include "store/long_work.h"

static const char crowded[] = "waiting for the long reads or index builds of other runs";

bool long_work_find_crowd(struct scope *scope, struct pg *pg, const char *run, int lane,
                          const char **reason) {
    int64_t others;
    if (!long_work_count_others(scope, pg, run, lane, &others))
        return false;
    *reason = others >= LONG_WORK_AT_A_TIME ? crowded : NULL;
    return true;
}

bool gate_long_work(struct gate_call *call, struct hold *hold) {
    const char *reason;
    if (!long_work_find_crowd(call->scope, call->pg, call->run->id, call->lane->number, &reason))
        return false;
    if (reason)
        *hold = hold_throttled(reason);
    return true;
}

// Most turns are short, and nothing tells beforehand. So a lane is held only once it has had to give way.
bool gate_long_work_again(struct gate_call *call, struct hold *hold) {
    return !text_equal(call->lane->reason, crowded) || gate_long_work(call, hold);
}
