#include "job/folder.h"
#include "support/check.h"
#include "support/files.h"

#include <unistd.h>

static const char *folder;

static void make_jobs_folder(void) {
    folder = make_folder("jobs");
}

TestSuite(job_folder, .init = make_jobs_folder);

static const char *add(const char *file, const char *table) {
    return write_file(formatted("%s/%s", folder, file), formatted("-- @table %s\nSELECT :batch", table));
}

static struct job loaded(const char *reference) {
    struct job job;
    cr_assert(job_folder_load(&test_scope, folder, reference, &job), "%s", test_scope.error.message);
    return job;
}

static const char *refusal(const char *reference) {
    struct job job;
    cr_assert_not(job_folder_load(&test_scope, folder, reference, &job), "%s", reference);
    cr_assert_eq(test_scope.error.kind, ERROR_USAGE);
    return test_scope.error.message;
}

static const char *listed(bool built_in) {
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(&test_scope, folder, &entries);
    struct strings names = {0};
    for (size_t i = 0; i < count; i++)
        if (entries[i].built_in == built_in)
            strings_add(&test_scope, &names, entries[i].name);
    return strings_join(&test_scope, names, " ");
}

Test(job_folder, finds_a_job_by_name_or_path) {
    const char *path = add("v1.2-fix.SQL", "inside");
    assert_text(loaded("v1.2-fix").file, path);
    assert_text(loaded("v1.2-fix.sql").table, "inside");
    assert_text(loaded(add("../other.sql", "outside")).name, "other");
    cr_assert_eq(chdir(test_folder()), 0);
    assert_text(loaded("other.sql").table, "outside");
    assert_contains(refusal("other"), "there is no job \"other\"");
}

Test(job_folder, lists_only_the_jobs_directly_in_the_folder) {
    make_folder("jobs/examples.sql");
    for (const char **file = WORDS("b.sql", "a.SQL", "b.so", "c.so", "a.test.sql", "a.TEST.SQL", "._b.sql",
                                   "b.sql~", "notes.txt", "examples.sql/d.sql");
         *file; file++)
        add(*file, "t");
    assert_text(listed(false), "a b c");
    assert_contains(refusal("a.test"), "backfillctl test a");
}

Test(job_folder, holds_the_built_in_jobs_without_a_folder) {
    folder = formatted("%s/missing", folder);
    assert_text(listed(false), "");
    for (const char **name = WORDS("copy_column", "delete_associated", "delete_orphans", "delete_where",
                                   "fill_column", "reset_counter", "update_where", "backfill_org_id_c");
         *name; name++) {
        assert_contains(listed(true), *name);
        cr_assert_str_not_empty(loaded(*name).description);
    }
    cr_assert_eq(loaded("backfill_org_id_c").kind, JOB_C);
    assert_contains(refusal("mine"), "set BACKFILL_JOBS");
}

Test(job_folder, prefers_the_folder_to_a_built_in_job) {
    add("fill_column.sql", "mine");
    assert_text(loaded("fill_column").table, "mine");
    assert_lacks(listed(true), "fill_column");
}

Test(job_folder, explains_a_job_that_it_cannot_load) {
    add("backfill_org_id.sql", "t");
    assert_contains(refusal("backfil_org_id"), "did you mean \"backfill_org_id\"?");
    assert_contains(refusal("nowhere/job.sql"), "cannot read nowhere/job.sql: No such file");
    assert_contains(refusal(add("my job.sql", "t")), "\"my job\" cannot be the name of a job");
    assert_contains(refusal(formatted("%0129d", 1)), "use up to 128");
    assert_contains(refusal(add("bad.sql", "a b c")), formatted("%s/bad.sql:1: ", folder));
}

Test(job_folder, never_looks_for_a_c_job_outside_the_folder) {
    add("../outside.so", "t");
    add("inside.so", "t");
    cr_assert_null(job_folder_c_job(&test_scope, folder, "inside"));
    assert_contains(test_scope.error.message, "cannot load the C job");
    cr_assert_null(job_folder_c_job(&test_scope, folder, "../outside"));
    cr_assert_eq(test_scope.error.kind, ERROR_ABSENT);
    assert_contains(test_scope.error.message, "cannot be the name of a job");
    assert_contains(refusal("../outside"), "is not a .sql file");
}
