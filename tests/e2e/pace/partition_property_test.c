// For random keys, settings and meddling, the batches partition the table and the counters are exact.
// PROPERTY_SEED and PROPERTY_ROUNDS choose other rounds; a failure names its seed.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/limit.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(partition_property);

enum {
    DEFAULT_ROUNDS = 8
};

static unsigned state;

static int pick(int count) {
    return rand_r(&state) % count;
}

#define PICK(...) pick_word(WORDS(__VA_ARGS__))

static const char *pick_word(const char *const *words) {
    int count = 1;
    while (words[count])
        count++;
    return words[pick(count)];
}

// An expression that is different for each bigint `value`.
static const char *random_key(const char *value) {
    return formatted("(SELECT %s FROM (SELECT %s AS v) given)",
                     PICK("v", "v::int * -33", "v * 4000000000000", "v / 7.0", "v / 3::float8",
                          "md5(v::text)::uuid", "translate(v::text, '01234', 'aAäB ') COLLATE \"en-x-icu\"",
                          "int8send(v)", "to_timestamp(v * 1000.001)", "v * interval '1 hour'",
                          "'128.0.0.0'::inet + v", "ARRAY[v % 5, v]"),
                     value);
}

// Keys have gaps of every size. Without `unique`, they have ties too.
static int create_table(bool unique, int bad_in) {
    int rows = (int)number_in(PICK("1", "40", "700", "1500", "3000")) + pick(50);
    bool composite = pick(3) == 0;
    const char *key = composite ? "a, b" : "b";
    db_exec(formatted(
        "SELECT setseed(%d / 1e6); DROP TABLE IF EXISTS t; CREATE TABLE t AS"
        " SELECT %s AS a, %s AS b, 0 AS n, 0::bigint AS batch,"
        " CASE WHEN i %% %d = 7 THEN 'x' ELSE '1' END AS step, repeat('x', 100) AS filler"
        " FROM (SELECT i, sum(%d + floor(exp(random() ^ 8 * 7))::int - 1) OVER (ORDER BY i) - 500 AS at"
        "       FROM generate_series(1, %d) i) places ORDER BY %s",
        pick(1000000), random_key("(at / 900)::bigint"), random_key("at"), bad_in, unique, rows,
        PICK("i", "i DESC", "random()")));
    db_exec(formatted(unique ? "ALTER TABLE t ADD PRIMARY KEY (%s)" : "CREATE INDEX ON t (%s)", key));
    write_job("bump", formatted("-- @table t\n-- @key %s\n"
                                "UPDATE t SET n = n + step::int, batch = txid_current() WHERE :batch",
                                key));
    return rows;
}

// A size that makes from a few batches to sixty.
static int random_size(int rows) {
    return 1 + rows / (3 + pick(58));
}

static const char *random_lanes(void) {
    return formatted("lanes=%d", 1 + pick(5));
}

static const char *random_stripes(void) {
    return PICK("stripes=auto", "stripes=auto", "stripes=off");
}

// Any of these may find that the run has ended.
static void meddle(int most_rows) {
    for (int left = pick(4); left > 0; left--) {
        if (pick(3)) {
            backfillctl("set", "bump", random_lanes(), random_stripes(),
                        formatted("batch-size=%d", most_rows - pick(most_rows) / 2));
        } else {
            backfillctl("cancel", "bump");
            backfillctl("retry", "bump");
        }
    }
}

static void play_round(void) {
    bool unique = pick(3) > 0;
    bool fixed = pick(4) > 0;
    int rows = create_table(unique, pick(3) ? 1 : 400);
    int size = random_size(rows);
    assert_exit(enqueue("bump", "--again", "--on-error=skip", PICK("--sleep=none", "--sleep=20ms"),
                        formatted("--%s", random_lanes()), formatted("--%s", random_stripes()),
                        fixed ? formatted("--batch-size=%d", size) : "--batch-time=2ms"),
                0);
    meddle(size);
    if (backfillctl("wait", "bump").code != 0) {
        int64_t left = db_number("SELECT count(*) FROM t WHERE n <> 1");
        assert_text(bump_tally(), formatted("partial, %d scanned, %d changed, %d skipped", rows,
                                            rows - (int)left, (int)left));
        db_exec("UPDATE t SET step = '1' WHERE step <> '1'");
        assert_exit(backfillctl("retry", "bump"), 0);
        assert_exit(backfillctl("wait", "bump"), 0);
    }
    assert_bumped("t");
    if (fixed)
        assert_status("bump", "batches", db_value("SELECT count(DISTINCT batch) FROM t"));
    if (fixed && unique)
        cr_assert_leq(db_number("SELECT count(*) FROM t GROUP BY batch ORDER BY 1 DESC LIMIT 1"), size);
}

Test(partition_property, holds_for_each_seed) {
    db_exec("CREATE COLLATION public.\"en-x-icu\" FROM \"C\""); // for a server without ICU
    start_worker("--concurrency", "3");
    start_worker("--concurrency", "2");
    const char *log = log_path("seeds");
    unsigned first = (unsigned)variable_number("PROPERTY_SEED", 1);
    for (unsigned seed = first; seed < first + variable_number("PROPERTY_ROUNDS", DEFAULT_ROUNDS); seed++) {
        limit_test_to(AWAIT_MS / 1000);
        write_file(log, formatted("PROPERTY_SEED=%u\n", seed));
        state = seed;
        play_round();
    }
}
