// A lane's row.
#pragma once

#include "pace/pace.h"
#include "store/parking.h"
#include "store/runs.h"
#include "store/turns.h"
#include "window/window.h"

// What lane_from_row needs of {schema}.lanes, known as l beside its run r. New settings end any wait.
#define LANE_COLUMNS                                                                                                     \
    "l.lane, l.next_seq AS seq, l.tenant, l.tenant_row, l.cursor, l.\"window\", l.pace, l.course AS own_course, l.redo," \
    " l.attempt, l.hold, l.reason, l.rows_skipped, CASE WHEN r.tuned_at < l.updated_at"                                  \
    " THEN ceil(extract(epoch FROM l.not_before - clock_timestamp()) * 1000) END AS wait_ms,"                            \
    " (extract(epoch FROM r.tuned_at) * 1e6)::bigint AS tuned_us"

// A lane that waits for longer looks again this often, so that it sees new settings.
enum {
    LANE_POLL_MS = 1000
};

struct tally {
    int64_t scanned, changed, skipped, left, batches, retries;
    double batch_ms;
};

struct lane {
    int number;
    int64_t seq;
    enum lane_state state;
    const char *tenant;
    const json_t *tenant_row;
    struct strings cursor;
    struct window window;
    struct pace pace;
    struct scan scan; // only a tenant's lane has one
    int64_t redo, attempt, skipped;
    enum lane_hold hold;
    const char *reason;
    int64_t wait_ms;
    int64_t late_ms;        // since its wait ran out
    struct tally added;     // what lane_save adds to its counters
    struct parking parking; // what hold_record is to do with its run
};

// The lane must be open.
struct lane lane_from_row(struct scope *scope, const struct rows *rows, size_t row);
// Writes a locked lane with the next round trip, and raises its seq.
void lane_save(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane);
// Whether its next batch takes the slice in hand and `*more_slices` after it, without counting their rows.
bool lane_takes_whole_slices(const struct run *run, const struct lane *lane, int64_t *more_slices);
void lane_set_hold(struct lane *lane, enum lane_hold hold, const char *reason, int64_t wait_ms);
// Says why a turn is not being taken, without using it up. With the next round trip.
void lane_note_reason(struct scope *scope, struct pg *pg, const struct turn *turn, const char *reason);
// How long a turn is delayed for a wait of `wait_ms`.
int64_t lane_delay_ms(int64_t wait_ms);
// Adds its next turn.
void lane_add_turn(struct scope *scope, const struct run *run, const struct lane *lane, struct turns *turns);
