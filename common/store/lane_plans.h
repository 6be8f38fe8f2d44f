// The plan of a schema's lane under @schemas. Functions that give nothing write with the next round trip.
#pragma once

#include "store/runs.h"

// For a lane known as l: the plan of its present step, or NULL if it has none of its own.
#define LANE_PLAN_COLUMN                                                                                     \
    "coalesce(l.plan->'steps'->l.step, l.plan) || jsonb_build_object('outdated', l.plan->'outdated') AS own_plan"

// Puts that plan in the place of the run's own, if there is one.
bool lane_plan_load(struct scope *scope, const json_t *stored, struct run *run);

struct lane_plan {
    json_t *plan, *fingerprint; // either may be NULL
    int64_t place;              // of its step in hand
    bool untouched;             // the lane has changed nothing yet
};

bool lane_plan_read(struct scope *scope, struct pg *pg, const char *run, int lane, struct lane_plan *out);
void lane_plan_save(struct scope *scope, struct pg *pg, const char *run, int lane, const json_t *plan,
                    int64_t step);
void lane_plan_save_fingerprint(struct scope *scope, struct pg *pg, const char *run, int lane,
                                const json_t *fingerprint);
void lane_plan_enter_next_step(struct scope *scope, struct pg *pg, const char *run, int lane,
                               int64_t distance);
// Has every such plan made again before it is next used.
void lane_plans_outdate(struct scope *scope, struct pg *pg, const char *run);
