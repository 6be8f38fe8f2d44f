// Whether a lane has the server to itself, and how much of a table it may hold if not. No I/O.
//
// A write that meets a batch's row waits for the batch's end. In a small table, batches of the usual size
// would hold up more than one write in a hundred.
#pragma once

#include <stdint.h>

struct company {
    int64_t xid;   // of the lane's last batch
    int64_t lanes; // that were at work then
    double share;  // of its recent batches, between which others began writing transactions
};

// For each batch, with the number of its transaction.
void company_note(struct company *company, int64_t xid, int64_t lanes);
// The most rows that the lane should hold of `total`, which is 0 if there is no telling.
int64_t company_most_rows(const struct company *company, int64_t total);
