#include "engine/gate/gate.h"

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

bool gates_check(struct gate_call *call, enum gate_occasion occasion, struct hold *hold) {
    *hold = (struct hold){0};
    for (size_t i = 0; i < COUNT_OF(gates) && !hold->wait_ms; i++)
        if ((gates[i].occasions & occasion) && !gates[i].check(call, hold))
            return false;
    return true;
}
