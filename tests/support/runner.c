#include "support/runner.h"

#include "support/check.h"
#include "support/files.h"

#include <criterion/hooks.h>
#include <criterion/options.h>
#include <criterion/stats.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    TESTS_FOR_EACH_CORE = 4, // many of them wait
    LOG_TAIL_BYTES = 4000,
};

static size_t passed, failed, skipped;

// Calls `visit` for each log whose name starts with `prefix`.
static void visit_logs(const char *prefix, void (*visit)(const char *name, const char *text)) {
    glob_t found = {0};
    glob(formatted("%s/logs/%s*", run_folder(), prefix), 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        visit(basename(found.gl_pathv[i]), shown(try_read_file(found.gl_pathv[i])));
        scope_free(&test_scope);
    }
    globfree(&found);
}

static void print_tail(const char *name, const char *text) {
    size_t length = strlen(text);
    if (length > 0)
        fprintf(stderr, "------ %s\n%s", name,
                text + (length > LOG_TAIL_BYTES ? length - LOG_TAIL_BYTES : 0));
}

static void print_logs(const struct criterion_test *test) {
    visit_logs(formatted("%s.%s.", test->category, test->name), print_tail);
}

// ASan writes its reports to files of their own, and UBSan to the program's stderr.
static void count_sanitizer_report(const char *name, const char *text) {
    const char *report = strstr(text, ": runtime error: ");
    if (!report && !contains(text, "SUMMARY: AddressSanitizer") && !contains(text, "SUMMARY: LeakSanitizer"))
        return;
    fprintf(stderr, "------ FAILED: a sanitizer report in %s\n%s", name, text);
    failed++;
}

ReportHook(POST_TEST)(struct criterion_test_stats *stats) {
    if (stats->test_status == CR_STATUS_FAILED)
        print_logs(stats->test);
    if (stats->test_status == CR_STATUS_SKIPPED) {
        fprintf(stderr, "skipped %s/%s: %s\n", stats->test->category, stats->test->name,
                shown(stats->message));
        skipped++;
    }
}

ReportHook(TEST_CRASH)(struct criterion_test_stats *stats) {
    print_logs(stats->test);
}

ReportHook(POST_ALL)(struct criterion_global_stats *stats) {
    passed = stats->tests_passed;
    failed = stats->tests_failed;
}

int runner_run(int argc, char **argv) {
    struct criterion_test_set *tests = criterion_initialize();
    criterion_options.jobs = TESTS_FOR_EACH_CORE * sysconf(_SC_NPROCESSORS_ONLN);
    if (!criterion_handle_args(argc, argv, true))
        return EXIT_SUCCESS;
    bool clean = criterion_run_all_tests(tests);
    criterion_finalize(tests);
    visit_logs("", count_sanitizer_report);
    // A test that dies in its .fini is still counted as passed.
    if (!clean && failed == 0)
        failed = 1;
    printf("%zu passed, %zu failed\n", passed, failed);
    if (passed + failed + skipped == 0)
        return RUNNER_NO_TEST_RAN;
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
