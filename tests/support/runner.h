// Runs Criterion, prints the logs of the tests that fail, and fails on any sanitizer report.
#pragma once

enum {
    RUNNER_NO_TEST_RAN = 5
};

// Ends with the line "N passed, N failed" on stdout, and gives the exit code.
int runner_run(int argc, char **argv);
