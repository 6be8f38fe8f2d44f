// Our recurring statements are prepared where that is safe, and nothing depends on it.
#include "pg/pg.h"

#include "support/fixture.h"

SUITE_WITH_SERVERS(prepared);

enum {
    OFTEN = 20
};

static struct pg *pg;

static const struct rows *read_row(void) {
    scope_clear_error(&test_scope);
    return pg_query(&test_scope, pg, "SELECT * FROM t WHERE id = $1", "1");
}

static void connect_to(const char *url) {
    db_exec("CREATE TABLE t AS SELECT 1 AS id");
    pg = pg_new(url, "backfill");
}

static void read_often(void) {
    for (int i = 0; i < OFTEN; i++)
        cr_assert_not_null(read_row(), "%s", test_scope.error.message);
}

static const char *count_prepared(void) {
    return rows_first(pg_query(&test_scope, pg, "SELECT count(*) FROM pg_prepared_statements"));
}

Test(prepared, once_on_a_direct_connection_even_after_round_trips_that_failed) {
    connect_to(fixture.postgres->url);
    for (int i = 0; i < OFTEN; i++) {
        pg_later(&test_scope, pg, "SELECT 1 / 0");
        cr_assert_null(read_row());
        assert_text(test_scope.error.sqlstate, "22012");
    }
    read_often();
    assert_text(count_prepared(), "1");
    pg_free(pg);
}

Test(prepared, never_behind_a_pooler) {
    connect_to(postgres_start_pgbouncer(fixture.postgres, 1));
    read_often();
    assert_text(count_prepared(), "0");
    pg_free(pg);
}

Test(prepared, no_more_once_one_has_gone_bad) {
    for (const char **change = WORDS("DEALLOCATE ALL", "ALTER TABLE t ADD n int"); *change; change++) {
        connect_to(fixture.postgres->url);
        read_often();
        cr_assert_not_null(pg_query(&test_scope, pg, *change));
        cr_assert_null(read_row());
        cr_assert_eq(test_scope.error.kind, ERROR_OUTAGE);
        read_often();
        assert_text(count_prepared(), "0");
        pg_free(pg);
        db_exec("DROP TABLE t");
    }
}
