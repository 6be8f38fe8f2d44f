#include "util/scope.h"

#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Its macros do nothing without ASan. A test of __SANITIZE_ADDRESS__ would miss clang, and so the fuzzers.
#if __has_include(<sanitizer/asan_interface.h>)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(address, size)
#define ASAN_UNPOISON_MEMORY_REGION(address, size)
#endif

enum {
    BLOCK_BYTES = 16 * 1024,
    SHORT_TEXT_BYTES = 512,
    FIRST_CAPACITY = 4,
};

struct scope_block {
    struct scope_block *next;
    size_t used, size;
    alignas(max_align_t) char bytes[];
};

struct scope_cleanup {
    struct scope_cleanup *next;
    void (*release)(void *);
    void *resource;
};

void scope_free(struct scope *scope) {
    for (struct scope_cleanup *cleanup = scope->cleanups; cleanup; cleanup = cleanup->next)
        cleanup->release(cleanup->resource);
    while (scope->blocks) {
        struct scope_block *next = scope->blocks->next;
        free(scope->blocks);
        scope->blocks = next;
    }
    *scope = (struct scope){0};
}

// A large allocation gets a block of its own behind the first, which keeps its free space.
static struct scope_block *add_block(struct scope *scope, size_t needed) {
    bool large = needed > BLOCK_BYTES / 4;
    size_t size = large ? needed : BLOCK_BYTES;
    struct scope_block *block = calloc(1, sizeof *block + size);
    if (!block) {
        fputs("out of memory\n", stderr);
        abort();
    }
    block->size = size;
    ASAN_POISON_MEMORY_REGION(block->bytes, size);
    struct scope_block **place = large && scope->blocks ? &scope->blocks->next : &scope->blocks;
    block->next = *place;
    *place = block;
    return block;
}

void *scope_alloc(struct scope *scope, size_t size) {
    // At least one byte is left over, so that ASan sees an overrun.
    size_t padded = (size / alignof(max_align_t) + 1) * alignof(max_align_t);
    struct scope_block *block = scope->blocks;
    if (!block || block->size - block->used < padded)
        block = add_block(scope, padded);
    char *memory = block->bytes + block->used;
    block->used += padded;
    ASAN_UNPOISON_MEMORY_REGION(memory, size);
    return memory;
}

char *scope_copy(struct scope *scope, const char *string) {
    return string ? scope_copy_bytes(scope, string, strlen(string)) : NULL;
}

char *scope_copy_bytes(struct scope *scope, const char *bytes, size_t length) {
    char *copy = scope_alloc(scope, length + 1);
    return length ? memcpy(copy, bytes, length) : copy;
}

// Most results are short, and are formatted only once.
char *scope_vformat(struct scope *scope, const char *format, va_list arguments) {
    char start[SHORT_TEXT_BYTES];
    va_list first_try;
    va_copy(first_try, arguments);
    int length = vsnprintf(start, sizeof start, format, first_try);
    va_end(first_try);
    if (length < 0)
        return scope_copy(scope, "");
    if ((size_t)length < sizeof start)
        return scope_copy_bytes(scope, start, (size_t)length);
    char *string = scope_alloc(scope, (size_t)length + 1);
    vsnprintf(string, (size_t)length + 1, format, arguments);
    return string;
}

char *scope_format(struct scope *scope, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *string = scope_vformat(scope, format, arguments);
    va_end(arguments);
    return string;
}

void scope_defer(struct scope *scope, void (*release)(void *), void *resource) {
    struct scope_cleanup *cleanup = scope_alloc(scope, sizeof *cleanup);
    *cleanup = (struct scope_cleanup){scope->cleanups, release, resource};
    scope->cleanups = cleanup;
}

static void release_json(void *value) {
    json_decref(value);
}

json_t *scope_json(struct scope *scope, json_t *value) {
    if (value)
        scope_defer(scope, release_json, value);
    return value;
}

// The capacity is not stored: it is the next power of two.
void *scope_grow(struct scope *scope, void *items, size_t count, size_t size) {
    if (count == 0)
        return scope_alloc(scope, FIRST_CAPACITY * size);
    if (count < FIRST_CAPACITY || (count & (count - 1)) != 0)
        return items;
    return memcpy(scope_alloc(scope, 2 * count * size), items, count * size);
}

void scope_set_error(struct scope *scope, enum error_kind kind, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    scope->error = (struct error){.kind = kind, .message = scope_vformat(scope, format, arguments)};
    va_end(arguments);
}

void scope_prefix_error(struct scope *scope, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *context = scope_vformat(scope, format, arguments);
    va_end(arguments);
    scope->error.message = scope_format(scope, "%s: %s", context, scope->error.message);
}

void scope_blame_user(struct scope *scope) {
    if (scope->error.kind == ERROR_SQL)
        scope->error.kind = ERROR_USAGE;
}

void scope_clear_error(struct scope *scope) {
    scope->error = (struct error){0};
}
