#include "store/pause.h"

const char *pause_flag(struct scope *scope, const char *job, const char *run) {
    if (run)
        return scope_format(scope, "paused-run:%s", run);
    return job ? scope_format(scope, "paused:%s", job) : "paused";
}

const struct pause *pauses_find(struct pauses pauses, const char *flag) {
    for (size_t i = 0; i < pauses.count; i++)
        if (text_equal(pauses.items[i].flag, flag))
            return &pauses.items[i];
    return NULL;
}

struct pauses pauses_holding(struct scope *scope, struct pauses pauses, const char *job, const char *run) {
    const char *const flags[] = {pause_flag(scope, NULL, NULL), pause_flag(scope, job, NULL),
                                 pause_flag(scope, NULL, run)};
    struct pauses holding = {0};
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        const struct pause *pause = pauses_find(pauses, flags[i]);
        if (pause)
            *SCOPE_PUSH(scope, holding.items, holding.count) = *pause;
    }
    return holding;
}

// The counter follows the clock, so that no value is used twice, even after a failover has undone some.
// The OID tells apart databases that were copied from one template.
static const char read_sql[] =
    "SELECT identity || ':' || (SELECT oid FROM pg_database WHERE datname = current_database()) AS identity,"
    " counter, greatest(counter + 1, (extract(epoch FROM clock_timestamp()) * 1e6)::bigint) AS next_counter,"
    " flag, pauses.flag IS NOT NULL AND coalesce(until > statement_timestamp(), true) AS holds,"
    " ceil(extract(epoch FROM until - statement_timestamp()) * 1000)::bigint AS remaining_ms"
    " FROM {schema}.pause_counter, (SELECT 'paused' AS flag UNION SELECT flag FROM {schema}.pauses"
    "   UNION SELECT unnest(ARRAY['paused:' || job, 'paused-run:' || id]) FROM {schema}.runs WHERE active) relevant"
    " LEFT JOIN {schema}.pauses USING (flag) ORDER BY flag";

bool pause_record_read(struct scope *scope, struct pg *pg, bool lock, struct pause_record *out) {
    if (lock)
        pg_later(scope, pg, "SELECT FROM {schema}.pause_counter FOR UPDATE");
    const struct rows *rows = pg_query(scope, pg, read_sql);
    if (!rows)
        return false;
    *out = (struct pause_record){.identity = rows_text(rows, 0, "identity"),
                                 .counter = rows_text(rows, 0, "counter"),
                                 .next_counter = rows_text(rows, 0, "next_counter")};
    for (size_t i = 0; i < rows->count; i++) {
        const char *flag = rows_text(rows, i, "flag");
        strings_add(scope, &out->relevant, flag);
        if (rows_flag(rows, i, "holds"))
            *SCOPE_PUSH(scope, out->pauses.items, out->pauses.count) =
                (struct pause){flag, rows_integer(rows, i, "remaining_ms")};
    }
    return true;
}

void pause_record_write(struct scope *scope, struct pg *pg, const struct pause_record *record,
                        struct pauses pauses) {
    struct strings flags = {0};
    struct strings remaining_ms = {0};
    for (size_t i = 0; i < pauses.count; i++) {
        strings_add(scope, &flags, pauses.items[i].flag);
        strings_add(scope, &remaining_ms, sql_integer(scope, pauses.items[i].remaining_ms));
    }
    pg_later(scope, pg, "DELETE FROM {schema}.pauses WHERE flag <> ALL ($1::text[])",
             sql_array(scope, flags));
    pg_later(scope, pg,
             "INSERT INTO {schema}.pauses (flag, until)"
             " SELECT flag, clock_timestamp() + nullif(ms, 0) * interval '1 ms'"
             " FROM unnest($1::text[], $2::bigint[]) given (flag, ms)"
             " ON CONFLICT (flag) DO UPDATE SET until = excluded.until",
             sql_array(scope, flags), sql_array(scope, remaining_ms));
    pg_later(scope, pg, "UPDATE {schema}.pause_counter SET counter = $1", record->next_counter);
}
