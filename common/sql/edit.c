#include "sql/edit.h"

struct edit {
    struct span span;
    const char *text;
};

static bool comes_after(struct span one, struct span other) {
    return one.first > other.first || (one.first == other.first && one.end > other.end);
}

void edits_replace(struct edits *edits, struct span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    struct edit edit = {span, scope_vformat(edits->scope, format, arguments)};
    va_end(arguments);
    struct edit *place = SCOPE_PUSH(edits->scope, edits->items, edits->count);
    for (; place > edits->items && comes_after(place[-1].span, span); place--)
        *place = place[-1];
    *place = edit;
}

static void add_kept(struct text *text, const struct statement *statement, struct span span) {
    if (span_is_empty(span))
        return;
    if (text->length && span.first > 0)
        statement_add_gap(text, statement, span.first);
    text_add(text, span_text(text->scope, statement, span));
}

static void add_replacement(struct text *text, const struct statement *statement, const struct edit *edit) {
    text_format(text, " %s ", edit->text);
    int lost_lines = 0;
    size_t before = edit->span.first - (edit->span.first > 0);
    if (!span_is_empty(edit->span))
        lost_lines = statement->tokens[edit->span.end - 1].line - statement->tokens[before].line;
    for (const char *at = edit->text; *at; at++)
        lost_lines -= *at == '\n';
    for (; lost_lines > 0; lost_lines--)
        text_add(text, "\n");
}

const char *edits_text(const struct edits *edits, struct span span) {
    struct text text = {.scope = edits->scope};
    size_t copied = span.first;
    for (size_t i = 0; i < edits->count; i++) {
        const struct edit *edit = &edits->items[i];
        if (edit->span.first < copied || edit->span.end > span.end)
            continue;
        add_kept(&text, edits->statement, (struct span){copied, edit->span.first});
        add_replacement(&text, edits->statement, edit);
        copied = edit->span.end;
    }
    add_kept(&text, edits->statement, (struct span){copied, span.end});
    return text_string(&text);
}
