// A turn is an open lane's claim to its next batch: what a message carries, as PostgreSQL knows it.
#pragma once

#include "pg/pg.h"

struct turn {
    const char *job;
    const char *run;
    const char *queue;
    int lane;
    int64_t seq; // raised by each write to the lane; a turn that changed nothing comes again with the same
    struct strings cursor;
    int attempt;
    int64_t delay_ms; // how long to wait before taking it
    bool parked;      // it gets no message: see store/parking.h
};

struct turns {
    struct turn *items;
    size_t count;
};

// The open lanes of one run, or with `run` NULL of every active run, paused or not. The schema must exist.
bool turns_list(struct scope *scope, struct pg *pg, const char *run, struct turns *out);
// Adds those of the runs that were last parked to wait for `job`.
bool turns_add_followers(struct scope *scope, struct pg *pg, const char *job, struct turns *turns);
