#include "engine/gate/gate.h"

#include "store/indexes.h"

#define GATE_ROW(name, occasions) {gate_##name, (occasions)},

static const struct {
    gate_function *check;
    unsigned occasions;
} gates[] = {GATES(GATE_ROW)};

void gate_warn(struct gate_call *call, const char *warning) {
    if (call->warning)
        warning = scope_format(call->scope, "%s. Also, %s", call->warning, warning);
    call->warning = warning;
}

// In a transaction of their own, as the turn's may be rolled back. The turn is then taken again.
static bool record_warnings(struct gate_call *call, struct hold *hold) {
    pg_rollback(call->scope, call->pg);
    pg_begin(call->scope, call->pg, (struct transaction){0});
    for (size_t i = 0; i < call->lasting_warnings.count; i++)
        indexes_add_warning(call->scope, call->pg, call->run->id, call->lasting_warnings.items[i]);
    if (!hold->wait_ms)
        *hold = (struct hold){.outcome = TURN_MOVED, .wait_ms = 1};
    return pg_commit(call->scope, call->pg);
}

bool gates_check(struct gate_call *call, enum gate_occasion occasion, struct hold *hold) {
    *hold = (struct hold){0};
    for (size_t i = 0; i < COUNT_OF(gates) && !hold->wait_ms; i++)
        if ((gates[i].occasions & occasion) && !gates[i].check(call, hold))
            return false;
    return occasion != BEFORE_BATCH || !call->lasting_warnings.count || record_warnings(call, hold);
}

bool gates_check_lane(struct fence *fence, enum gate_occasion occasion, struct hold *hold,
                      struct turn_result *result) {
    struct gate_call call = {.scope = fence->scope,
                             .pg = fence->pg,
                             .run = &fence->run,
                             .lane = &fence->lane,
                             .fence = fence,
                             .paused_by = fence->paused_by,
                             .second_lane = fence->second_lane};
    pg_watch_server(fence->pg, true);
    bool checked = gates_check(&call, occasion, hold);
    pg_watch_server(fence->pg, false);
    result->warning = call.warning;
    return checked;
}
