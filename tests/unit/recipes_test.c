// The recipes in the manual are the files that the end-to-end tests run.
#include "job/folder.h"
#include "support/check.h"
#include "support/files.h"

#define EXAMPLES SOURCE_FOLDER "/jobs/examples"

Test(recipes, are_the_example_jobs_word_for_word) {
    const char *manual = read_file(SOURCE_FOLDER "/docs/batch-jobs.md");
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(&test_scope, EXAMPLES, &entries);
    size_t examples = 0;
    for (; examples < count && !entries[examples].built_in; examples++) {
        struct job job;
        cr_assert(job_folder_load(&test_scope, EXAMPLES, entries[examples].name, &job), "%s",
                  test_scope.error.message);
        cr_assert(contains(manual, formatted("/%s.sql):\n\n```sql\n%s```\n", job.name, job.source)),
                  "docs/batch-jobs.md does not show %s as it is", job.file);
    }
    cr_assert_gt(examples, 0);
    cr_assert_eq(occurrences(manual, "```sql"), examples,
                 "docs/batch-jobs.md has SQL that is no example job");
}
