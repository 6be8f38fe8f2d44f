// Runs the job under test through the real engine, inside a rehearsal.
#pragma once

#include "control/launch.h"

struct test_run {
    struct pg *pg;
    const char *jobs_folder;
    struct job job;
    const char *id; // of the latest run
};

// These fail, with the reason, if the run fails or would wait. Its schedule and its throttles are ignored.
bool test_run_start(struct scope *scope, struct test_run *run, const json_t *arguments);
bool test_run_undo(struct scope *scope, struct test_run *run);
