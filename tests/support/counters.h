// The standard proof of "exactly once": a job adds 1 to the column n, and every row must end at 1.
#pragma once

#include "support/session.h"

// Makes `counters (id bigint PRIMARY KEY, n int)` with the ids 1 to `rows`, and its job "bump".
void counters_create(int64_t rows);
// The same table, as SQL for another database.
const char *counters_sql(int64_t rows);
// Writes the job "bump" for any table with a column n, spelt as in SQL. `lines` go on top: "-- @key a\n".
void write_bump_job(const char *table, const char *lines);

// The values of n in a table, separated by commas: "0,1" in mid-run.
const char *counter_values(const char *table);
// An empty table does not pass.
#define assert_each_row_once(table) assert_text(counter_values(table), "1")
#define assert_no_row_changed(table) assert_text(counter_values(table), "0")
// Until at least `rows` rows have been changed.
// It uses no index on n, as a run leaves alone one that queries use.
#define await_rows_changed(table, rows)                                                                      \
    await_db(formatted("SELECT count(*) >= %d FROM %s WHERE n + 0 > 0", (int)(rows), table), "t")

// Until the server's statistics hold all that the programs have done, which includes `rows` updates of the
// table. They arrive late, at the latest as a session ends, and count the updates that were rolled back too.
void await_updates_counted(const char *table, int64_t rows);

// Runs "bump" with no worker, and gives a struct outcome: bump_inline() or bump_inline("--lanes=1").
#define bump_inline(...) child_run("enqueue", "bump", "--inline" __VA_OPT__(, ) __VA_ARGS__)
// The same in the background; gives a struct child.
#define start_bump_inline(...) child_start("enqueue", "bump", "--inline" __VA_OPT__(, ) __VA_ARGS__)

// The state and counters of the newest run of "bump": "partial, 3 scanned, 2 changed, 1 skipped".
const char *bump_tally(void);
// It has succeeded, every row is at 1, and its counters are exact.
#define assert_bumped(table)                                                                                 \
    assert_text(formatted("n is %s: %s", counter_values(table), bump_tally()), bumped_tally(table))
const char *bumped_tally(const char *table);
