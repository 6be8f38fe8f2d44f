// How far the physical replicas are behind.
#include "engine/gate/gate.h"
#include "util/number.h"
#include "util/quantity.h"

// A logical consumer serves no reads, and pg_receivewal replays nothing, so neither counts.
static const char slowest_sql[] =
    "SELECT pid, state IS NULL AS hidden, replay_lsn - '0/0' AS replayed,"
    " pg_current_wal_flush_lsn() - '0/0' AS written,"
    " (extract(epoch FROM replay_lag) * 1000)::bigint AS lag_ms,"
    " (extract(epoch FROM clock_timestamp()) * 1000)::bigint AS now_ms"
    " FROM pg_stat_get_wal_senders() WHERE (state IS NULL OR replay_lsn IS NOT NULL)"
    " AND NOT EXISTS (SELECT FROM pg_get_replication_slots() WHERE active_pid = pid AND slot_type = 'logical')"
    " ORDER BY replay_lsn LIMIT 1";

// replay_lag stands still while replay does, so the age of a mark that has not been reached counts as well.
// The mark moves on once the replicas have passed it.
static int64_t measure_lag_ms(const struct rows *slowest, struct pace *pace) {
    int64_t replayed = rows_integer(slowest, 0, "replayed");
    int64_t written = rows_integer(slowest, 0, "written");
    int64_t now_ms = rows_integer(slowest, 0, "now_ms");
    if (replayed >= pace->mark_position || pace->mark_position > written) {
        pace->mark_position = written;
        pace->mark_ms = now_ms;
    }
    if (replayed >= written)
        return 0;
    return number_most(now_ms - pace->mark_ms, rows_integer(slowest, 0, "lag_ms"));
}

bool gate_replica_lag(struct gate_call *call, struct hold *hold) {
    struct scope *scope = call->scope;
    int64_t most_ms = call->run->settings.max_lag_ms;
    if (!most_ms)
        return true;
    const struct rows *slowest = pg_query(scope, call->pg, slowest_sql);
    if (!slowest)
        return false;
    if (rows_flag(slowest, 0, "hidden")) {
        call->warning = "max-lag cannot hold this run, as the role cannot see how far the replicas are "
                        "behind; grant it pg_read_all_stats";
        return true;
    }
    int64_t lag_ms = measure_lag_ms(slowest, &call->lane->pace);
    if (lag_ms <= most_ms)
        return true;
    if (lag_ms >= 1000)
        lag_ms -= lag_ms % 1000;
    *hold = hold_throttled(scope_format(
        scope, "replica lag is %s, over max-lag %s (WAL sender %s)", quantity_print_duration(scope, lag_ms),
        quantity_print_duration(scope, most_ms), rows_text(slowest, 0, "pid")));
    return true;
}
