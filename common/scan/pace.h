// How large a lane's batches are, from what it has learnt of the job. No I/O.
#pragma once

#include "job/settings.h"

struct pace {
    int64_t limit;    // rows that fit the time aimed at; 0 until a batch has been timed
    int64_t cap;      // rows that are taken to fit in memory; 0 until a batch has not
    int64_t windows;  // that it has cut
    int64_t cut_size; // the size for which its last window was cut

    // While batches are too slow: the first of them, and the part of their time that fewer rows do not save.
    int64_t slow_rows, overhead_batches;
    double slow_ms, overhead_ms;

    int64_t suspect;   // so many rows from the cursor on hold one that stops a batch
    int64_t conflicts; // with the application, since the last suspect row was passed
    bool alone;        // the next row is written without pause

    // For stripes: the shares of the last window's rows that changed, and of its updates that were heap-only.
    double match, hot;
    bool striped;
    int64_t plain_limit, hot_limit; // what `limit` came to in its first stripe, and in its last
    int64_t rest, next_rest;        // windows to go without them

    int64_t mark_position, mark_ms; // a place in the WAL that replicas have yet to replay, and its time
};

json_t *pace_to_json(struct scope *scope, const struct pace *pace);
struct pace pace_from_json(struct scope *scope, const json_t *stored);

// The rows of an ordinary batch, and of the next one, which may be narrowing a fault down.
int64_t pace_size(const struct pace *pace, const struct settings *settings);
int64_t pace_limit(const struct pace *pace, const struct settings *settings);

// What one committed batch took.
struct timing {
    int64_t rows;
    double database_ms; // its query and update
    double command_ms;
    double total_ms; // since the lane was due
};

void pace_learn(struct pace *pace, const struct settings *settings, struct timing timing);
// How long the lane is to wait after it, for `sleep` and for its share of `max-rate` among `lanes`.
int64_t pace_rest_ms(const struct settings *settings, struct timing timing, int64_t lanes);

// A batch of `rows` failed for the sake of one of them, so the next takes half.
void pace_suspect(struct pace *pace, int64_t rows);
// A batch of `rows` took too much time.
void pace_shrink(struct pace *pace, int64_t rows);
// It took too much memory, of which its time gives no warning, so the lane is slow to grow again.
void pace_cap(struct pace *pace, int64_t rows);
// The cursor has passed `rows`, and with `slice_ended` all that were suspect.
void pace_pass(struct pace *pace, int64_t rows, bool slice_ended);
