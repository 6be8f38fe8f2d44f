// The last release: what it stored and printed (tests/release, recorded by scripts/record-release), and its
// programs.
#pragma once

#include "support/programs.h"

#define RECORDED_FOLDER SOURCE_FOLDER "/tests/release/recorded"

// Gives the fixture's servers and jobs folder what the release left in its own, as if that were a moment ago.
void release_restore(void);
// A JSON array with an element for each line of a recorded file.
json_t *release_records(const char *file_name);

// The path of one of the release's programs. Skips the test if TEST_LAST_RELEASE is "none".
const char *release_program(const char *name);
