// What each release stored and printed, as scripts/record-release has written it to tests/release.
#pragma once

#include "support/programs.h"

#define RELEASE_FOLDER SOURCE_FOLDER "/tests/release"
#define RELEASES WORDS("0.1", "0.2")

// Defines a test for each release. Its body has the version in `release`.
#define TestEachRelease(suite, name)                                                                         \
    static void name(const char *release);                                                                   \
    Test(suite, name##_from_0_1) {                                                                           \
        name("0.1");                                                                                         \
    }                                                                                                        \
    Test(suite, name##_from_0_2) {                                                                           \
        name("0.2");                                                                                         \
    }                                                                                                        \
    static void name(const char *release)

// Gives the fixture's servers and jobs folder what the release left in its own, as if that were a moment ago.
void release_restore(const char *release);
// A JSON array with an element for each line of a recorded file.
json_t *release_records(const char *release, const char *file_name);
