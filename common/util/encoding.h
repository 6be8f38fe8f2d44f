// Turns the bytes of a user's file into UTF-8, with iconv. Nothing is guessed: a file is in the encoding that
// its byte-order mark names, else in that of --encoding, else in UTF-8.
#pragma once

#include "util/text.h"

#include <iconv.h>

// Sets --encoding for the process, before any thread starts. `name` is borrowed, and may be NULL. An unknown
// one is ERROR_USAGE.
bool encoding_setup(struct scope *scope, const char *name);

struct encoding {
    const char *name;
    size_t mark_length; // the bytes to pass over
    iconv_t converter;
};

// For a file that begins with these bytes. It is open until the scope ends.
bool encoding_open(struct scope *scope, const char *start, size_t length, struct encoding *out);
// Adds the text of `bytes` to `out`, and gives how many it has used. It stops before bytes that
// are not valid, or a character that is cut off. A length of 0 ends the file.
size_t encoding_convert(const struct encoding *encoding, const char *bytes, size_t length, struct text *out);
// What to say of the line on which encoding_convert has stopped for good.
const char *encoding_complaint(struct scope *scope, const struct encoding *encoding);

// All of a job file or a .env file. One that is valid UTF-8 is read as that, as --encoding may be meant for a
// CSV file beside it. NULL with an ERROR_USAGE that opens with "FILE:LINE: ".
const char *encoding_read_all(struct scope *scope, const char *file, const char *bytes, size_t length);
