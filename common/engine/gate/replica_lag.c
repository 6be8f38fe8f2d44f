// How far the physical replicas are behind.
#include "engine/gate/signal.h"
#include "util/number.h"
#include "util/quantity.h"

// A logical consumer serves no reads, and pg_receivewal replays nothing, so neither counts. Nor does Neon's
// walproposer, which reports as replayed what its storage has uploaded, every ten minutes.
static const char slowest_sql[] =
    "SELECT pid, state IS NULL AS hidden, replay_lsn - '0/0' AS replayed,"
    " pg_current_wal_flush_lsn() - '0/0' AS written, (extract(epoch FROM replay_lag) * 1000)::bigint AS lag_ms"
    " FROM pg_stat_get_wal_senders() sender WHERE (state IS NULL OR replay_lsn IS NOT NULL)"
    " AND NOT EXISTS (SELECT FROM pg_get_replication_slots() WHERE active_pid = pid AND slot_type = 'logical')"
    " AND NOT EXISTS (SELECT FROM pg_stat_get_activity(sender.pid) WHERE application_name = 'walproposer')"
    " ORDER BY replay_lsn LIMIT 1";

// replay_lag stands still while replay does, so the age of a mark that has not been reached counts as well.
// The mark is a place in the WAL, and moves on once the replicas have passed it.
static int64_t measure_lag_ms(const struct observation *seen, struct reading *reading) {
    int64_t replayed = rows_integer(seen->rows, 0, "replayed");
    int64_t written = rows_integer(seen->rows, 0, "written");
    reading->mark = seen->previous.mark;
    reading->mark_ms = seen->previous.mark_ms;
    if (replayed >= reading->mark || reading->mark > written) {
        reading->mark = written;
        reading->mark_ms = seen->now_ms;
    }
    if (replayed >= written)
        return 0;
    return number_most(seen->now_ms - reading->mark_ms, rows_integer(seen->rows, 0, "lag_ms"));
}

static void judge(const struct observation *seen, struct reading *reading) {
    struct scope *scope = seen->scope;
    int64_t most_ms = seen->settings->max_lag_ms;
    if (rows_flag(seen->rows, 0, "hidden")) {
        reading->unseen = signal_hidden(scope, "how far the replicas are behind");
        return;
    }
    reading->valid_ms = number_least(reading->valid_ms, most_ms);
    int64_t lag_ms = measure_lag_ms(seen, reading);
    if (lag_ms <= most_ms)
        return;
    if (lag_ms >= 1000)
        lag_ms -= lag_ms % 1000;
    reading->reason = scope_format(scope, "replica lag is %s, over max-lag %s (WAL sender %s)",
                                   quantity_print_duration(scope, lag_ms),
                                   quantity_print_duration(scope, most_ms), rows_text(seen->rows, 0, "pid"));
}

bool gate_replica_lag(struct gate_call *call, struct hold *hold) {
    static const struct signal signal = {.setting = "max-lag", .sql = slowest_sql, .judge = judge};
    return signal_check(call, &signal, call->run->settings.max_lag_ms, hold);
}
