// Migration files and writes that are drawn from file_grammar.txt.
#pragma once

#include <stdbool.h>

// Sets both databases up anew, and gives a file for them.
const char *generated_file(unsigned seed);
// Old code writes a few rows of both.
void generated_writes(void);
// Enqueues it with `complete` manual. False if it is refused, in which case nothing has changed.
bool generated_enqueue(const char *file, const char *flag);
