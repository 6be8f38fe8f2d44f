// The `-- @word` lines of a job file.
#pragma once

#include "job/job.h"

enum directive_kind {
    // The first ones are those of enum section.
    DIRECTIVE_TABLE = SECTION_KINDS,
    DIRECTIVE_KEY,
    DIRECTIVE_COMMAND,
    DIRECTIVE_KEEP_ALIVE,
    DIRECTIVE_SNAPSHOT,
    DIRECTIVE_DRAIN,
    DIRECTIVE_CATCH_UP,
    DIRECTIVE_EXPECT_ALL,
    DIRECTIVE_PER_BATCH,
    DIRECTIVE_AT_LEAST_ONCE,
    DIRECTIVE_SYNC,
    DIRECTIVE_UNDO,
    DIRECTIVE_INPUT, // this one and those below may be repeated
    DIRECTIVE_ARG,   // from here on, they are all that a C job may hold
    DIRECTIVE_AFTER,
    DIRECTIVE_SETTING,
    DIRECTIVE_UNKNOWN,
};

struct directive {
    int kind;          // an enum section or an enum directive_kind
    const char *word;  // as typed
    const char *value; // trimmed, and without a trailing comment
    int line;
};

// Whether the line comment `comment` is a directive, known or not.
bool directive_read(struct scope *scope, const char *comment, int line, struct directive *out);
// Whether its word is nothing like one of ours, or is a usual tag of documentation such as @author.
bool directive_is_comment(const struct directive *directive);
// Stores its value in `job`. Errors name no place.
bool directive_apply(struct scope *scope, const struct directive *directive, struct job *job);
// Without the @.
const char *directive_word(int kind);
