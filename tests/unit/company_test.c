// How many slices a batch takes, alone on the server and beside other writers.
#include "store/lanes.h"
#include "support/check.h"

// A stripe of a slice has 500 rows, and there is time for 4,000.
static int64_t slices_taken(int64_t total, uint32_t transactions_a_batch) {
    struct run run = {.settings.lanes = 2, .phase_total = total};
    struct lane lane = {.window.modulus = 19, .pace.sizing = {.limit = 4000, .overhead_batches = 1}};
    for (int i = 0; i < 24; i++)
        window_add_slice(&test_scope, &lane.window, (struct strings){0}, 9500);
    uint32_t xid = UINT32_MAX - 30;
    for (int batch = 0; batch < 20; batch++)
        company_note(&lane.pace.company, xid += transactions_a_batch, run.settings.lanes);
    lane.pace = pace_from_json(&test_scope, pace_to_json(&test_scope, &lane.pace));
    int64_t more_slices;
    cr_assert(lane_takes_whole_slices(&run, &lane, &more_slices));
    return 1 + more_slices;
}

Test(company, only_beside_other_writers_does_a_small_table_get_small_batches) {
    cr_expect_eq(slices_taken(600000, 2), 8);
    cr_expect_eq(slices_taken(375000, 10), 3);
    cr_expect_eq(slices_taken(10000, 10), 1);
    cr_expect_eq(slices_taken(60000000, 10), 8);
    cr_expect_eq(slices_taken(0, 10), 8);
}
