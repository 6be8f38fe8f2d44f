// What planning chooses, what it costs, and what it leaves in the server's log.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_planning);

Test(plain_planning, an_insert_walks_the_side_that_bounds_a_batch) {
    static const char *const sources[] = {
        "SELECT o.* FROM users u JOIN orders o ON o.user_id = u.id",
        "SELECT o.* FROM orders o JOIN users u ON o.user_id = u.id",
        "SELECT o.* FROM users u, orders o WHERE u.id = user_id AND team > 0",
        "((SELECT o.* FROM users u JOIN orders o ON o.user_id = u.id))",
        "(id, cents) (SELECT id, cents FROM orders)",
    };
    plain_create_shop(20);
    db_exec("UPDATE orders SET user_id = 1");
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        db_exec("TRUNCATE archive");
        const char *said = plain_compare(formatted("INSERT INTO archive %s", sources[i]));
        assert_contains(said, "walks orders");
        assert_lacks(said, "computed once");
        assert_db("SELECT count(*) FROM archive GROUP BY xmin::text ORDER BY 1 DESC LIMIT 1", "7");
    }
}

// A query tree spells a constant as its bytes: "zzz" is 122 122 122, and 2054847098 is four of those.
Test(plain_planning, no_literal_reaches_the_servers_log) {
    plain_create_shop(20);
    for (
        const char **sql = WORDS(
            "UPDATE users SET name = 'zzz1', n = 2054847098",
            "UPDATE users SET name = $$zzz2$$ || (SELECT max(name) FROM users WHERE name NOT IN (E'zzz3', text 'zzz4'))",
            "SET app.key = 'zzz5'; INSERT INTO rates SELECT 'zzz6', count(*) FROM orders",
            "-- @arg key text = 'zzz7'\nUPDATE users SET name = :key",
            "-- @table users\nUPDATE users SET name = U&'zzz8' WHERE :batch;\n-- @verify\nSELECT id FROM users WHERE name <> 'zzz8'",
            "-- @query\nSELECT id FROM users WHERE name <> 'zzz9';\n-- @each\nUPDATE users SET name = 'zzz0' WHERE id = :id");
        *sql; sql++)
        assert_exit(enqueue("-c", *sql, "--inline"), 0);
    const char *log = child_log(fixture.postgres->child);
    assert_contains(log, "{QUERY");
    for (const char **trace = WORDS("zzz", "122 122 122", "2054847098"); *trace; trace++)
        cr_assert_not(contains(log, *trace), "%.300s", strstr(log, *trace));
}

struct work {
    int64_t statements, pages;
};

static struct work work_of_planning(int partitions) {
    db_exec(formatted(
        "CREATE TABLE days_%d (id int PRIMARY KEY, n int) PARTITION BY RANGE (id); DO $$BEGIN FOR i IN 1 .. %d LOOP"
        " EXECUTE format('CREATE TABLE day_%d_%%s PARTITION OF days_%d FOR VALUES FROM (%%1$s) TO (%%s)', i, i + 1);"
        " END LOOP; END$$; ANALYZE pg_class, pg_inherits, pg_index, pg_attribute, pg_constraint",
        partitions, partitions, partitions, partitions));
    db_exec("SELECT pg_stat_statements_reset()");
    assert_exit(enqueue("-c", formatted("UPDATE days_%d SET n = 1", partitions)), 0);
    return (struct work){db_number("SELECT sum(calls) FROM pg_stat_statements"),
                         db_number("SELECT sum(shared_blks_hit + shared_blks_read) FROM pg_stat_statements")};
}

Test(plain_planning, grows_no_faster_than_the_partitions) {
    db_exec("ALTER SYSTEM SET shared_preload_libraries = pg_stat_statements");
    postgres_restart(fixture.postgres, STOP_FAST);
    db_exec("CREATE EXTENSION pg_stat_statements");
    db_exec(backfillctl("schema").out);
    struct work few = work_of_planning(50);
    struct work many = work_of_planning(400);
    cr_assert_leq(many.statements, few.statements, "%d statements, and then %d", (int)few.statements,
                  (int)many.statements);
    cr_assert_leq(many.pages, 12 * few.pages, "%d pages, and then %d", (int)few.pages, (int)many.pages);
}
