// Log lines on stderr, as text or JSON. Safe from any thread once log_setup has returned.
#pragma once

#include "util/scope.h"

enum log_level {
    LOG_DEBUG,
    LOG_INFO,
    LOG_WARNING,
    LOG_ERROR,
};

enum log_format {
    LOG_PLAIN, // "enqueue: warning: ...", for commands that people type
    LOG_TEXT,  // with a time and a level, for daemons
    LOG_JSON,
};

void log_setup(const char *program, enum log_format format, enum log_level least_level);
void log_line(enum log_level level, const char *format, ...) PRINTF_LIKE(2);
// At LOG_ERROR, with a line for each of its faults.
void log_error(const struct error *error);
// At LOG_INFO, whatever the least level: for a line that the user cannot do without.
void log_always(const char *format, ...) PRINTF_LIKE(1);
// Takes the reference to `fields`, an object of further facts such as the job and the run.
void log_fields(enum log_level level, json_t *fields, const char *format, ...) PRINTF_LIKE(3);
