#include "input/decoder.h"

enum {
    RAW_BYTES = 32 * 1024
};

bool decoder_open(struct scope *scope, const struct input_file *file, struct decoder *out) {
    *out = (struct decoder){
        .scope = scope, .file = file, .raw = scope_alloc(scope, RAW_BYTES), .block = {.scope = scope}};
    size_t length = RAW_BYTES;
    return input_file_read(scope, file, 0, out->raw, &length) &&
           encoding_open(scope, out->raw, length, &out->encoding);
}

// Ending the file takes the converter back to its first state.
void decoder_rewind(struct decoder *decoder) {
    encoding_convert(&decoder->encoding, NULL, 0, &decoder->block);
    decoder->offset = (int64_t)decoder->encoding.mark_length;
    decoder->block.length = 0;
}

bool decoder_next(struct decoder *decoder, int64_t line) {
    decoder->block.length = 0;
    for (size_t length = RAW_BYTES; length && !decoder->block.length;) {
        if (!input_file_read(decoder->scope, decoder->file, decoder->offset, decoder->raw, &length))
            return false;
        size_t used = encoding_convert(&decoder->encoding, decoder->raw, length, &decoder->block);
        if (length && !used)
            return input_fail(decoder->scope, decoder->file, line, "%s",
                              encoding_complaint(decoder->scope, &decoder->encoding));
        decoder->offset += (int64_t)used;
    }
    return true;
}
