// What a lane has learnt from its batches so far, stored as one flat JSON object. No I/O.
#pragma once

#include "pace/company.h"
#include "pace/sizing.h"

// The search for a row that stops a batch.
struct narrowing {
    int64_t suspect;   // so many rows from the cursor on hold one
    int64_t step;      // the rows of each batch among those; 0 for half of what is left of them
    int64_t conflicts; // with the application, since the last suspect row was passed
    bool alone;        // the next row is written without pause
    double contention; // the share of recent batches that came after a conflict
    bool advised;      // the run's advice speaks of that
};

// How the last windows went, for the layout of the next.
struct striping {
    int64_t windows;  // that the lane has cut
    int64_t cut_size; // the batch size for which the last was cut

    double match, hot; // the shares of its rows that changed, and of its updates that were heap-only
    bool striped;
    int64_t plain_limit, hot_limit; // what the size came to in its first stripe, and in its last
    int64_t rest, next_rest;        // windows to go without stripes
    double plain_row_ms;            // what a row takes without them

    int64_t credit_ms;   // how long it may yet wait for pruning, as of its last batch
    int64_t snapshot_ms; // how long other sessions have lately been seen to keep a snapshot
    bool slot_holds;     // a replication slot keeps one
    int64_t xid, xid_ms; // a transaction number and its time, by which a snapshot's age can be told
};

struct pace {
    struct sizing sizing;
    struct narrowing narrowing;
    struct striping striping;
    struct company company;
    int64_t tuned_us; // when the settings that its last turn went by were made
};

json_t *pace_to_json(struct scope *scope, const struct pace *pace);
struct pace pace_from_json(struct scope *scope, const json_t *stored);

// The rows of an ordinary batch, and of the next one, which may be a probe or be narrowing a fault down.
int64_t pace_size(const struct pace *pace, const struct settings *settings);
int64_t pace_limit(const struct pace *pace, const struct settings *settings);

// For a batch that is taken to have worked on all of its rows.
void pace_learn(struct pace *pace, const struct settings *settings, struct timing timing);
// How long the lane is to wait after a batch, for `sleep` and for its share of `max-rate` among `lanes`.
int64_t pace_rest_ms(const struct settings *settings, struct timing timing, int64_t lanes);

// A batch of `rows` failed for the sake of one of them, so the next takes half.
void pace_suspect(struct pace *pace, int64_t rows);
// It met the application's writes, which may be spread over its rows, so batches stay at half while they
// pass.
void pace_halve(struct pace *pace, int64_t rows);
// It took too much time, or too much memory.
void pace_shrink(struct pace *pace, int64_t rows);
void pace_cap(struct pace *pace, int64_t rows);
// The cursor has passed `rows`, and with `slice_ended` all that were suspect.
void pace_pass(struct pace *pace, int64_t rows, bool slice_ended);
// Whether conflicts with the application are the rule, and not a matter of a few rows.
bool pace_is_contended(const struct pace *pace);
