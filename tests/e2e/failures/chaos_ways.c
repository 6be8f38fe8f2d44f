#include "chaos_ways.h"

#include "support/release.h"

#define SOME_LANE(condition) "SELECT count(*) > 0 FROM backfill.lanes WHERE state = 'open' AND " condition
#define STRIPED SOME_LANE("(\"window\"->>'modulus')::int > 1")
#define ROWS_ARE_STORED                                                                                      \
    "SELECT count(*) > 0 FROM pg_tables WHERE schemaname = 'backfill' AND tablename ~ (SELECT id FROM backfill.runs ORDER BY number DESC LIMIT 1)"

// Where a job reads n and then writes it, only the engine keeps it from overwriting the application.
const struct way ways[] = {
    {
        .name = "table_job",
        .sql =
            "-- @table counters\n"
            "UPDATE counters SET n = n + step FROM steps WHERE steps.account = counters.account AND :batch",
        .sign = STRIPED,
    },
    {
        .name = "merged_stripes",
        .sql = "UPDATE counters SET n = n + 1",
        .slow_reader_cue = SOME_LANE("(\"window\"->>'stripe')::int > 0"),
        .sign = SOME_LANE("\"window\" ? 'merged'"),
    },
    {
        .name = "sized_by_time",
        .sql = "-- @batch-time 10ms\n-- @max-rate 2000\nUPDATE counters SET n = n + 1",
        .sizes_itself = true,
    },
    {
        .name = "tapered_stripes",
        .sql = "-- @max-rate 600\nUPDATE counters SET n = n + 1",
        .sizes_itself = true,
        .sign = SOME_LANE("\"window\" ? 'stripe_ends'"),
    },
    {
        .name = "two_tables",
        .sql = "-- @table counters\n"
               "UPDATE counters SET n = n + 1 WHERE :batch;\n"
               "UPDATE mirrors SET n = seen.n + 1\n"
               "FROM (SELECT id, mirrors.n FROM mirrors JOIN counters USING (id) WHERE :batch) seen\n"
               "WHERE mirrors.id = seen.id",
        .counts_first_table = true,
        .tables = {"counters", "mirrors"},
    },
    {
        .name = "partitions",
        .sql = "-- @table counters\n-- @undo\nUPDATE counters SET n = n + 1 WHERE :batch",
        .key_type = "text",
        .partitioned = true,
    },
    {
        .name = "plain_steps",
        .sql = "UPDATE counters SET n = n + 1;\n"
               "UPDATE mirrors SET n = n + ranked.step\n"
               "FROM (SELECT id, sign(row_number() OVER (ORDER BY account)) AS step FROM mirrors) ranked\n"
               "WHERE ranked.id = mirrors.id",
        .tables = {"counters", "mirrors"},
        .sign = ROWS_ARE_STORED,
    },
    {
        .name = "query_job",
        .sql =
            "-- @key id\n-- @query\nSELECT id, n FROM counters;\n"
            "-- @update\nUPDATE counters SET n = seen.n + 1 FROM :rows AS seen WHERE counters.id = seen.id",
        .sign = STRIPED,
    },
    {
        .name = "snapshot",
        .sql = "-- @snapshot\n-- @key id\n-- @query\nSELECT id FROM counters;\n"
               "-- @update\nUPDATE counters SET n = n + 1 WHERE id = ANY(:keys)",
        .sign = ROWS_ARE_STORED,
    },
    {
        .name = "tenants",
        .sql = "-- @table counters\n-- @tenants\nSELECT account FROM steps;\n"
               "-- @update\nUPDATE counters SET n = n + 1 WHERE account = :account AND :batch",
        .preparation = "CREATE INDEX ON counters (account, id)",
        .sign = SOME_LANE("tenant IS NOT NULL"),
    },
    {
        .name = "csv_input",
        .sql = "-- @input file (id int PRIMARY KEY, step int)\n"
               "UPDATE counters SET n = n + file.step FROM file WHERE file.id = counters.id",
        .csv = "SELECT 'id,step' UNION ALL SELECT id || ',1' FROM counters",
        .sign = ROWS_ARE_STORED,
    },
    {
        .name = "schemas",
        .sql = "-- @schemas\nSELECT nspname FROM pg_namespace WHERE nspname LIKE 'shop_%';\n"
               "-- @update\nUPDATE counters SET n = n + 1",
        .tables = {"shop_1.counters", "shop_2.counters", "shop_3.counters"},
        .sign = SOME_LANE("tenant IS NOT NULL"),
    },
    {
        .name = "physical_order",
        .sql = "UPDATE counters SET n = n + 1",
        .key_type = "uuid",
        .sign = SOME_LANE("\"window\" ? 'list'"),
    },
    {
        .name = "index_rebuild",
        .sql = "-- @indexes rebuild\nUPDATE counters SET n = n + 1",
        .preparation =
            "CREATE INDEX by_n ON counters (n); CREATE INDEX slow ON counters (slow_to_index(number, n))",
        .sign = "SELECT to_regclass('by_n') IS NULL",
        .outcome =
            "SELECT count(*) = 3 AND bool_and(indisvalid) FROM pg_index WHERE indrelid = 'counters'::regclass",
    },
    {
        .name = "read_then_bump_c",
        .c_source = "read_then_bump_c.c",
        .sign = SOME_LANE("lane > 0"),
    },
    {
        .name = "bump_c",
        .c_source = "bump_c.c",
        .opaque = true,
    },
};
const size_t way_count = COUNT_OF(ways);
