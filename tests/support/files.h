// Temporary files. All of them are inside the run's folder, which goes when the run ends, however it ends.
#pragma once

#include <stddef.h>

#define RUN_FOLDER_VARIABLE "TEST_RUN_FOLDER"

// Shared by the tests of one run.
const char *run_folder(void);
// This test's own, made on first use. Its path is short enough for sockets, and servers can enter it.
const char *test_folder(void);
// Makes a folder in the test's folder, and gives its path.
const char *make_folder(const char *name);
// A new path for a log that is printed if this test fails.
const char *log_path(const char *name);

// Both give `path`.
const char *write_file(const char *path, const char *text);
const char *write_bytes(const char *path, const void *bytes, size_t length);
void append_file(const char *path, const char *text);
// Fails the test if the file cannot be read.
const char *read_file(const char *path);
// NULL if the file cannot be read.
const char *try_read_file(const char *path);
void remove_tree(const char *path);
