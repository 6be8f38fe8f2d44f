// Turns a file, as people save it, into UTF-8 with LF line ends and no byte-order mark.
#pragma once

#include "util/scope.h"

#include <stdio.h>

// Takes UTF-8, UTF-16, and UTF-32 with a byte-order mark. Anything else is NULL, with an ERROR_USAGE that
// names `file` and the line.
const char *source_decode(struct scope *scope, const char *file, const char *bytes, size_t length);

// The same for what is left of an open file.
const char *source_read_from(struct scope *scope, const char *name, FILE *file);

// Reads and decodes. A file that cannot be read, or is over the limit, is ERROR_USAGE too.
const char *source_read(struct scope *scope, const char *path);
