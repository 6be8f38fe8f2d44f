// Turns a file, as people save it, into UTF-8 with LF line ends and no byte-order mark.
#pragma once

#include "util/scope.h"

#include <stdio.h>

// Strings keep their carriage returns. Errors are those of encoding_read_all, and of the limit on size.
const char *source_decode(struct scope *scope, const char *file, const char *bytes, size_t length);

// The same for what is left of an open file.
const char *source_read_from(struct scope *scope, const char *name, FILE *file);

// Reads and decodes. A file that cannot be read, or is over the limit, is ERROR_USAGE too.
const char *source_read(struct scope *scope, const char *path);
