// How many stripes a window gets, and how many rows, from figures about the job and the server. No I/O.
//
// A window has two bounds. One stripe of it should take longer than other sessions keep their snapshots, or
// the lane must wait for the pruning of its pages. All of it should stay in the cache and between two
// checkpoints, or each stripe reads and logs its pages again. Where both cannot hold it gets fewer stripes.
#pragma once

#include "window/window.h"

struct geometry_input {
    int64_t fair_rows;            // the lane's share of what is left
    int64_t plain_rows, hot_rows; // of a plain batch, and of one whose updates are heap-only
    double share;                 // of a page's rows that the job changes
    double rows_a_page;           // of those that the lane walks
    int64_t page_modulus;         // that gives each of those a remainder of its own; 0 for even stripes
    double plain_row_ms;

    int64_t snapshot_ms;      // the age of the oldest snapshot that has lately been seen
    int64_t cache_pages;      // for this lane
    int64_t checkpoint_pages; // this lane's part of the WAL between two checkpoints
};

struct geometry {
    struct taper taper; // none if stripes would be slower than plain batches
    struct layout layout;
};

struct geometry geometry_choose(struct geometry_input input);
