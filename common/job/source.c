#include "job/source.h"

#include "job/limits.h"
#include "sql/lexer.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define NOT_A_CHARACTER 0xD800U // a lone surrogate, which is not valid in UTF-8 either

struct encoding {
    const char *mark;
    size_t mark_length;
    size_t width; // of a code unit
    bool big_endian;
};

// UTF-32LE comes before UTF-16LE, whose mark its own begins with.
static const struct encoding marked[] = {
    {"\xEF\xBB\xBF", 3, 1, false}, {"\xFF\xFE\0\0", 4, 4, false}, {"\0\0\xFE\xFF", 4, 4, true},
    {"\xFF\xFE", 2, 2, false},     {"\xFE\xFF", 2, 2, true},
};

// SQL is mostly ASCII, so in UTF-16 with no mark every other byte is mostly zero.
static struct encoding detect(const char *bytes, size_t length) {
    for (size_t i = 0; i < COUNT_OF(marked); i++)
        if (length >= marked[i].mark_length && memcmp(bytes, marked[i].mark, marked[i].mark_length) == 0)
            return marked[i];
    size_t zeros[2] = {0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == '\0';
    bool wide = zeros[0] + zeros[1] > length / 8;
    return (struct encoding){.width = wide ? 2 : 1, .big_endian = zeros[0] > zeros[1]};
}

static uint32_t unit_at(const struct encoding *encoding, const char *at, const char *end) {
    if ((size_t)(end - at) < encoding->width)
        return NOT_A_CHARACTER;
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding->width; i++)
        unit = unit << 8 | (unsigned char)at[encoding->big_endian ? i : encoding->width - 1 - i];
    return unit > 0x10FFFF ? NOT_A_CHARACTER : unit;
}

static void add_character(struct text *text, uint32_t code) {
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    size_t more = (size_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    unsigned char bytes[4];
    for (size_t i = more; i > 0; i--, code >>= 6)
        bytes[i] = 0x80 | (code & 0x3F);
    bytes[0] = (unsigned char)(leads[more] | code);
    text_add_bytes(text, (const char *)bytes, more + 1);
}

// What is wrong in the input stays wrong in the result, for the caller to find.
static struct text transcode(struct scope *scope, const struct encoding *encoding, const char *bytes,
                             size_t length) {
    struct text text = {.scope = scope};
    for (size_t i = encoding->mark_length; i < length; i += encoding->width) {
        uint32_t code = unit_at(encoding, bytes + i, bytes + length);
        size_t after = i + encoding->width;
        uint32_t next = after < length ? unit_at(encoding, bytes + after, bytes + length) : 0;
        if (code >> 10 == 0x36 && next >> 10 == 0x37) {
            add_character(&text, 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF)));
            i = after;
        } else if (code == '\r') {
            if (next != '\n')
                text_add(&text, "\n");
        } else if (encoding->width == 1) {
            text_add_bytes(&text, bytes + i, 1);
        } else {
            add_character(&text, code);
        }
    }
    return text;
}

static const char *fault_of(const struct encoding *encoding, char byte) {
    if (encoding->width == 2)
        return "is not valid UTF-16";
    if (encoding->width == 4)
        return "is not valid UTF-32";
    if (!byte)
        return "holds a zero byte, which UTF-8 text does not";
    return "is not valid UTF-8, and may be Windows-1252 or Latin-1";
}

const char *source_decode(struct scope *scope, const char *file, const char *bytes, size_t length) {
    if (length > JOB_MOST_FILE_BYTES) {
        lexer_set_error(scope, file, 0,
                        "the file is over the limit of 1 MiB; load long lists into a table, and join to it");
        return NULL;
    }
    struct encoding encoding = detect(bytes, length);
    struct text text = transcode(scope, &encoding, bytes, length);
    const char *decoded = text_string(&text);
    const char *valid = text_valid_utf8(scope, decoded, text.length);
    if (strlen(valid) == text.length)
        return decoded;

    int line = 1;
    size_t bad = 0;
    for (; decoded[bad] == valid[bad]; bad++)
        line += decoded[bad] == '\n';
    lexer_set_error(scope, file, line, "this line %s; save the file in the UTF-8 encoding",
                    fault_of(&encoding, decoded[bad]));
    return NULL;
}

static const char *refuse_unreadable(struct scope *scope, const char *name) {
    lexer_set_error(scope, NULL, 0, "cannot read %s: %s", name, strerror(errno));
    return NULL;
}

const char *source_read_from(struct scope *scope, const char *name, FILE *file) {
    struct text bytes = {.scope = scope};
    char block[4096];
    while (bytes.length <= JOB_MOST_FILE_BYTES && !feof(file) && !ferror(file))
        text_add_bytes(&bytes, block, fread(block, 1, sizeof block, file));
    if (ferror(file))
        return refuse_unreadable(scope, name);
    return source_decode(scope, name, text_string(&bytes), bytes.length);
}

const char *source_read(struct scope *scope, const char *path) {
    FILE *file = fopen(path, "rbe");
    if (!file)
        return refuse_unreadable(scope, path);
    const char *source = source_read_from(scope, path, file);
    fclose(file);
    return source;
}
