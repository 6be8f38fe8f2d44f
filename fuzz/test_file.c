// JOB.test.sql.
#include "test_file.h"
#include "job/source.h"
#include "target.h"

// A test that is taken must be able to fail: it runs the job, and then asserts something.
static void check_entries(const struct test_file *file) {
    bool has_run = false;
    bool asserts = false;
    int line = 1;
    for (const struct test_entry *entry = file->entries; entry < file->entries + file->count; entry++) {
        bool is_sql = entry->verb == TEST_SET_UP || entry->verb == TEST_ASSERT;
        require(is_sql == (entry->statement.count > 0));
        require(entry->verb == TEST_ASSERT || !entry->expected.count);
        require(entry->verb != TEST_RUN || json_is_object(entry->arguments));
        require(entry->verb != TEST_UNDO || has_run);
        require(!statement_has(&entry->statement, 0, "commit"));
        require(entry->line >= line);
        line = entry->line;
        has_run |= entry->verb == TEST_RUN;
        asserts |= has_run && entry->verb == TEST_ASSERT;
    }
    require(asserts);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    const char *bytes = scope_copy_bytes(&scope, (const char *)data, size);
    const char *source = source_decode(&scope, "job.test.sql", bytes, size);
    struct test_file file;
    if (source && test_file_parse(&scope, "job.test.sql", source, &file))
        check_entries(&file);
    else
        require_error(&scope, ERROR_USAGE);
    scope_free(&scope);
    return 0;
}
