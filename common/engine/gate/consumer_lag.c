// How far the connected logical consumers are behind.
#include "engine/gate/signal.h"
#include "util/quantity.h"

// What counts is what has been sent, which stops when the consumer stops reading. What it has confirmed may
// be a minute old, or wait for a change to a table that it follows, and would hold a run with no need.
static const char slowest_sql[] =
    "SELECT slot_name, state IS NULL AS hidden, pg_current_wal_flush_lsn() - sent_lsn AS behind"
    " FROM pg_get_replication_slots() JOIN pg_stat_get_wal_senders() ON pid = active_pid"
    " WHERE slot_type = 'logical' AND (state IS NULL OR sent_lsn IS NOT NULL) ORDER BY sent_lsn LIMIT 1";

static void judge(const struct observation *seen, struct reading *reading) {
    struct scope *scope = seen->scope;
    int64_t behind = rows_integer(seen->rows, 0, "behind");
    int64_t most = seen->settings->max_consumer_lag_bytes;
    if (rows_flag(seen->rows, 0, "hidden"))
        reading->unseen = signal_hidden(scope, "how far logical consumers are behind");
    else if (behind > most)
        reading->reason =
            scope_format(scope, "the consumer of slot \"%s\" is %s behind, over max-consumer-lag %s",
                         rows_text(seen->rows, 0, "slot_name"), quantity_print_bytes(scope, behind),
                         quantity_print_bytes(scope, most));
}

bool gate_consumer_lag(struct gate_call *call, struct hold *hold) {
    static const struct signal signal = {.setting = "max-consumer-lag",
                                         .applies = "SELECT current_setting('wal_level') = 'logical'",
                                         .sql = slowest_sql,
                                         .judge = judge};
    return signal_check(call, &signal, call->run->settings.max_consumer_lag_bytes, hold);
}
