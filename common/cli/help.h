// A program's tables, written out for people, for man(1) and for bash.
#pragma once

#include "cli/command.h"

// Fits 80 columns. With a NULL command, the list of commands.
const char *help_text(struct scope *scope, const struct program *program, const struct command *command);
const char *help_man_page(struct scope *scope, const struct program *program);
const char *help_completion(struct scope *scope, const struct program *program);
