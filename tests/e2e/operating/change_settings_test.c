// set, retry and undo take settings as enqueue does, and resume does not pass for retry.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(change_settings);

#define assert_setting(name, expected) assert_db("SELECT settings->>'" name "' FROM backfill.runs", expected)

Test(change_settings, a_failed_run_goes_on_by_retry_with_a_flag_and_not_by_resume) {
    counters_create(10);
    write_bump_job("counters", "-- @undo\n");
    db_exec("ALTER TABLE counters ADD CHECK (id <> 5 OR n = 0)");
    assert_exit(bump_inline("--attempts=1"), 1);
    for (const char **reference = WORDS("bump", status_field("bump", "id")); *reference; reference++) {
        struct outcome resume = backfillctl("resume", *reference);
        assert_contains(resume.out, "nothing to resume");
        assert_lacks(resume.out, "resumed");
        assert_contains(resume.err, "backfillctl retry");
    }

    assert_exit(backfillctl("set", "bump", "--lanes", "4", "sleep=1ms"), 0);
    assert_setting("lanes", "4");
    assert_setting("sleep", "1ms");
    assert_refused(backfillctl("set", "bump"), 2, "give a SETTING=VALUE");
    assert_refused(backfillctl("retry", "bump", "--on-error", "maybe"), 2, "on-error");
    assert_status("bump", "state", "failed");

    write_bump_job("counters", "-- @undo\n-- @on-error fail\n");
    assert_exit(backfillctl("retry", "bump", "--reload", "--on-error", "skip", "--inline"), 1);
    assert_status("bump", "state", "partial");
    assert_db("SELECT id FROM counters WHERE n <> 1", "5");

    assert_exit(backfillctl("undo", "bump", "lanes=1", "--inline"), 0);
    assert_no_row_changed("counters");
    assert_exit(backfillctl("retry", "bump", "--lanes", "3"), 1);
    assert_setting("lanes", "1");
}
