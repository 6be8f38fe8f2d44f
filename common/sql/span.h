// Runs of a statement's tokens, and ways to search them that keep out of brackets.
#pragma once

#include "sql/statement.h"

// Tokens from `first` up to, not including, `end`.
struct span {
    size_t first, end;
};

struct spans {
    struct span *items;
    size_t count;
};

struct span span_whole(const struct statement *statement);
bool span_is_empty(struct span span);
void spans_add(struct scope *scope, struct spans *spans, struct span span);

// The token after `index`, or after the whole bracket that opens there.
size_t span_step(const struct statement *statement, size_t index);
// What the bracket that opens at `bracket` holds.
struct span span_inside(const struct statement *statement, size_t bracket);
// Whether the span is one round bracket and what it holds.
bool span_is_bracket(const struct statement *statement, struct span span);

// The first `word` that is a keyword in `span` and outside its brackets; `span.end` if there is none.
size_t span_find(const struct statement *statement, struct span span, const char *word);
// The same for any of `words`, which end with NULL.
size_t span_find_any(const struct statement *statement, struct span span, const char *const *words);
// The items of a list with commas between.
struct spans span_split(struct scope *scope, const struct statement *statement, struct span list);

// Whether token `index` is a word or a quoted name.
bool span_has_name(const struct statement *statement, size_t index);
// How often the name stands in the span, inside its brackets too.
size_t span_count_name(const struct statement *statement, struct span span, const char *name);
// Its text without comments. Line ends are kept, so that each token stays on its line.
const char *span_text(struct scope *scope, const struct statement *statement, struct span span);
// A whole statement, with a space for each gap.
const char *span_text_on_one_line(struct scope *scope, const struct statement *statement);
