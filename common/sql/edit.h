// Rewrites a statement by replacing runs of its tokens.
#pragma once

#include "sql/span.h"

// Start with `struct edits edits = {.scope = scope, .statement = statement}`. Spans must not overlap.
struct edits {
    struct scope *scope;
    const struct statement *statement;
    struct edit *items;
    size_t count;
};

// An empty span inserts before its token; several at one token keep their order.
void edits_replace(struct edits *edits, struct span span, const char *format, ...) PRINTF_LIKE(3);
// The text of `span` with the edits that lie in it. Tokens that stay, stay on their lines where they can.
const char *edits_text(const struct edits *edits, struct span span);
