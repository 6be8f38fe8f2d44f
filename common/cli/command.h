// The tables that describe a program. They feed the parser, --help, the man pages and bash completion.
#pragma once

#include "util/text.h"

struct invocation;

// Arrays of these end with {0}.
struct flag {
    const char *name;     // without the dashes
    const char *value;    // a word for its value in help; NULL for a switch
    const char *help;     // one sentence, in lower case and with no full stop
    const char *variable; // the environment variable that it overrides, or NULL
};

struct command {
    const char *name;     // NULL in a program that has only one
    const char *operands; // for help: "JOB [name=value ...]"; NULL refuses any
    const char *summary;  // a short line
    const char *details;  // paragraphs divided by "\n", or NULL
    const char *example;  // command lines divided by "\n"
    const struct flag *flags;
    bool setting_flags;    // each setting is a flag of it
    bool setting_operands; // it takes SETTING=VALUE
    // An error that this leaves in the invocation's scope is logged for it, and sets the exit code.
    enum exit_code (*run)(struct invocation *invocation);
};

struct program {
    const char *name;
    const char *summary;                   // for a program with several commands
    const struct command *const *commands; // ends with NULL
    bool daemon;                           // its text logs carry a time and a level
};

struct flags {
    struct flag *items;
    size_t count;
};

enum flag_group {
    FLAGS_OWN = 1,
    FLAGS_SETTINGS = 2, // none unless the command has `setting_flags`
    FLAGS_COMMON = 4,   // the configuration, --help and --version
    FLAGS_ALL = FLAGS_OWN | FLAGS_SETTINGS | FLAGS_COMMON,
};

// The flags of `command` in some groups. A NULL command has only the common ones.
struct flags command_flags(struct scope *scope, const struct command *command, enum flag_group groups);
// Every setting, described as a flag.
struct flags command_settings(struct scope *scope);
// "backfillctl status", or the program's name alone.
const char *command_title(struct scope *scope, const struct program *program, const struct command *command);
