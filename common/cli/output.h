// Results on stdout.
#pragma once

#include "util/scope.h"

#include <stdio.h>

// One line, with any control characters in it written as escapes.
void output_line(const char *format, ...) PRINTF_LIKE(1);
// Indented on a terminal, else on one line.
void output_value(const json_t *value);
// Whether escape sequences may be written to `stream`.
bool output_is_terminal(FILE *stream);
// The rows and columns of the terminal behind `stream`; 24 and 80 if it does not say.
void output_size(FILE *stream, size_t *rows, size_t *columns);
