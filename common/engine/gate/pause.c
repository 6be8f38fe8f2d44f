// A pause that PostgreSQL has recorded.
#include "engine/gate/gate.h"

enum {
    PAUSE_POLL_MS = 500
};

bool gate_pause(struct gate_call *call, struct hold *hold) {
    if (call->paused_by)
        *hold = (struct hold){.outcome = TURN_PAUSED,
                              .reason = scope_format(call->scope, "paused by the flag %s", call->paused_by),
                              .wait_ms = PAUSE_POLL_MS};
    return true;
}
