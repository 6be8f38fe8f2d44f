#include "engine/lag.h"

#include "util/quantity.h"

// A logical consumer serves no reads, and pg_receivewal replays nothing, so neither counts.
const struct rows *lag_ask(struct scope *scope, struct pg *pg) {
    return pg_later(scope, pg,
                    "SELECT pid, state IS NULL AS hidden, replay_lsn - '0/0' AS replayed,"
                    " pg_current_wal_flush_lsn() - '0/0' AS written,"
                    " (extract(epoch FROM replay_lag) * 1000)::bigint AS lag_ms,"
                    " (extract(epoch FROM clock_timestamp()) * 1000)::bigint AS now_ms"
                    " FROM pg_stat_get_wal_senders() WHERE (state IS NULL OR replay_lsn IS NOT NULL)"
                    " AND NOT EXISTS (SELECT FROM pg_get_replication_slots()"
                    "                 WHERE active_pid = pid AND slot_type = 'logical')"
                    " ORDER BY replay_lsn");
}

// replay_lag stands still while replay does, so the age of a mark that has not been reached counts as well.
struct lag lag_judge(const struct rows *answer, struct pace *pace) {
    struct lag lag = {.hidden = rows_flag(answer, 0, "hidden"), .sender = rows_text(answer, 0, "pid")};
    int64_t replayed = rows_integer(answer, 0, "replayed");
    int64_t written = rows_integer(answer, 0, "written");
    int64_t now_ms = rows_integer(answer, 0, "now_ms");
    if (lag.hidden || replayed >= pace->mark_position || pace->mark_position > written) {
        pace->mark_position = lag.hidden ? 0 : written;
        pace->mark_ms = now_ms;
    }
    if (lag.hidden || replayed >= written)
        return lag;
    int64_t reported_ms = rows_integer(answer, 0, "lag_ms");
    lag.behind_ms = now_ms - pace->mark_ms > reported_ms ? now_ms - pace->mark_ms : reported_ms;
    return lag;
}

const char *lag_objection(struct scope *scope, struct lag lag, int64_t most_ms) {
    if (!most_ms || lag.behind_ms <= most_ms)
        return NULL;
    int64_t shown_ms = lag.behind_ms < 1000 ? lag.behind_ms : lag.behind_ms / 1000 * 1000;
    return scope_format(scope, "replica lag is %s, over max-lag %s (WAL sender %s)",
                        quantity_print_duration(scope, shown_ms), quantity_print_duration(scope, most_ms),
                        lag.sender);
}
