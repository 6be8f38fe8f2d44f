// What a fuzz target defines, and how it states what must hold for every input.
#pragma once

#include "util/text.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define require(condition) require_at(condition, #condition, __FILE__, __LINE__)

static inline void require_at(bool holds, const char *condition, const char *file, int line) {
    if (holds)
        return;
    fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, condition);
    abort();
}

static inline void require_error(const struct scope *scope, enum error_kind kind) {
    require(scope->error.kind == kind);
    require(scope->error.message && *scope->error.message);
}
