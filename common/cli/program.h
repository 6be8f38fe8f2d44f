// What every program does from `main` up to its command: start-up, the line, the configuration and help.
//
//     static const struct command work = {.summary = "...", .example = "...", .flags = flags, .run = run};
//     static const struct program program = {"backfill-worker", .commands = COMMANDS(&work), .daemon = true};
//     int main(int argc, char **argv) { return program_main(&program, argc, argv); }
#pragma once

#include "cli/config.h"

#define COMMANDS(...) ((const struct command *const[]){__VA_ARGS__, NULL})

struct invocation {
    struct scope *scope; // lives until the command returns
    struct options options;
    struct config config;
};

// Logging is set up and SIGPIPE ignored before the command runs. Gives the exit code.
int program_main(const struct program *program, int argc, char **argv);
