// Text for a terminal of 80 columns. Widths count characters, not bytes.
#pragma once

#include "util/text.h"

enum {
    LAYOUT_COLUMNS = 80
};

size_t layout_width(const char *string);
// At most `width` wide, ending in "..." if it was cut.
const char *layout_cut(struct scope *scope, const char *string, size_t width);
// Adds `label`, then `words` folded into lines that start at column `indent`, then a line end.
void layout_entry(struct text *text, const char *label, size_t indent, const char *words);
// The pieces of `string` between line ends; none for NULL.
struct strings layout_lines(struct scope *scope, const char *string);
