// Results on stdout.
#pragma once

#include "util/text.h"

#include <stdio.h>

// One line, with any control characters in it written as escapes.
void output_line(const char *format, ...) PRINTF_LIKE(1);
// Indented on a terminal, else on one line.
void output_value(const json_t *value);
// An array that is written as it is read: each element with the number of those before it, then their count.
void output_element(const json_t *value, size_t index);
void output_end_array(size_t count);
// To the log.
void output_warnings(struct strings warnings);
// Whether escape sequences may be written to `stream`.
bool output_is_terminal(FILE *stream);
// The rows and columns of the terminal behind `stream`; 24 and 80 if it does not say.
void output_size(FILE *stream, size_t *rows, size_t *columns);
