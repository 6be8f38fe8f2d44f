// How large a lane's batches are, from the time that its last ones took. No I/O.
//
// A batch's time has a part that no size can save: planning, a scan, the network. Now and then a batch of one
// row, the probe, measures that overhead, and batches aim at no less than twice as much. So the size does not
// fall to a few rows in the attempt to reach a batch-time that cannot be reached.
#pragma once

#include "job/settings.h"

struct sizing {
    int64_t limit; // rows that fit the time aimed at; 0 until a batch has been timed
    int64_t cap;   // rows that are taken to fit in memory; 0 until a batch has not

    double overhead_ms;
    bool overhead_of_change;  // it was measured on a batch that changed a row
    int64_t overhead_batches; // until the next probe

    // The first of the batches that have been too slow in a row.
    int64_t slow_rows;
    double slow_ms;
};

// What one committed batch took.
struct timing {
    int64_t rows;
    double database_ms; // its query and update
    double command_ms;
    double total_ms; // since the lane was due
};

// The rows of an ordinary batch.
int64_t sizing_rows(const struct sizing *sizing, const struct settings *settings);
// Whether the next batch is to be a probe instead.
bool sizing_probes(const struct sizing *sizing, const struct settings *settings);
// The time that a batch should take.
double sizing_aim_ms(const struct sizing *sizing, const struct settings *settings);
// After how long a batch that could be smaller is rolled back; 0 if only statement-timeout limits it.
int64_t sizing_cut_off_ms(const struct sizing *sizing, const struct settings *settings);

void sizing_learn(struct sizing *sizing, const struct settings *settings, struct timing timing,
                  int64_t changed);
// A batch of `rows` was cut off, or timed out.
void sizing_shrink(struct sizing *sizing, int64_t rows);
// It took too much memory, of which its time gives no warning, so the size is slow to grow again.
void sizing_cap(struct sizing *sizing, int64_t rows);
// For another tenant, whose rows may all change where only `changed_share` of these did.
struct sizing sizing_pass_on(const struct sizing *sizing, const struct settings *settings,
                             double changed_share);
