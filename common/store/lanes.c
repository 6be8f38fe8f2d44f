#include "store/lanes.h"

#include "util/number.h"

#include <math.h>

// A batch smaller than this is always measured, so that a fault can be narrowed down to one row.
enum {
    SMALLEST_UNMEASURED = 8
};

// New settings end a wait, even if they came while the turn that left it was under way.
struct lane lane_from_row(struct scope *scope, const struct rows *rows, size_t row) {
    struct pace pace = pace_from_json(scope, rows_json(scope, rows, row, "pace"));
    int64_t tuned_us = rows_integer(rows, row, "tuned_us");
    int64_t wait_ms = rows_integer(rows, row, "wait_ms");
    if (pace.tuned_us && pace.tuned_us != tuned_us)
        wait_ms = 0;
    pace.tuned_us = tuned_us;
    return (struct lane){
        .number = (int)rows_integer(rows, row, "lane"),
        .seq = rows_integer(rows, row, "seq"),
        .state = LANE_OPEN,
        .tenant = rows_text(rows, row, "tenant"),
        .tenant_row = rows_json(scope, rows, row, "tenant_row"),
        .cursor = json_to_strings(scope, rows_json(scope, rows, row, "cursor")),
        .window = window_from_json(scope, rows_json(scope, rows, row, "window")),
        .pace = pace,
        .scan = scan_from_json(scope, rows_json(scope, rows, row, "own_course")),
        .redo = rows_integer(rows, row, "redo"),
        .attempt = rows_integer(rows, row, "attempt"),
        .skipped = rows_integer(rows, row, "rows_skipped"),
        .hold = lane_hold_parse(rows_text(rows, row, "hold")),
        .reason = rows_text(rows, row, "reason"),
        .wait_ms = number_most(wait_ms, 0),
        .late_ms = number_most(-wait_ms, 0),
    };
}

static const char save_sql[] =
    "UPDATE {schema}.lanes SET next_seq = next_seq + 1, state = $3, cursor = $4, \"window\" = $5, pace = $6, course = $7,"
    " redo = $8, attempt = $9, hold = $10, reason = $11,"
    " not_before = clock_timestamp() + nullif($12::bigint, 0) * interval '1 ms',"
    " rows_scanned = rows_scanned + $13, rows_changed = rows_changed + $14, rows_skipped = rows_skipped + $15,"
    " rows_left = rows_left + $16, batches = batches + $17, retries = retries + $18,"
    " batch_ms = batch_ms + $19 / 1000.0,"
    " throttled_ms = throttled_ms + CASE WHEN hold = 'throttled'"
    "   THEN extract(epoch FROM clock_timestamp() - updated_at) * 1000 ELSE 0 END,"
    " queued_at = CASE WHEN $3 = 'pending' THEN clock_timestamp() ELSE queued_at END,"
    " started_at = coalesce(started_at, CASE WHEN $10::text IS NULL THEN clock_timestamp() END),"
    " completed_at = CASE WHEN $3 = 'done' THEN clock_timestamp() END, updated_at = clock_timestamp()"
    " WHERE run_id = $1 AND lane = $2";

static const char sample_sql[] =
    "INSERT INTO {schema}.samples AS s SELECT $1, $2, step % 1800, to_timestamp(step * 2), $3, 1, $4 / 1000.0"
    " FROM CAST(floor(extract(epoch FROM clock_timestamp()) / 2) AS bigint) step"
    " ON CONFLICT (run_id, lane, slot) DO UPDATE SET at = excluded.at,"
    " rows_scanned = excluded.rows_scanned + (s.at = excluded.at)::int * s.rows_scanned,"
    " batches = 1 + (s.at = excluded.at)::int * s.batches,"
    " batch_ms = excluded.batch_ms + (s.at = excluded.at)::int * s.batch_ms";

void lane_save(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane) {
    const struct tally *added = &lane->added;
    const char *number = sql_integer(scope, lane->number);
    const char *scanned = sql_integer(scope, added->scanned);
    const char *batch_us = sql_integer(scope, llround(added->batch_ms * 1000));
    const char *cursor = NULL;
    if (lane->cursor.count)
        cursor = json_print(scope, scope_json(scope, json_from_strings(lane->cursor)));
    pg_later(scope, pg, save_sql, run->id, number, lane_state_name(lane->state), cursor,
             json_print(scope, window_to_json(scope, &lane->window)),
             json_print(scope, pace_to_json(scope, &lane->pace)),
             json_print(scope, scan_to_json(scope, &lane->scan)), sql_integer(scope, lane->redo),
             sql_integer(scope, lane->attempt), lane_hold_name(lane->hold), lane->reason,
             sql_integer(scope, lane->wait_ms), scanned, sql_integer(scope, added->changed),
             sql_integer(scope, added->skipped), sql_integer(scope, added->left),
             sql_integer(scope, added->batches), sql_integer(scope, added->retries), batch_us);
    if (added->batches)
        pg_later(scope, pg, sample_sql, run->id, number, scanned, batch_us);
    lane->seq++;
}

bool lane_takes_whole_slices(const struct run *run, const struct lane *lane, int64_t *more_slices) {
    int64_t limit = pace_limit(&lane->pace, &run->settings);
    int64_t expected = window_expected(&lane->window, 0);
    bool must_count = run->settings.batch_size || lane->pace.narrowing.suspect ||
                      limit < SMALLEST_UNMEASURED || run->plan.job.expect_all;
    *more_slices = 0;
    if (must_count || expected <= 0 || expected > limit + limit / 2)
        return false;
    int64_t most = company_most_rows(&lane->pace.company, run->phase_total);
    *more_slices = window_more_slices(&lane->window, number_least(limit, most));
    return true;
}

void lane_set_hold(struct lane *lane, enum lane_hold hold, const char *reason, int64_t wait_ms) {
    lane->hold = hold;
    lane->reason = reason;
    lane->wait_ms = wait_ms;
}

void lane_note_reason(struct scope *scope, struct pg *pg, const struct turn *turn, const char *reason) {
    pg_later(scope, pg,
             "UPDATE {schema}.lanes SET hold = 'waiting', reason = $4"
             " WHERE run_id = $1 AND lane = $2 AND next_seq = $3 AND reason IS DISTINCT FROM $4",
             turn->run, sql_integer(scope, turn->lane), sql_integer(scope, turn->seq), reason);
}

int64_t lane_delay_ms(int64_t wait_ms) {
    return number_least(wait_ms, LANE_POLL_MS);
}

void lane_add_turn(struct scope *scope, const struct run *run, const struct lane *lane, struct turns *turns) {
    *SCOPE_PUSH(scope, turns->items, turns->count) = (struct turn){
        .job = run->plan.job.name,
        .run = run->id,
        .queue = run->settings.queue,
        .lane = lane->number,
        .seq = lane->seq,
        .cursor = lane->cursor,
        .attempt = (int)lane->attempt,
        .delay_ms = lane_delay_ms(lane->wait_ms),
    };
}
