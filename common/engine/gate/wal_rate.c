// How fast the server writes WAL. All of it counts, as replicas and the archive must take all of it.
#include "engine/gate/signal.h"
#include "util/number.h"
#include "util/quantity.h"

enum {
    STALE_MS = 60000,       // after so long without a reading, the run was not the one that wrote
    MOST_DEBT_SECONDS = 30, // so that one bulk load does not hold the run for hours afterwards
};

// A token bucket: `spare_bytes` grows at the rate, up to one second's worth, and what is written is taken
// out.
static void judge(const struct observation *seen, struct reading *reading) {
    int64_t rate = seen->settings->max_wal_rate;
    const struct reading *previous = &seen->previous;
    int64_t elapsed_ms = seen->now_ms - seen->previous_ms;
    reading->position = rows_integer(seen->rows, 0, "position");
    if (!previous->position || elapsed_ms > STALE_MS)
        return;
    int64_t earned = rate * elapsed_ms / 1000;
    int64_t written = reading->position - previous->position;
    reading->spare_bytes =
        number_clamp(previous->spare_bytes + earned - written, -MOST_DEBT_SECONDS * rate, rate);
    if (reading->spare_bytes < 0)
        reading->reason =
            scope_format(seen->scope, "the server has written WAL faster than max-wal-rate %s/s",
                         quantity_print_bytes(seen->scope, rate));
}

bool gate_wal_rate(struct gate_call *call, struct hold *hold) {
    static const struct signal signal = {.setting = "max-wal-rate",
                                         .sql = "SELECT pg_current_wal_insert_lsn() - '0/0' AS position",
                                         .judge = judge};
    return signal_check(call, &signal, call->run->settings.max_wal_rate, hold);
}
