// An anti-wraparound vacuum on a table that the run writes. It must finish before the server runs out of
// transaction ids, and each batch gives it more to do.
#include "engine/gate/signal.h"

// The vacuum may be on a partition, or on the TOAST table of one. Autovacuum runs as no user.
static const char vacuum_sql[] =
    "SELECT v.pid, v.relid IS NULL AS hidden, owner.oid::regclass AS name"
    " FROM pg_stat_progress_vacuum v CROSS JOIN pg_stat_get_activity(v.pid) a"
    " LEFT JOIN LATERAL (SELECT oid FROM pg_class WHERE v.relid IN (oid, reltoastrelid)"
    "   AND relkind <> 't' AND a.query LIKE '%(to prevent wraparound)%') owner ON true"
    " WHERE v.datname = current_database() AND (v.relid IS NULL AND a.usesysid IS NULL"
    "   OR EXISTS (SELECT FROM unnest($1::text[]) written WHERE to_regclass(written) = owner.oid"
    "     OR to_regclass(written) IN (SELECT pg_partition_ancestors(owner.oid))))"
    " ORDER BY hidden LIMIT 1";

static void judge(const struct observation *seen, struct reading *reading) {
    if (rows_flag(seen->rows, 0, "hidden"))
        reading->unseen = signal_hidden(seen->scope, "what autovacuum works on");
    else if (seen->rows->count)
        reading->reason = scope_format(
            seen->scope, "an anti-wraparound vacuum is working on %s (process %s); see wraparound-vacuum",
            rows_text(seen->rows, 0, "name"), rows_text(seen->rows, 0, "pid"));
}

bool gate_wraparound(struct gate_call *call, struct hold *hold) {
    static const struct signal signal = {
        .setting = "wraparound-vacuum", .sql = vacuum_sql, .wants_tables = true, .judge = judge};
    return signal_check(call, &signal, call->run->settings.wait_for_vacuum, hold);
}
