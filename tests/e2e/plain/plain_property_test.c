// Generated jobs leave the data that the same SQL leaves by itself, or are refused untouched.
#include "generated.h"

#include <stdio.h>
#include <stdlib.h>

SUITE_WITH_SERVERS(plain_property);

static struct { int same, refused; } tally;

static void compare_job(struct generated_job *job) {
    struct job_end ending = generated_run(job);
    const char *left = session_exec(oracle, "TABLE contents");
    bool same = text_equal(ending.state, "succeeded") && text_equal(left, job->expected);
    cr_expect(same || (ending.refused && text_equal(left, job->before)), "%s\n%s\n%s\nleft: %s\nexpected: %s",
              job->title, ending.state, ending.detail, left, job->expected);
    if (ending.refused && getenv("PLAIN_ROUNDS"))
        fprintf(stderr, "refused: %s  %s\n", job->script, ending.detail);
    tally.refused += ending.refused;
    tally.same += same;
}

Test(plain_property, leaves_what_the_same_sql_leaves) {
    int jobs = generated_each(4, compare_job);
    fprintf(stderr, "%d jobs: %d left the same data, %d were refused\n", jobs, tally.same, tally.refused);
    cr_assert_geq(tally.same, jobs * 95 / 100);
    assert_db("SELECT count(*) FROM pg_class WHERE relname LIKE 'backfill\\_part%'", "0");
}
