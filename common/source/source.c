#include "source/source.h"

const struct source *source_of_rows(const struct plan *plan, enum phase phase) {
    static const struct source *const own_rows[] = {
        [JOB_TABLE] = &table_source, [JOB_QUERY] = &query_source, [JOB_C] = &c_source};
    if (phase == PHASE_UNDO)
        return &undo_source;
    if (phase == PHASE_VERIFY)
        return &verify_source;
    if (plan->step.kind != STEP_WALK)
        return &statement_source;
    if (plan->job.snapshot && plan->run)
        return &stored_source;
    if (plan->job.kind == JOB_C && plan->table)
        return &c_table_source;
    return own_rows[plan->job.kind];
}

const struct source *source_of_phase(const struct plan *plan, enum phase phase) {
    if (plan_by_tenant(plan, phase))
        return &tenants_source;
    return source_of_rows(plan, phase);
}

const struct source *source_open(struct batch *batch) {
    const struct source *source = source_of_phase(batch->plan, batch->phase);
    if (batch->tenant)
        source = source_of_rows(batch->plan, batch->phase);
    source->open(batch);
    return source;
}
