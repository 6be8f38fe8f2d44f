// Gives the text of an input file as valid UTF-8, a block at a time.
#pragma once

#include "input/file.h"

#include <iconv.h>

struct decoder {
    struct scope *scope;
    const struct input_file *file;
    iconv_t converter;
    int64_t offset; // in the file
    char *raw;
    char *block;
    size_t length; // of the block; 0 at the end of the file
};

bool decoder_open(struct scope *scope, const struct input_file *file, struct decoder *out);
// A block ends before a fault, so that the call after it can name the `line` that its caller has reached.
bool decoder_next(struct decoder *decoder, int64_t line);
