#include "support/examples.h"

#include "support/files.h"
#include "support/fixture.h"

void load_examples(void) {
    db_exec(read_file(SOURCE_FOLDER "/demo/shop.sql"));
    assert_exit(child_run("cp", "-R", SOURCE_FOLDER "/jobs/examples/.", fixture.jobs_folder), 0);
}

static void enqueue_patiently(const char *const *words) {
    struct strings all = {0};
    for (const char **word = WORDS("enqueue", "--batch-size=50", "--stripes=off", "--lock-timeout=25s");
         *word; word++)
        strings_add(&test_scope, &all, *word);
    for (; *words; words++)
        strings_add(&test_scope, &all, *words);
    strings_add(&test_scope, &all, NULL);
    assert_exit(child_wait(child_spawn(all.items, (struct child_options){0})), 0);
}

void run_words_with_kill(const char *row, const char *meanwhile, const char *const *words) {
    const char *job = words[0];
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, formatted("BEGIN; SELECT FROM %s FOR UPDATE", row));
    enqueue_patiently(words);
    struct child *worker = start_worker("--lease", "500ms");
    await_db(formatted("SELECT count(*) > 0 FROM pg_stat_activity WHERE %d = ANY(pg_blocking_pids(pid))",
                       session_pid(application)),
             "t");
    await_that(status_number(job, "rows_changed") > 0, "%s to commit a batch", job);
    child_end(worker, SIGKILL);
    session_close(application);
    if (*meanwhile)
        db_exec(meanwhile);

    worker = start_worker("--lease", "500ms");
    assert_succeeds(job);
    child_end(worker, SIGTERM);
}
