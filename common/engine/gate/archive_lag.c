// How much WAL waits for the archiver.
#include "engine/gate/signal.h"
#include "util/quantity.h"

static const char backlog_sql[] =
    "SELECT count(*) * pg_size_bytes(current_setting('wal_segment_size')) AS waiting,"
    " (SELECT last_failed_time > coalesce(last_archived_time, '-infinity') FROM pg_stat_archiver) AS failing"
    " FROM pg_ls_archive_statusdir() WHERE name ~ '^[0-9A-F]{24}[.]ready$'";

static void judge(const struct observation *seen, struct reading *reading) {
    struct scope *scope = seen->scope;
    int64_t waiting = rows_integer(seen->rows, 0, "waiting");
    int64_t most = seen->settings->max_archive_lag_bytes;
    if (waiting <= most)
        return;
    reading->reason = scope_format(scope, "%s of WAL waits to be archived, over max-archive-lag %s",
                                   quantity_print_bytes(scope, waiting), quantity_print_bytes(scope, most));
    if (rows_flag(seen->rows, 0, "failing"))
        reading->reason = scope_format(scope, "%s; the archiver's last attempt failed", reading->reason);
}

bool gate_archive_lag(struct gate_call *call, struct hold *hold) {
    static const struct signal signal = {.setting = "max-archive-lag",
                                         .applies = "SELECT current_setting('archive_mode') <> 'off'",
                                         .sql = backlog_sql,
                                         .judge = judge};
    return signal_check(call, &signal, call->run->settings.max_archive_lag_bytes, hold);
}
