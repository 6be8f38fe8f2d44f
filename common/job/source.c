#include "job/source.h"

#include "job/limits.h"
#include "sql/lexer.h"
#include "util/encoding.h"

#include <errno.h>
#include <string.h>

// Where the strings and quoted names are. A fault ends the search, and is left for the job's reader to
// report.
static struct statement find_quoted(struct scope *scope, const char *text) {
    struct scope reading = {0};
    struct text lines = {.scope = &reading};
    text_add(&lines, text);
    // The lexer wants LF, and each token must keep its place.
    for (size_t i = 0; i < lines.length; i++)
        if (lines.bytes[i] == '\r')
            lines.bytes[i] = '\n';
    struct lexer lexer = {.scope = &reading, .text = text_string(&lines), .line = 1};
    struct statement quoted = {.text = text};
    struct token token;
    for (enum lexeme lexeme; (lexeme = lexer_next(&lexer, &token)) != LEXEME_END && lexeme != LEXEME_ERROR;)
        if (lexeme == LEXEME_TOKEN && (token.kind == TOKEN_LITERAL || token.kind == TOKEN_QUOTED_NAME))
            *SCOPE_PUSH(scope, quoted.tokens, quoted.count) =
                (struct token){.start = token.start, .length = token.length};
    scope_free(&reading);
    return quoted;
}

// Whether the first line end outside quotes is CRLF.
static bool is_saved_with_crlf(const struct statement *quoted) {
    const char *text = quoted->text;
    size_t end = strcspn(text, "\r\n");
    for (size_t i = 0; i < quoted->count && quoted->tokens[i].start < end; i++) {
        size_t after = quoted->tokens[i].start + quoted->tokens[i].length;
        if (end < after)
            end = after + strcspn(text + after, "\r\n");
    }
    return text_starts_with(text + end, "\r\n");
}

// replace(body, '<CR>', ''): inside quotes a carriage return is data, unless it is half of the file's own
// line end.
static const char *unify_line_ends(struct scope *scope, const char *text) {
    if (!strchr(text, '\r'))
        return text;
    struct statement quoted = find_quoted(scope, text);
    bool crlf = is_saved_with_crlf(&quoted);
    struct text unified = {.scope = scope};
    size_t at = 0;
    for (size_t i = 0; i < quoted.count; i++) {
        const struct token *token = &quoted.tokens[i];
        text_add_lines(&unified, text + at, token->start - at);
        for (at = token->start; at < token->start + token->length; at++)
            if (!(crlf && text_starts_with(text + at, "\r\n")))
                text_add_bytes(&unified, text + at, 1);
    }
    text_add_lines(&unified, text + at, strlen(text + at));
    return text_string(&unified);
}

const char *source_decode(struct scope *scope, const char *file, const char *bytes, size_t length) {
    if (length > JOB_MOST_FILE_BYTES) {
        lexer_set_error(scope, file, 0,
                        "the file is over the limit of 1 MiB; load long lists into a table, and join to it");
        return NULL;
    }
    const char *text = encoding_read_all(scope, file, bytes, length);
    return text ? unify_line_ends(scope, text) : NULL;
}

static const char *refuse_unreadable(struct scope *scope, const char *name) {
    lexer_set_error(scope, NULL, 0, "cannot read %s: %s", name, strerror(errno));
    return NULL;
}

const char *source_read_from(struct scope *scope, const char *name, FILE *file) {
    struct text bytes = {.scope = scope};
    char block[4096];
    while (bytes.length <= JOB_MOST_FILE_BYTES && !feof(file) && !ferror(file))
        text_add_bytes(&bytes, block, fread(block, 1, sizeof block, file));
    if (ferror(file))
        return refuse_unreadable(scope, name);
    return source_decode(scope, name, text_string(&bytes), bytes.length);
}

const char *source_read(struct scope *scope, const char *path) {
    FILE *file = fopen(path, "rbe");
    if (!file)
        return refuse_unreadable(scope, path);
    const char *source = source_read_from(scope, path, file);
    fclose(file);
    return source;
}
