// Stops a run in mid-batch for as long as a test needs, so that a fault lands where it is meant to.
//
//     gate_start_run();      // "bump" is enqueued
//     start_worker();
//     await_gate();          // a batch has changed rows, and has not committed
//     redis_cli("FLUSHALL");
//     gate_finish_run();     // it succeeds, with every row changed once and no attempt spent
#pragma once

#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

enum {
    GATED_ROWS = 600,
    FIRST_GATE = 25,
};

// Makes "counters" and the job "bump": batches of 10 in key order, and a single attempt. A batch that changes
// a row with an id above the gate waits there, holding its locks.
void gate_create(void);
// The same, and enqueues the job.
void gate_start_run(void);
void gate_move(int id);
#define gate_open() gate_move(GATED_ROWS)

#define BATCHES_AT_GATE "SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'"
#define await_gate() await_that(db_number(BATCHES_AT_GATE) > 0, "a batch to reach the gate")
// Lets the run go on to a later gate.
void gate_advance(int id);

void gate_finish_run(void);
