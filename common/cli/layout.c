#include "cli/layout.h"

#include <string.h>

static bool starts_character(char byte) {
    return (byte & 0xC0) != 0x80;
}

size_t layout_width(const char *string) {
    size_t width = 0;
    for (; *string; string++)
        width += starts_character(*string);
    return width;
}

// The number of bytes in the first `width` characters.
static size_t bytes_within(const char *string, size_t width) {
    size_t length = 0;
    for (; string[length]; length++)
        if (starts_character(string[length]) && width-- == 0)
            break;
    return length;
}

const char *layout_cut(struct scope *scope, const char *string, size_t width) {
    if (layout_width(string) <= width)
        return string;
    return scope_format(scope, "%.*s...", (int)bytes_within(string, width > 3 ? width - 3 : 0), string);
}

// Up to the last space that fits, or in mid-word if there is none.
static size_t line_length(const char *words, size_t width) {
    size_t length = bytes_within(words, width);
    const char *space = words[length] ? memrchr(words, ' ', length + 1) : NULL;
    return space && space > words ? (size_t)(space - words) : length;
}

void layout_entry(struct text *text, const char *label, size_t indent, const char *words) {
    size_t column = layout_width(label);
    text_add(text, label);
    if (column && column >= indent) {
        text_add(text, "\n");
        column = 0;
    }
    do {
        size_t length = line_length(words, LAYOUT_COLUMNS - indent);
        text_format(text, "%*s%.*s\n", (int)(indent - column), "", (int)length, words);
        words += length + strspn(words + length, " ");
        column = 0;
    } while (*words);
}

struct strings layout_lines(struct scope *scope, const char *string) {
    struct strings lines = {0};
    while (string && *string) {
        size_t length = strcspn(string, "\n");
        strings_add(scope, &lines, scope_copy_bytes(scope, string, length));
        string += length + (string[length] == '\n');
    }
    return lines;
}
