// The job's @ready.
#include "engine/gate/gate.h"

bool gate_ready(struct gate_call *call, struct hold *hold) {
    const struct plan *plan = &call->run->plan;
    const struct statement *ready = plan_section(plan, SECTION_READY);
    bool lists_tenants = plan_by_tenant(plan, PHASE_WALK) && !call->lane->tenant;
    if (!ready || call->run->phase != PHASE_WALK || lists_tenants)
        return true;
    struct bindings bindings = {.plan = plan, .pg = call->pg, .tenant = call->lane->tenant_row};
    const struct rows *rows = pg_run(call->scope, call->pg, render_statement(call->scope, &bindings, ready));
    if (!rows)
        return plan_blame(call->scope, plan, ready);
    if (text_equal(rows_first(rows), "t"))
        return true;
    *hold = hold_waiting("@ready is not true yet");
    hold->own = true;
    return true;
}
