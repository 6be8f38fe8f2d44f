// A run's row, as the engine reads and writes it.
#pragma once

#include "engine/course.h"

// What run_from_row needs of {schema}.runs, which must be known as r.
#define RUN_COLUMNS                                                                                          \
    "r.id, r.job, r.args, r.kind, r.source, r.plan, r.settings, r.state, r.active, r.phase, r.course,"       \
    " r.has_undo, (extract(epoch FROM clock_timestamp() - r.started_at) * 1000)::bigint AS age_ms"

struct run {
    const char *id, *state;
    bool active, started, has_undo;
    int64_t age_ms; // since it started
    struct plan plan;
    struct settings settings;
    enum phase phase;
    struct course course;
};

bool run_from_row(struct scope *scope, const struct rows *rows, struct run *out);
bool run_read(struct scope *scope, struct pg *pg, const char *id, struct run *out);
// Also locks its row until the transaction ends. Whoever also wants a lane's row must take that first.
bool run_lock(struct scope *scope, struct pg *pg, const char *id, struct run *out);

const char *run_phase_name(enum phase phase);

// These write with the next round trip.
void run_save_course(struct scope *scope, struct pg *pg, const struct run *run);
// Moves on to a phase that has not begun.
void run_enter_phase(struct scope *scope, struct pg *pg, struct run *run, enum phase phase);
// Makes a run that had ended active again.
void run_revive(struct scope *scope, struct pg *pg, struct run *run);
void run_end(struct scope *scope, struct pg *pg, struct run *run, const char *state, const char *error);
