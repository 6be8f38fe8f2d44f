// Names as the server reads them.
#pragma once

#include "util/text.h"

// Cuts the name in place to 63 bytes, at the end of a character. Gives it back.
char *identifier_truncate(char *name);
// What the text inside U&"..." stands for. An escape that is malformed stays, for PostgreSQL to refuse.
char *identifier_unescape(struct scope *scope, const char *escaped, char escape);
