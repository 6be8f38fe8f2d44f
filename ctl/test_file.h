// Reads JOB.test.sql into the things to do, in order. No I/O.
#pragma once

#include "sql/statement.h"

enum test_verb {
    TEST_SET_UP, // any statement that is no assertion
    TEST_ASSERT,
    TEST_RUN,
    TEST_UNDO,
};

struct test_entry {
    enum test_verb verb;
    int line;
    struct statement statement; // of TEST_SET_UP and TEST_ASSERT
    struct strings expected;    // an assertion's "-- =>" lines; with none, it must give true
    json_t *arguments;          // of TEST_RUN: texts
};

struct test_file {
    const char *path;
    struct test_entry *entries;
    size_t count;
};

// Errors are ERROR_USAGE, with the file and line. A test that asserts nothing about a run is one.
bool test_file_parse(struct scope *scope, const char *path, const char *source, struct test_file *out);
