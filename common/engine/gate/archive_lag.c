// How much WAL waits for the archiver.
#include "engine/gate/signal.h"
#include "util/quantity.h"

static const char backlog_sql[] =
    "SELECT count(*) * pg_size_bytes(current_setting('wal_segment_size')) AS waiting,"
    " (SELECT last_failed_time > coalesce(last_archived_time, '-infinity') FROM pg_stat_archiver) AS failing"
    " FROM pg_ls_archive_statusdir() WHERE name ~ '^[0-9A-F]{24}[.]ready$'";

// Any role may see which segment the archiver has failed on, and all WAL from there on waits.
static const char failure_sql[] =
    "SELECT true AS failing, floor((pg_current_wal_lsn() - '0/0') / segment) * segment"
    " - ('x' || substr(last_failed_wal, 9, 8))::bit(32)::bigint * 4294967296"
    " - ('x' || substr(last_failed_wal, 17, 8))::bit(32)::bigint * segment AS waiting"
    " FROM pg_stat_archiver, pg_size_bytes(current_setting('wal_segment_size')) segment"
    " WHERE last_failed_time > coalesce(last_archived_time, '-infinity') AND last_failed_wal ~ '^[0-9A-F]{24}$'";

#define ARCHIVES "SELECT current_setting('archive_mode') <> 'off' AND "
#define MAY_LIST "has_function_privilege('pg_ls_archive_statusdir()', 'EXECUTE')"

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

static void judge_failure(const struct observation *seen, struct reading *reading) {
    judge(seen, reading);
    if (!reading->reason)
        reading->unseen = signal_hidden(seen->scope, "how much WAL waits while the archiver is only slow");
}

bool gate_archive_lag(struct gate_call *call, struct hold *hold) {
    static const struct signal backlog = {
        .setting = "max-archive-lag", .applies = ARCHIVES MAY_LIST, .sql = backlog_sql, .judge = judge};
    static const struct signal failure = {.setting = "max-archive-lag",
                                          .variant = "failure",
                                          .applies = ARCHIVES "NOT " MAY_LIST,
                                          .sql = failure_sql,
                                          .judge = judge_failure};
    int64_t limit = call->run->settings.max_archive_lag_bytes;
    return signal_check(call, &backlog, limit, hold) && signal_check(call, &failure, limit, hold);
}
