// What the stages of planning one job share.
#pragma once

#include "analyze/analysis.h"
#include "plan/plan.h"

struct planning {
    struct scope *scope;
    struct pg *pg;
    struct catalog *catalog;
    const char *storage; // the id that the names of the run's tables end in
    const struct settings *settings;
    struct strings *warnings; // those of the whole job
};

// Adds a warning with the job's file and a line.
void planning_warn(const struct planning *planning, const struct plan *plan, int line, const char *format,
                   ...) PRINTF_LIKE(4);
// Refuses a job whose result may differ from that of its statements run whole, unless it has @per-batch.
bool planning_require_per_batch(const struct planning *planning, const struct plan *plan, int line,
                                const char *cause);
// What the placeholders of a section stand for, as far as the plan has been resolved.
struct placeholders planning_placeholders(struct scope *scope, const struct plan *plan, enum section section);
