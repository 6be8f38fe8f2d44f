// The tables of one chaos run, and the application that writes them meanwhile (chaos_application.sql).
#pragma once

#include "chaos_ways.h"

#include <stdint.h>

enum {
    CHAOS_ROWS = 2400 // in all of a way's tables together
};

// A busy application also inserts, deletes, and keeps writing one row.
void application_install(bool busy);
// Makes the way's tables anew. With `lingering`, each of the job's updates takes 20 ms longer.
void application_make_tables(const struct way *way, bool lingering);
// Starts it, unless it is running: it dies with the server.
void application_keep_writing(void);
void application_read_slowly_on_cue(void);
void application_stop(void);

// Runs one kind of DDL on the tables, at random.
void application_migrate(void);
// Since the tables were made, there has been DDL after which the run is allowed to fail.
bool application_may_have_failed_run(void);

// Fails the test if a write of the application is lost, or if the job has changed a row twice. With
// `complete`, it must also have changed each row that was there throughout. Gives the number of changes that
// the run should have counted.
int64_t application_audit(bool complete, const char *run_report);
