// One piece of work's temporary memory (an arena) and its error.
//
// Start with `struct scope scope = {0}` and end with scope_free. Whatever a function returns through a
// scope lives until then. A function that can fail returns false or NULL and leaves `scope->error` set.
// Running out of memory ends the process: every batch is safe to lose.
#pragma once

#include "util/error.h"

#include <jansson.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

struct scope {
    struct scope_block *blocks;
    struct scope_cleanup *cleanups;
    struct error error;
};

// Frees everything and clears the error; the scope can be used again.
void scope_free(struct scope *scope);

// Zeroed memory.
void *scope_alloc(struct scope *scope, size_t size) __attribute__((returns_nonnull));
char *scope_copy(struct scope *scope, const char *string); // NULL gives NULL
char *scope_copy_bytes(struct scope *scope, const char *bytes, size_t length);
char *scope_format(struct scope *scope, const char *format, ...) PRINTF_LIKE(2);
char *scope_vformat(struct scope *scope, const char *format, va_list arguments);

// Calls `release(resource)` at scope_free, last in first out.
void scope_defer(struct scope *scope, void (*release)(void *), void *resource);
// Takes the reference to `value` (which may be NULL) and returns it borrowed.
json_t *scope_json(struct scope *scope, json_t *value);

// Appends a zeroed element to an array that only SCOPE_PUSH has grown, and gives its address.
#define SCOPE_PUSH(scope, items, count)                                                                      \
    ((items) = scope_grow((scope), (items), (count), sizeof(__typeof__(*(items)))), &(items)[(count)++])
void *scope_grow(struct scope *scope, void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

void scope_set_error(struct scope *scope, enum error_kind kind, const char *format, ...) PRINTF_LIKE(3);
void scope_prefix_error(struct scope *scope, const char *format, ...) PRINTF_LIKE(2);
void scope_clear_error(struct scope *scope);
// What PostgreSQL has refused was the user's text: makes an ERROR_SQL an ERROR_USAGE.
void scope_blame_user(struct scope *scope);

static inline bool scope_false(void) {
    return false;
}

// `return scope_fail(scope, kind, format, ...)` sets the error and gives false.
#define scope_fail(...) (scope_set_error(__VA_ARGS__), scope_false())
// `return scope_explain(scope, format, ...)` puts "text: " before the error's message and gives false.
#define scope_explain(...) (scope_prefix_error(__VA_ARGS__), scope_false())
