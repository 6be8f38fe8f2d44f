// Runs a plain job called "job" inline, and holds it before a batch while the test writes.
#pragma once

#include "support/child.h"

// The trigger that holds the run takes a lock, so a job that cannot lock its rows first must choose its
// level.
#define UNLOCKABLE "-- @isolation repeatable-read\n"

// Returns once a batch waits for a lock that only this session passes. Each of `writes`, such as "DELETE ON
// orders", takes that lock.
struct child *held_job_start(const char **writes, const char *sql);
// Lets it go on, and asserts the state in which it ends.
void held_job_release(struct child *run, const char *state);
// `write` is made while it is held. The rows must end as if that had come before the job.
void held_job_assert_write_comes_first(const char **writes, const char *sql, const char *write);
