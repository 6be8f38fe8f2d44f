// `max-batches`: see engine/seat.h.
#include "engine/gate/gate.h"

bool gate_seat(struct gate_call *call, struct hold *hold) {
    if (call->fence->spare_seats < 0)
        *hold = hold_throttled("the database has as many batches in flight as max-batches allows");
    return true;
}
