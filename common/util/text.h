// Strings that grow, lists of strings, and text made safe for JSON and terminals.
#pragma once

#include "util/scope.h"

// Start with `struct text text = {.scope = scope}`.
struct text {
    struct scope *scope;
    char *bytes;
    size_t length, capacity;
};

void text_add(struct text *text, const char *string);
void text_add_bytes(struct text *text, const char *bytes, size_t length);
void text_add_lines(struct text *text, const char *bytes, size_t length); // CR and CRLF become LF
void text_add_integer(struct text *text, int64_t value); // several times quicker than text_format
void text_format(struct text *text, const char *format, ...) PRINTF_LIKE(2);
// Adds `separator` unless the text is empty.
void text_separate(struct text *text, const char *separator);
const char *text_string(const struct text *text); // never NULL

// True when both are NULL, too.
bool text_equal(const char *a, const char *b);
bool text_starts_with(const char *string, const char *prefix);
// Replaces each `mark`. Gives `string` itself if it has none.
const char *text_replace(struct scope *scope, const char *string, const char *mark, const char *value);
// Replaces each byte that is not part of valid UTF-8 with U+FFFD.
const char *text_valid_utf8(struct scope *scope, const char *bytes, size_t length);
// What a database of any encoding can store: each other character becomes "?".
const char *text_ascii(struct scope *scope, const char *string);
// Valid UTF-8 on one line, with control characters written as escapes.
const char *text_printable(struct scope *scope, const char *string);

struct strings {
    const char **items; // borrowed
    size_t count;
};

void strings_add(struct scope *scope, struct strings *strings, const char *string);
// These leave out what the list holds already.
void strings_include(struct scope *scope, struct strings *strings, const char *string);
void strings_include_all(struct scope *scope, struct strings *strings, struct strings more);
// A copy that owns its items.
struct strings strings_copy(struct scope *scope, struct strings strings);
bool strings_contain(struct strings strings, const char *string);
bool strings_overlap(struct strings one, struct strings other);
// Whether `many` holds each of `few`.
bool strings_cover(struct strings many, struct strings few);
const char *strings_join(struct scope *scope, struct strings strings, const char *separator);
