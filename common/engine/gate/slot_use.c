// How near the replication slots are to max_slot_wal_keep_size, past which the server drops them.
#include "engine/gate/signal.h"
#include "util/number.h"
#include "util/quantity.h"

// The server keeps whole segments. inactive_since is missing before PostgreSQL 17.
static const char slots_sql[] =
    "SELECT slot_name, active, safe_wal_size, restart_lsn - '0/0' AS restart,"
    " pg_current_wal_lsn() - '0/0' AS position, keep / segment * segment AS kept,"
    " (extract(epoch FROM clock_timestamp() - (to_jsonb(slot)->>'inactive_since')::timestamptz)"
    "  * 1000)::bigint AS unused_ms"
    " FROM pg_replication_slots slot, pg_size_bytes(current_setting('max_slot_wal_keep_size')) keep,"
    " pg_size_bytes(current_setting('wal_segment_size')) segment"
    " WHERE safe_wal_size IS NOT NULL ORDER BY safe_wal_size, slot_name";

static int64_t spare_bytes(const struct observation *seen, size_t slot) {
    int64_t reserve = rows_integer(seen->rows, slot, "kept") / 100 * (100 - seen->settings->max_slot_percent);
    return rows_integer(seen->rows, slot, "safe_wal_size") - reserve;
}

// Not every server says since when a slot has been unused, and a restart resets that. So the mark is the
// place of the foremost unused slot that is short of room, and its time is when that was first seen.
static void mark_unused(const struct observation *seen, struct reading *reading) {
    for (size_t slot = 0; slot < seen->rows->count; slot++)
        if (!rows_flag(seen->rows, slot, "active") && spare_bytes(seen, slot) <= 0)
            reading->mark = number_most(reading->mark, rows_integer(seen->rows, slot, "restart"));
    reading->mark_ms = seen->now_ms;
    if (reading->mark && reading->mark == seen->previous.mark)
        reading->mark_ms = seen->previous.mark_ms;
}

// One that is past the limit already goes at the next checkpoint, whatever the run does.
static bool is_abandoned(const struct observation *seen, const struct reading *reading, size_t slot) {
    if (rows_flag(seen->rows, slot, "active") || spare_bytes(seen, slot) > 0)
        return false;
    int64_t unused_ms =
        number_most(rows_integer(seen->rows, slot, "unused_ms"), seen->now_ms - reading->mark_ms);
    return unused_ms >= seen->settings->slot_patience_ms ||
           rows_integer(seen->rows, slot, "safe_wal_size") <= 0;
}

static const char *describe(const struct observation *seen, size_t slot) {
    struct scope *scope = seen->scope;
    int64_t left = number_most(rows_integer(seen->rows, slot, "safe_wal_size"), 0);
    const char *reason = scope_format(
        scope, "replication slot \"%s\" is over max-slot-use %d%%, and is lost after another %s of WAL",
        rows_text(seen->rows, slot, "slot_name"), (int)seen->settings->max_slot_percent,
        quantity_print_bytes(scope, left));
    if (rows_flag(seen->rows, slot, "active"))
        return reason;
    return scope_format(scope, "%s; nothing is connected to it, and the run waits at most slot-patience %s",
                        reason, quantity_print_duration(scope, seen->settings->slot_patience_ms));
}

static void judge(const struct observation *seen, struct reading *reading) {
    mark_unused(seen, reading);
    size_t slot = 0;
    for (; slot < seen->rows->count && is_abandoned(seen, reading, slot); slot++)
        reading->warning = scope_format(
            seen->scope, "replication slot \"%s\" is taken for abandoned, and the run may cost it its WAL",
            rows_text(seen->rows, slot, "slot_name"));
    if (slot == seen->rows->count)
        return;
    reading->position = rows_integer(seen->rows, slot, "position");
    reading->spare_bytes = spare_bytes(seen, slot);
    if (reading->spare_bytes <= 0)
        reading->reason = describe(seen, slot);
}

bool gate_slot_use(struct gate_call *call, struct hold *hold) {
    static const struct signal signal = {.setting = "max-slot-use",
                                         .applies =
                                             "SELECT current_setting('max_slot_wal_keep_size') <> '-1'",
                                         .sql = slots_sql,
                                         .judge = judge};
    return signal_check(call, &signal, call->run->settings.max_slot_percent, hold);
}
