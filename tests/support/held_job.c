#include "support/held_job.h"

#include "support/fixture.h"
#include "support/plain_case.h"

struct child *held_job_start(const char **writes, const char *sql) {
    db_exec(
        "SET client_min_messages = warning; DROP FUNCTION IF EXISTS wait_for_go CASCADE; CREATE FUNCTION wait_for_go() RETURNS trigger LANGUAGE plpgsql AS"
        " 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END'; SELECT pg_advisory_lock(1)");
    for (; *writes; writes++)
        db_exec(formatted("CREATE TRIGGER hold BEFORE %s FOR EACH STATEMENT EXECUTE FUNCTION wait_for_go()",
                          *writes));
    struct child *run = child_start("enqueue", "-c", sql, "--name=job", "--again", "--from-start", "--inline",
                                    "--batch-size=5", "--lanes=1");
    static const char waiting_sql[] =
        "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND NOT granted AND classid = 0 AND objid = 1";
    await_that(!child_running(run) || db_number(waiting_sql), "a batch to be held");
    cr_assert(child_running(run), "%s\nwas not held: %s", sql, child_wait(run).err);
    return run;
}

void held_job_release(struct child *run, const char *state) {
    db_exec("SELECT pg_advisory_unlock(1)");
    struct outcome outcome = child_wait(run);
    cr_assert(text_equal(status_field("job", "state"), state), "%s%s", outcome.out, outcome.err);
    assert_exit(outcome, text_equal(state, "succeeded") ? 0 : 1);
}

void held_job_assert_write_comes_first(const char **writes, const char *sql, const char *write) {
    db_exec(formatted("BEGIN; %s; %s", write, sql));
    const char *expected = plain_contents();
    db_exec("ROLLBACK");
    struct child *run = held_job_start(writes, sql);
    db_exec(write);
    held_job_release(run, "succeeded");
    cr_assert(text_equal(plain_contents(), expected), "%s\n%s\n%s\n%s", sql, write, plain_contents(),
              expected);
}
