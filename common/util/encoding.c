#include "util/encoding.h"

#include <errno.h>
#include <stdint.h>
#include <string.h>

#define UTF_8 "UTF-8"

enum {
    BLOCK_BYTES = 4096
};

// UTF-32LE comes before UTF-16LE, whose mark its own begins with.
static const struct {
    const char *bytes;
    size_t length;
    const char *name;
} marks[] = {
    {"\xEF\xBB\xBF", 3, UTF_8},  {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"}, {"\xFE\xFF", 2, "UTF-16BE"},
};

static const char *named_encoding = UTF_8;

static void release_converter(void *converter) {
    iconv_close(converter);
}

// After a slash iconv takes options, such as one to drop what is not valid.
static bool open_named(struct scope *scope, struct encoding *encoding) {
    encoding->converter = iconv_open(UTF_8, encoding->name);
    bool known = (intptr_t)encoding->converter != -1;
    if (known)
        scope_defer(scope, release_converter, encoding->converter);
    return (known && !strchr(encoding->name, '/')) ||
           scope_fail(scope, ERROR_USAGE,
                      "this system knows no encoding \"%s\"; --encoding takes a name that `iconv -l` lists",
                      text_printable(scope, encoding->name));
}

bool encoding_setup(struct scope *scope, const char *name) {
    named_encoding = name && *name ? name : UTF_8;
    return open_named(scope, &(struct encoding){.name = named_encoding});
}

static struct encoding marked_or(const char *start, size_t length, const char *name) {
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (length >= marks[i].length && memcmp(start, marks[i].bytes, marks[i].length) == 0)
            return (struct encoding){.name = marks[i].name, .mark_length = marks[i].length};
    return (struct encoding){.name = name};
}

bool encoding_open(struct scope *scope, const char *start, size_t length, struct encoding *out) {
    *out = marked_or(start, length, named_encoding);
    return open_named(scope, out);
}

size_t encoding_convert(const struct encoding *encoding, const char *bytes, size_t length, struct text *out) {
    char *from = (char *)bytes;
    size_t left = length;
    for (bool more = true; more;) {
        char block[BLOCK_BYTES], *to = block;
        size_t room = sizeof block;
        more = iconv(encoding->converter, length ? &from : NULL, &left, &to, &room) == (size_t)-1 &&
               errno == E2BIG;
        text_add_bytes(out, block, (size_t)(to - block));
    }
    return length - left;
}

const char *encoding_complaint(struct scope *scope, const struct encoding *encoding) {
    if (encoding->mark_length)
        return scope_format(
            scope,
            "this line is not %s text, which the file's byte-order mark names and --encoding cannot "
            "overrule; save the file as UTF-8",
            encoding->name);
    return scope_format(
        scope,
        "this line is not %s text; save the file as UTF-8, or name its encoding, as in --encoding "
        "WINDOWS-1252 or --encoding UTF-16LE",
        encoding->name);
}

// No text holds a zero, and iconv lets through numbers beyond Unicode's last.
static size_t valid_length(const struct text *text) {
    const char *bytes = text_string(text), *valid = text_valid_utf8(text->scope, bytes, text->length);
    size_t length = 0;
    while (length < text->length && bytes[length] == valid[length])
        length++;
    return length;
}

static int line_at(const char *text, size_t place) {
    int line = 1;
    for (size_t i = 0; i < place; i++)
        line += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n');
    return line;
}

const char *encoding_read_all(struct scope *scope, const char *file, const char *bytes, size_t length) {
    bool is_utf8 = strlen(text_valid_utf8(scope, bytes, length)) == length;
    struct encoding encoding = marked_or(bytes, length, is_utf8 ? UTF_8 : named_encoding);
    if (!open_named(scope, &encoding))
        return NULL;
    struct text text = {.scope = scope};
    length -= encoding.mark_length;
    size_t used = encoding_convert(&encoding, bytes + encoding.mark_length, length, &text);
    encoding_convert(&encoding, NULL, 0, &text);
    size_t valid = valid_length(&text);
    if (used == length && valid == text.length)
        return text_string(&text);
    scope_set_error(scope, ERROR_USAGE, "%s:%d: %s", text_printable(scope, file),
                    line_at(text_string(&text), valid), encoding_complaint(scope, &encoding));
    return NULL;
}
