// What an operator can do to a run. Each call is all or nothing. A run in the wrong state for it is
// ERROR_FAILED, with a message that says what to do instead. Lanes that a call opens are found by turns_list.
#pragma once

#include "job/job.h"
#include "pg/pg.h"

// Waits briefly for batches in flight, so that none commits after it returns. A migration's run is also taken
// back, even one that has failed: see take_back.h.
bool control_cancel(struct scope *scope, struct pg *pg, const char *run, struct strings *notes);

// Lets a migration's run complete, now or once it is ready.
bool control_complete(struct scope *scope, struct pg *pg, const char *run);

// Goes on with a failed, partial or cancelled run: from each lane's cursor, and over the skipped rows.
// With `reloaded`, that job's SQL replaces the stored one; it must walk the same key.
bool control_retry(struct scope *scope, struct pg *pg, const char *run, const struct job *reloaded);

// Starts to take back a run that has ended and has undo data.
bool control_undo(struct scope *scope, struct pg *pg, const char *run);

// Overlays the run's settings with `settings`, as job/settings.h stores them. Bad ones are ERROR_USAGE.
bool control_set(struct scope *scope, struct pg *pg, const char *run, const json_t *settings);
