// With no worker, no Redis and no job file.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>
#include <sys/stat.h>

SUITE_WITH_SERVERS(no_workers);

#define ENQUEUE_BUMP "SELECT backfill.enqueue('add_one', 'UPDATE counters SET n = n + 1');"
#define ENQUEUE_TRIPLE "SELECT backfill.enqueue('triple', 'UPDATE counters SET n = n * 3');"

static void prepare_migrations(void) {
    counters_create(300);
    db_exec(backfillctl("schema").out);
    db_exec("SET backfill.inline_rows = -1");
    redis_server_stop(fixture.redis);
    setenv("BACKFILL_JOBS", "absent", 1);
}

Test(no_workers, inline_finishes_a_migrations_run_after_those_that_it_waits_for) {
    prepare_migrations();
    assert_refused(enqueue("triple", "--inline"), 2, "triple");
    db_exec(ENQUEUE_BUMP ENQUEUE_TRIPLE "SELECT backfill.enqueue('later', 'UPDATE counters SET n = -n')");
    assert_contains(status_field("triple", "reason"), "comes after add_one");
    assert_text(json_get_text(output_json(enqueue("triple", "--inline", "--json")), "job"), "triple");
    assert_text(counter_values("counters"), "3");
    assert_exit(enqueue("triple", "--inline"), 0);
    assert_text(counter_values("counters"), "3");
    assert_status("later", "active", "true");
    assert_refused(enqueue("triple", "--inline", "--again"), 2, "triple");
}

Test(no_workers, all_finishes_every_migrations_run_and_does_not_pass_over_a_failed_one) {
    prepare_migrations();
    assert_refused(enqueue("--all", "--inline"), 2, "cannot read the jobs folder");
    db_exec("ALTER TABLE counters ADD CONSTRAINT small CHECK (n < 3);" ENQUEUE_BUMP ENQUEUE_TRIPLE);
    db_exec("SELECT backfill.enqueue('last', 'UPDATE counters SET n = n - 1')");
    assert_exit(enqueue("--all", "--inline"), 1);
    assert_exit(enqueue("--all", "--inline"), 1);
    assert_text(counter_values("counters"), "1");
    db_exec("ALTER TABLE counters DROP CONSTRAINT small");
    assert_exit(backfillctl("retry", "triple", "--inline"), 0);
    // This one comes after the migration's run, though the folder's jobs are listed first.
    write_job("002_square", "UPDATE counters SET n = n * n");
    remove(formatted("%s/bump.sql", fixture.jobs_folder));
    assert_exit(enqueue("--all", "--inline", "--jobs", fixture.jobs_folder), 0);
    assert_text(counter_values("counters"), "4");
}

Test(no_workers, a_gate_in_the_transaction_of_its_enqueue_says_what_will_help) {
    prepare_migrations();
    const char *url = fixture.postgres->url;
    const char *gate = "SELECT backfill.ensure_succeeded('add_one')";
    struct outcome together =
        child_run("psql", url, "-c", formatted("SET backfill.inline_rows = -1;" ENQUEUE_BUMP "%s", gate));
    assert_refused(together, 1, "waiting will not help");
    assert_contains(together.err, "`enqueue add_one --inline`");
    db_exec(ENQUEUE_BUMP);
    struct outcome apart = child_run("psql", url, "-c", formatted("CREATE TABLE other (); %s", gate));
    assert_refused(apart, 1, "`backfillctl wait add_one`");
    assert_exit(enqueue("add_one", "--inline"), 0);
    assert_exit(child_run("psql", url, "-c", gate), 0);
    assert_each_row_once("counters");
}

Test(no_workers, inline_works_on_all_its_lanes_at_once) {
    counters_create(20000);
    // Each call waits until four have begun.
    const char *program = write_file(
        formatted("%s/meet", fixture.jobs_folder),
        "#!/bin/sh\necho >>calls\nuntil [ $(wc -l <calls) -ge 4 ]; do sleep 0.05; done\nexec cat\n");
    cr_assert_eq(chmod(program, 0755), 0);
    write_job("bump", "-- @command meet\n-- @key id\n-- @query\nSELECT id FROM counters;\n"
                      "-- @update\nUPDATE counters SET n = n + 1 WHERE id = ANY (:keys)");
    assert_exit(bump_inline("--lanes=4", "--batch-size=1000", "--attempts=1"), 0);
    assert_bumped("counters");
    assert_status("bump", "batches", "20");
}

Test(no_workers, inline_makes_do_with_the_connections_that_it_may_have) {
    counters_create(20000);
    for (int limit = 1; limit <= 2; limit++) {
        db_exec(
            formatted("DROP SCHEMA IF EXISTS backfill CASCADE; UPDATE counters SET n = 0;"
                      "CREATE ROLE only_%d LOGIN CONNECTION LIMIT %d; ALTER TABLE counters OWNER TO only_%d;"
                      "GRANT CREATE ON DATABASE postgres TO only_%d",
                      limit, limit, limit, limit));
        setenv("DATABASE_URL", postgres_url(fixture.postgres->port, formatted("only_%d", limit), "postgres"),
               1);
        struct outcome outcome = bump_inline("--lanes=4", "--batch-size=500");
        assert_exit(outcome, 0);
        assert_lacks(outcome.err, "waiting for PostgreSQL");
        assert_each_row_once("counters");
    }
}
