// The wait that the lane's last turn left it: for `sleep`, `max-rate` or a back-off.
#include "engine/gate/gate.h"

bool gate_rest(struct gate_call *call, struct hold *hold) {
    const struct lane *lane = call->lane;
    if (lane->wait_ms)
        *hold = (struct hold){TURN_MOVED, lane->hold, lane->reason, lane->wait_ms, true};
    return true;
}
