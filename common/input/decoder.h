// Gives the text of an input file as UTF-8, a block at a time.
#pragma once

#include "input/file.h"
#include "util/encoding.h"

struct decoder {
    struct scope *scope;
    const struct input_file *file;
    struct encoding encoding;
    int64_t offset; // in the file
    char *raw;
    struct text block; // empty at the end of the file
};

bool decoder_open(struct scope *scope, const struct input_file *file, struct decoder *out);
void decoder_rewind(struct decoder *decoder);
// A block ends before a fault, so that the call after it can name the `line` that its caller has reached.
bool decoder_next(struct decoder *decoder, int64_t line);
