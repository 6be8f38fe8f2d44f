// Runs a migration file as the job "file" on the fixture's database, and in psql's way on a twin of it.
#pragma once

#include "support/programs.h"

// Makes the twin, and runs `setup` on both.
void migration_set_up(const char *setup);
// On both databases, as the application would.
void migration_write(const char *sql);
// The schema as pg_dump prints it, column order aside, and all rows.
const char *migration_picture(const char *url);

// Starts a worker and the run, and returns once that has paused part of the way through its rows.
void migration_start_and_pause(const char *file);
// Until the run waits for `backfillctl complete`.
void migration_await_waiting(void);
// Runs the file on the twin. Both must then be alike.
void assert_like_psql(const char *file);
// Resumes and completes the run, and then compares.
void migration_finish(const char *file);

// The whole of it. Old code writes `first` in mid-fill, and `second`, unless that is NULL, while the run
// waits.
void assert_migrates(const char *setup, const char *file, const char *first, const char *second);
// With --inline, and nothing else going on.
void assert_migrates_quietly(const char *setup, const char *file);
// It is refused with these words, and nothing has changed.
void assert_file_refused(const char *file, const char *words);
