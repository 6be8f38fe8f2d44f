#include "input/decoder.h"

enum {
    RAW_BYTES = 32 * 1024,
    BLOCK_BYTES = 3 * RAW_BYTES, // "€" grows the most
    LOOK_AHEAD = 3,
};

static const char *const names[] = {
    [ENCODING_UTF_8] = "UTF-8",       [ENCODING_UTF_16LE] = "UTF-16LE",
    [ENCODING_UTF_16BE] = "UTF-16BE", [ENCODING_UTF_32LE] = "UTF-32LE",
    [ENCODING_UTF_32BE] = "UTF-32BE", [ENCODING_WINDOWS_1252] = "WINDOWS-1252",
};

static void release_converter(void *converter) {
    iconv_close(converter);
}

bool decoder_open(struct scope *scope, const struct input_file *file, struct decoder *out) {
    *out = (struct decoder){.scope = scope,
                            .file = file,
                            .converter = iconv_open("UTF-8", names[file->encoding]),
                            .offset = (int64_t)file->mark_length,
                            .raw = scope_alloc(scope, RAW_BYTES + LOOK_AHEAD),
                            .block = scope_alloc(scope, BLOCK_BYTES)};
    if ((intptr_t)out->converter == -1)
        return input_fail(scope, file, 0, "this system cannot read %s; save the file as UTF-8",
                          names[file->encoding]);
    scope_defer(scope, release_converter, out->converter);
    return true;
}

// Nearly any bytes are valid Windows-1252, so it is taken only for what looks like Western text: that has
// few accented letters in a row, unlike Cyrillic, Greek or Chinese, and no accented letter of UTF-8.
static bool looks_western(const unsigned char *at, size_t left) {
    if (at[0] < 0x80 || left < 2 || at[1] < 0x80)
        return true;
    bool utf8_letter = at[0] >= 0xC2 && at[0] <= 0xC5 && at[1] < 0xC0;
    return !utf8_letter && (left < 3 || at[2] < 0x80);
}

static size_t count_western(const char *raw, size_t length) {
    size_t count = 0;
    while (count < length && count < RAW_BYTES &&
           looks_western((const unsigned char *)raw + count, length - count))
        count++;
    return count;
}

static bool refuse(const struct decoder *decoder, int64_t line) {
    const struct input_file *file = decoder->file;
    if (file->encoding == ENCODING_WINDOWS_1252)
        return input_fail(decoder->scope, file, line,
                          "the file's encoding is neither UTF-8 nor Windows-1252; save it as UTF-8");
    return input_fail(decoder->scope, file, line,
                      "this line is not in the encoding %s, as those before it are; save the file as UTF-8",
                      names[file->encoding]);
}

bool decoder_next(struct decoder *decoder, int64_t line) {
    size_t length = RAW_BYTES + LOOK_AHEAD;
    if (!input_file_read(decoder->scope, decoder->file, decoder->offset, decoder->raw, &length))
        return false;
    size_t unread = length;
    if (decoder->file->encoding == ENCODING_WINDOWS_1252)
        unread = count_western(decoder->raw, length);
    char *from = decoder->raw;
    char *to = decoder->block;
    size_t room = BLOCK_BYTES;
    // Where it stops short, at a fault or in mid-character, the next block begins.
    iconv(decoder->converter, &from, &unread, &to, &room);
    decoder->offset += from - decoder->raw;
    decoder->length = BLOCK_BYTES - room;
    return decoder->length || !length || refuse(decoder, line);
}
