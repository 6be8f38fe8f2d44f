#include "pace/company.h"

#include "util/number.h"

enum {
    RECENT_BATCHES = 8,
    // Another lane may be quicker than this one, and takes a transaction for each turn.
    OWN_TRANSACTIONS_A_LANE = 2,
    // A batch holds half of its rows on average, so one scattered write in twice as many waits.
    ROWS_TO_A_HELD_ONE = 125,
};

void company_note(struct company *company, int64_t xid, int64_t lanes) {
    uint32_t begun = (uint32_t)(xid - company->xid);
    if (company->xid)
        company->share += ((begun > OWN_TRANSACTIONS_A_LANE * lanes) - company->share) / RECENT_BATCHES;
    company->xid = xid;
    company->lanes = lanes;
}

int64_t company_most_rows(const struct company *company, int64_t total) {
    if (company->share < 0.5 || !total)
        return INT64_MAX;
    return total / (ROWS_TO_A_HELD_ONE * number_most(company->lanes, 1));
}
