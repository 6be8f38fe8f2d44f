// A run's row. Functions that give nothing write with the next round trip.
#pragma once

#include "job/settings.h"
#include "pg/pg.h"
#include "plan/plan.h"
#include "store/indexes.h"
#include "store/state.h"
#include "window/scan.h"

// What run_from_row needs of {schema}.runs, which must be known as r.
#define RUN_COLUMNS                                                                                          \
    "r.id, r.job, r.args, r.kind, r.source, to_json(r.clock)#>>'{}' AS clock, "                              \
    "coalesce(r.plan->'steps'->r.step, r.plan) AS plan, " RUN_PROGRESS_COLUMNS
#define RUN_PROGRESS_COLUMNS                                                                                 \
    "r.settings, r.state, r.active, r.phase, r.course, r.has_undo, r.index_stage, r.phase_total,"            \
    " (extract(epoch FROM clock_timestamp() - r.started_at) * 1000)::bigint AS age_ms"

struct run {
    const char *id;
    enum run_state state;
    bool active, started, has_undo;
    int64_t age_ms; // since it started
    struct plan plan;
    bool one_lane; // by the run's own plan, in whose place a lane may put another
    struct settings settings;
    json_t *given_settings; // as stored
    enum phase phase;
    int64_t phase_total; // about how many rows it has; 0 if there is no telling
    struct scan scan;
    enum index_stage index_stage;
};

bool run_from_row(struct scope *scope, const struct rows *rows, struct run *out);
bool run_read(struct scope *scope, struct pg *pg, const char *id, struct run *out);
// Also locks its row until the transaction ends. Whoever also wants a lane's row must take that first.
bool run_lock(struct scope *scope, struct pg *pg, const char *id, struct run *out);
// Locks it, and reads all but its plan afresh. The plan cannot change while one of its open lanes is locked.
bool run_lock_again(struct scope *scope, struct pg *pg, struct run *run);

const char *run_phase_name(enum phase phase);

struct new_run {
    const char *id;
    const json_t *given; // its arguments without the defaults
    const json_t *settings;
    const char *started_by;
};

const char *run_new_id(struct scope *scope);
// Records a queued run of `plan`, with no lanes.
bool run_insert(struct scope *scope, struct pg *pg, const struct plan *plan, struct new_run new,
                struct run *out);
// Replaces its job and its plan.
void run_save_plan(struct scope *scope, struct pg *pg, const char *id, const struct plan *plan);
// Of its step in hand, in the list of its plan.
void run_save_place(struct scope *scope, struct pg *pg, const char *id, int64_t place);
// Takes a run that has ended back to before its first turn. `plan` is the one that it is about to get.
void run_restart(struct scope *scope, struct pg *pg, const char *id, const struct plan *plan);
// Overlays its settings, which ends any wait of its lanes.
void run_save_settings(struct scope *scope, struct pg *pg, const char *id, const json_t *settings);
void run_save_scan(struct scope *scope, struct pg *pg, const struct run *run);
// Fixes the time that now() gives in the run, unless that has been done.
void run_set_clock(struct scope *scope, struct pg *pg, const char *id);
void run_save_advice(struct scope *scope, struct pg *pg, const char *id, const char *advice);
// `*out` is NULL until one has been saved.
bool run_read_fingerprint(struct scope *scope, struct pg *pg, const char *id, json_t **out);
void run_save_fingerprint(struct scope *scope, struct pg *pg, const char *id, const json_t *fingerprint);
// Marks a run that has not begun, and its lanes, as waiting.
void run_wait(struct scope *scope, struct pg *pg, struct run *run, const char *reason);
// Its phase has begun, and has about `total` rows; -1 if there is no telling.
void run_begin_phase(struct scope *scope, struct pg *pg, const struct run *run, int64_t total);
// Moves this far in the steps of its plan, which is loaded with the next turn. Its lanes start afresh.
void run_enter_next_step(struct scope *scope, struct pg *pg, struct run *run, int64_t distance);
// Moves on to a phase that has not begun.
void run_enter_phase(struct scope *scope, struct pg *pg, struct run *run, enum phase phase);
// Makes a run that had ended active again.
void run_revive(struct scope *scope, struct pg *pg, struct run *run);
// A run that owes an index stays active, and ends in this way once that is back: see
// engine/step/concurrent.h.
void run_end(struct scope *scope, struct pg *pg, struct run *run, enum run_state state, const char *error);
