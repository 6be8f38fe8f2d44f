#include "input/file.h"

#include "input/limits.h"

#include <inttypes.h>
#include <openssl/evp.h>
#include <string.h>
#include <sys/stat.h>

#define DIGEST_PREFIX "sha256:"

enum {
    BLOCK_BYTES = 64 * 1024,
    DIGEST_DIGITS = 16,
    LONGEST_SHOWN = 60,
};

struct signature {
    const char *bytes;
    size_t length;
};

// Zip (xlsx and ods), xls and gzip.
static const struct signature packed[] = {{"PK\3\4", 4}, {"\xD0\xCF\x11\xE0", 4}, {"\x1F\x8B", 2}};

void input_set_error(struct scope *scope, const struct input_file *file, int64_t line, const char *format,
                     ...) {
    va_list arguments;
    va_start(arguments, format);
    scope_set_error(scope, ERROR_USAGE, "%s", scope_vformat(scope, format, arguments));
    va_end(arguments);
    if (line)
        scope_prefix_error(scope, "%s, line %" PRId64, file->path, line);
    else
        scope_prefix_error(scope, "%s", file->path);
}

const char *input_show(struct scope *scope, const char *cell) {
    size_t length = strnlen(cell, LONGEST_SHOWN);
    const char *start = text_printable(scope, scope_copy_bytes(scope, cell, length));
    if (cell[length])
        return scope_format(scope, "\"%s...\"", start);
    return scope_format(scope, "\"%s\"", start);
}

bool input_is_digest(const char *text) {
    if (!text_starts_with(text, DIGEST_PREFIX))
        return false;
    const char *digits = text + strlen(DIGEST_PREFIX);
    return strspn(digits, "0123456789abcdef") == DIGEST_DIGITS && !digits[DIGEST_DIGITS];
}

bool input_file_read(struct scope *scope, const struct input_file *file, int64_t offset, char *bytes,
                     size_t *length) {
    if (fseeko(file->stream, offset, SEEK_SET) != 0)
        return input_fail(scope, file, 0, "cannot read it: %m");
    *length = fread(bytes, 1, *length, file->stream);
    return !ferror(file->stream) || input_fail(scope, file, 0, "cannot read it: %m");
}

static bool opens_with(const char *bytes, size_t length, struct signature signature) {
    return length >= signature.length && memcmp(bytes, signature.bytes, signature.length) == 0;
}

static bool check_start(struct scope *scope, const struct input_file *file, const char *bytes,
                        size_t length) {
    for (size_t i = 0; i < COUNT_OF(packed); i++)
        if (opens_with(bytes, length, packed[i]))
            return input_fail(scope, file, 0, "this is a workbook or a compressed file; save it as CSV");
    return length || input_fail(scope, file, 0, "the file is empty");
}

static void release_hash(void *hash) {
    EVP_MD_CTX_free(hash);
}

static const char *print_digest(struct scope *scope, EVP_MD_CTX *hash) {
    unsigned char digest[EVP_MAX_MD_SIZE] = {0};
    EVP_DigestFinal_ex(hash, digest, NULL);
    struct text text = {.scope = scope};
    text_add(&text, DIGEST_PREFIX);
    for (size_t i = 0; i < DIGEST_DIGITS / 2; i++)
        text_format(&text, "%02x", digest[i]);
    return text_string(&text);
}

bool input_file_inspect(struct scope *scope, struct input_file *file) {
    *file = (struct input_file){.path = file->path, .stream = file->stream};
    char *block = scope_alloc(scope, BLOCK_BYTES);
    size_t length = BLOCK_BYTES;
    if (!input_file_read(scope, file, 0, block, &length) || !check_start(scope, file, block, length))
        return false;
    EVP_MD_CTX *hash = EVP_MD_CTX_new();
    scope_defer(scope, release_hash, hash);
    if (!hash || !EVP_DigestInit_ex(hash, EVP_sha256(), NULL))
        return input_fail(scope, file, 0, "OpenSSL cannot work out its SHA-256");

    for (int64_t offset = 0; length;) {
        EVP_DigestUpdate(hash, block, length);
        offset += (int64_t)length;
        length = BLOCK_BYTES;
        if (!input_file_read(scope, file, offset, block, &length))
            return false;
    }
    file->digest = print_digest(scope, hash);
    return true;
}

static void release_stream(void *stream) {
    fclose(stream);
}

bool input_file_open(struct scope *scope, const char *path, struct input_file *out) {
    *out = (struct input_file){.path = path};
    struct stat status;
    if (stat(path, &status) != 0)
        return input_fail(scope, out, 0, "cannot read it: %m");
    if (!S_ISREG(status.st_mode))
        return input_fail(scope, out, 0, "an input is read more than once, so it must be a regular file");
    if (status.st_size > (int64_t)INPUT_MOST_GIBIBYTES << 30)
        return input_fail(scope, out, 0, "the file is over the limit of %d GiB; split it",
                          INPUT_MOST_GIBIBYTES);
    out->stream = fopen(path, "rbe");
    if (!out->stream)
        return input_fail(scope, out, 0, "cannot read it: %m");
    scope_defer(scope, release_stream, out->stream);
    return input_file_inspect(scope, out);
}
