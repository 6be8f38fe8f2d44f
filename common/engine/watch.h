// Watches work that may take hours, from a second connection. The work is cancelled for a pause, for the end
// of its run, for the end of this process, and for a lock request behind which the application would queue.
// Meanwhile `status` shows what is being done. Work that ends within half a second needs no such connection.
//
//     struct watch *watch = watch_begin(fence, "reading the table");
//     if (!watch || !watch_end(watch, pg_run(...) != NULL))
//         return false;
#pragma once

#include "engine/hold.h"

struct watch;

// For the statements of the fence's open transaction, until watch_end. `doing` is for `status`. NULL on
// failure.
struct watch *watch_begin(struct fence *fence, const char *doing);
// Gives `succeeded`, unless the work has had to give way: that is ERROR_BUSY or ERROR_GAVE_WAY, after which
// recovery has the turn taken again and spends no attempt. Work that has filled the disk or outlasted
// snapshot-timeout is ERROR_FATAL, as it would do so again.
bool watch_end(struct watch *watch, bool succeeded);

struct alone {
    const char *doing; // for `status`
    const char *statement, *search_path;
    bool despite_pause;
};

// pg_run_alone under a watch, for a turn that has committed. Errors are those of watch_end.
bool watch_run_alone(struct fence *fence, struct alone alone);

// For work in pieces, while the fence's transaction only holds the lane and a snapshot. The pieces run on
// this connection, and watch_look is called between them.
struct pg *watch_connection(const struct watch *watch);
// False once the work must give way, or if the second connection does not answer. `hold` is shown with it.
bool watch_look(struct scope *scope, struct watch *watch, const char *doing, enum lane_hold hold);

// Has all watched work of this process give way, now and from now on. Safe in a signal handler.
void watch_stop_all(void);
// How many turns of this process have turned out to be long. `on_long` is called on the thread of each that
// does.
int watch_count_long(void);
void watch_report_to(void (*on_long)(void *context), void *context);
