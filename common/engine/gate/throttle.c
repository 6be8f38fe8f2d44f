// The query of the setting `throttle`.
#include "engine/gate/gate.h"

bool gate_throttle(struct gate_call *call, struct hold *hold) {
    const char *query = call->run->settings.throttle;
    if (!query)
        return true;
    const struct rows *rows = pg_run(call->scope, call->pg, sql_new(call->scope, "%s", query));
    if (!rows)
        return scope_explain(call->scope, "the throttle query");
    if (text_equal(rows_first(rows), "t"))
        *hold = hold_throttled("the throttle query is true");
    return true;
}
