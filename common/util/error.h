// What went wrong, in a form that callers can decide on and people can read.
#pragma once

#include <stdbool.h>

enum error_kind {
    ERROR_NONE,
    ERROR_USAGE,     // bad usage or a bad job
    ERROR_OUTAGE,    // a server cannot be reached, refuses the login, or cannot work just now
    ERROR_SQL,       // PostgreSQL refused a statement; `sqlstate` says why
    ERROR_FAILED,    // anything else; another attempt may do better
    ERROR_FATAL,     // another attempt would do no better
    ERROR_ROW,       // some row of the batch is at fault
    ERROR_CRASHED,   // a program failed, perhaps over one row and perhaps not for good
    ERROR_TOO_LARGE, // a result went past its memory limit
    ERROR_TOO_SLOW,  // a program went past its time limit
    ERROR_POSTPONED, // the job asks to come back later
    ERROR_STALE,     // the turn has been taken already, or its run has ended
    ERROR_BUSY,      // another process holds the turn's lane, and may not use the turn up
    ERROR_ABSENT,    // this process lacks the C job or program that a run needs
    ERROR_GAVE_WAY,  // long work was cancelled for the sake of other sessions, and can begin again
};

enum exit_code {
    EXIT_FINE = 0,
    EXIT_NOT_SUCCEEDED = 1,
    EXIT_USAGE = 2,
    EXIT_UNREACHABLE = 3,
};

struct error {
    enum error_kind kind;
    char sqlstate[6];    // empty unless PostgreSQL sent one
    const char *message; // owned by the scope that holds the error
    int line;            // line within the statement that PostgreSQL pointed at, from 1; else 0
    int more_lines; // the message ends with this many further faults, each printable and after a line break
};

// The server's disk is full, or a statement has gone past a limit such as temp_file_limit.
bool error_is_lack_of_space(const struct error *error);

enum exit_code error_exit_code(const struct error *error);
enum exit_code exit_code_worse(enum exit_code one, enum exit_code other);
