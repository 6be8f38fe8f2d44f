// Programs as a person at a terminal meets them.
#pragma once

#include "support/child.h"

// Runs a shell command on a terminal of its own, on which `typed` (or nothing) is typed. All that the
// terminal shows is the child's stdout.
struct child *start_on_terminal(const char *command, const char *typed);
// There is some text, and no line of it is over 80 characters.
void assert_fits_terminal(const char *text);
