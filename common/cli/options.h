// Reads a command line by a program's tables. No I/O. Errors are ERROR_USAGE.
#pragma once

#include "cli/command.h"

#include <stdint.h>

struct options {
    const struct command *command; // NULL if the program has several and the line names none
    struct strings operands;
    struct strings names, values; // the flags given, side by side; a switch has the value ""
};

// `words` is the line without the program's name. Flags may stand anywhere, as `--name value` or
// `--name=value`, up to a `--`.
bool options_parse(struct scope *scope, const struct program *program, struct strings words,
                   struct options *out);

bool options_has(const struct options *options, const char *flag);
// The last value given, or NULL.
const char *options_value(const struct options *options, const char *flag);
// These leave `out` alone if the flag was not given.
bool options_duration_ms(struct scope *scope, const struct options *options, const char *flag, int64_t *out);
bool options_count(struct scope *scope, const struct options *options, const char *flag, int64_t *out);
// Fails if both flags were given.
bool options_exclude(struct scope *scope, const struct options *options, const char *one, const char *other);

// The settings given as flags, as job/settings.h stores them; NULL on a bad value.
json_t *options_settings(struct scope *scope, const struct options *options);
// The operands from number `first` on, each of which must be name=value, as an object of texts; or NULL.
json_t *options_pairs(struct scope *scope, const struct options *options, size_t first);
