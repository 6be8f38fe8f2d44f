#include "util/text.h"

#include <stdlib.h>
#include <string.h>

void text_add_bytes(struct text *text, const char *bytes, size_t length) {
    if (text->length + length >= text->capacity) {
        text->capacity = 2 * text->length + length + 128;
        char *grown = scope_alloc(text->scope, text->capacity);
        text->bytes = text->length ? memcpy(grown, text->bytes, text->length) : grown;
    }
    if (length)
        memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(struct text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_lines(struct text *text, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] != '\r')
            text_add_bytes(text, bytes + i, 1);
        else if (i + 1 == length || bytes[i + 1] != '\n')
            text_add(text, "\n");
    }
}

void text_add_integer(struct text *text, int64_t value) {
    char digits[sizeof "-9223372036854775808"];
    size_t first = sizeof digits;
    int64_t rest = value;
    do {
        digits[--first] = (char)('0' + llabs(rest % 10));
        rest /= 10;
    } while (rest);
    if (value < 0)
        digits[--first] = '-';
    text_add_bytes(text, digits + first, sizeof digits - first);
}

void text_format(struct text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_add(text, scope_vformat(text->scope, format, arguments));
    va_end(arguments);
}

void text_separate(struct text *text, const char *separator) {
    if (text->length)
        text_add(text, separator);
}

const char *text_string(const struct text *text) {
    return text->bytes ? text->bytes : "";
}

bool text_equal(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

bool text_starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

const char *text_replace(struct scope *scope, const char *string, const char *mark, const char *value) {
    if (!strstr(string, mark))
        return string;
    struct text replaced = {.scope = scope};
    for (const char *found; (found = strstr(string, mark)); string = found + strlen(mark)) {
        text_add_bytes(&replaced, string, (size_t)(found - string));
        text_add(&replaced, value);
    }
    text_add(&replaced, string);
    return text_string(&replaced);
}

// The length of the UTF-8 character at `bytes`, or 0 if there is none. NUL counts as none.
static size_t character_length(const unsigned char *bytes, size_t available) {
    static const unsigned lowest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0x80)
        return bytes[0] != 0;
    size_t length = 2;
    if (bytes[0] >= 0xF0)
        length = 4;
    else if (bytes[0] >= 0xE0)
        length = 3;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || length > available)
        return 0;
    unsigned code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (code < lowest[length] || code > 0x10FFFF || surrogate)
        return 0;
    return length;
}

const char *text_valid_utf8(struct scope *scope, const char *bytes, size_t length) {
    struct text valid = {.scope = scope};
    for (size_t i = 0; i < length;) {
        size_t step = character_length((const unsigned char *)bytes + i, length - i);
        if (step)
            text_add_bytes(&valid, bytes + i, step);
        else
            text_add(&valid, "\xEF\xBF\xBD");
        i += step ? step : 1;
    }
    return text_string(&valid);
}

const char *text_ascii(struct scope *scope, const char *string) {
    struct text ascii = {.scope = scope};
    for (const unsigned char *at = (const unsigned char *)string; *at; at++) {
        if (*at < 0x80)
            text_add_bytes(&ascii, (const char *)at, 1);
        else if (*at >= 0xC0)
            text_add(&ascii, "?");
    }
    return text_string(&ascii);
}

const char *text_printable(struct scope *scope, const char *string) {
    struct text printable = {.scope = scope};
    const unsigned char *at = (const unsigned char *)text_valid_utf8(scope, string, strlen(string));
    for (; *at; at++) {
        if (*at == '\n')
            text_add(&printable, "\\n");
        else if (*at < 0x20 || *at == 0x7F)
            text_format(&printable, "\\x%02x", *at);
        else if (*at == 0xC2 && at[1] < 0xA0)
            text_format(&printable, "\\u%04x", *++at);
        else
            text_add_bytes(&printable, (const char *)at, 1);
    }
    return text_string(&printable);
}

void strings_add(struct scope *scope, struct strings *strings, const char *string) {
    *SCOPE_PUSH(scope, strings->items, strings->count) = string;
}

void strings_include(struct scope *scope, struct strings *strings, const char *string) {
    if (!strings_contain(*strings, string))
        strings_add(scope, strings, string);
}

void strings_include_all(struct scope *scope, struct strings *strings, struct strings more) {
    for (size_t i = 0; i < more.count; i++)
        strings_include(scope, strings, more.items[i]);
}

struct strings strings_copy(struct scope *scope, struct strings strings) {
    struct strings copy = {0};
    for (size_t i = 0; i < strings.count; i++)
        strings_add(scope, &copy, scope_copy(scope, strings.items[i]));
    return copy;
}

bool strings_contain(struct strings strings, const char *string) {
    for (size_t i = 0; i < strings.count; i++)
        if (text_equal(strings.items[i], string))
            return true;
    return false;
}

bool strings_overlap(struct strings one, struct strings other) {
    for (size_t i = 0; i < one.count; i++)
        if (strings_contain(other, one.items[i]))
            return true;
    return false;
}

bool strings_cover(struct strings many, struct strings few) {
    for (size_t i = 0; i < few.count; i++)
        if (!strings_contain(many, few.items[i]))
            return false;
    return true;
}

const char *strings_join(struct scope *scope, struct strings strings, const char *separator) {
    struct text joined = {.scope = scope};
    for (size_t i = 0; i < strings.count; i++) {
        text_add(&joined, i ? separator : "");
        text_add(&joined, strings.items[i] ? strings.items[i] : "NULL");
    }
    return text_string(&joined);
}
