// An input file as bytes: how it is read, and what it is known by.
#pragma once

#include "util/text.h"

#include <stdint.h>
#include <stdio.h>

// Several readers may share one: each seeks to its own place.
struct input_file {
    const char *path;
    FILE *stream;
    const char *digest; // "sha256:" and the first 16 digits of the SHA-256 of its bytes
};

// Opens it until the scope ends, and inspects it. All errors of this folder are ERROR_USAGE.
bool input_file_open(struct scope *scope, const char *path, struct input_file *out);
// Reads all of the stream of `file`, and sets its digest.
bool input_file_inspect(struct scope *scope, struct input_file *file);
// `*length` is 0 at its end.
bool input_file_read(struct scope *scope, const struct input_file *file, int64_t offset, char *bytes,
                     size_t *length);
// Whether a text has the form of a digest.
bool input_is_digest(const char *text);

// Sets an error that opens with "FILE, line N: ", or with "FILE: " for line 0.
void input_set_error(struct scope *scope, const struct input_file *file, int64_t line, const char *format,
                     ...) PRINTF_LIKE(4);
#define input_fail(...) (input_set_error(__VA_ARGS__), scope_false())
// A cell as an error shows it: quoted, printable and short.
const char *input_show(struct scope *scope, const char *cell);
