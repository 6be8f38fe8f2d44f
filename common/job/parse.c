#include "job/job.h"

#include "job/check.h"
#include "job/input.h"
#include "job/marks.h"
#include "job/name.h"
#include "job/script.h"
#include "sql/splitter.h"

#include <string.h>

struct parser {
    struct scope *scope;
    struct job *job;
    struct lexer lexer;
    struct splitter splitter;
    enum section section;
    int lines[DIRECTIVE_UNKNOWN + 1]; // where each kind of directive last stood
    int last_line;                    // on which the last token or comment ended
    struct text description;
    bool described;
    bool has_work;    // some SQL that is no setting has been read
    bool is_down;     // under a down mark of a plain job
    int heading_line; // of a word for the way back that no SQL stands above
    int doubt_line;   // of the mark that further SQL of this section would stand under
};

// A line that is empty, or only a rule of dashes or stars, ends the paragraph.
static void describe(struct parser *parser, const char *comment) {
    size_t length = strlen(comment) - (*comment == '/' ? 2 : 0);
    for (size_t start = 2; start <= length && !parser->described; start++) {
        start += strspn(comment + start, "-*=# \t");
        size_t end = start;
        while (end < length && comment[end] != '\n')
            end++;
        const char *line = lexer_trim(parser->scope, comment + start, end - start);
        if (*line) {
            text_separate(&parser->description, " ");
            text_add(&parser->description, line);
        }
        parser->described = !*line && parser->description.length;
        start = end;
    }
}

static bool take_directive(struct parser *parser, const struct directive *directive) {
    struct scope *scope = parser->scope;
    struct job *job = parser->job;
    int kind = directive->kind;
    if (kind < DIRECTIVE_ARG && job->kind == JOB_C)
        return fail_at(scope, job->file, directive->line,
                       "a C job's header may hold @arg, @after and settings, but not @%s",
                       directive_word(kind));
    if (kind < DIRECTIVE_INPUT && parser->lines[kind])
        return fail_at(scope, job->file, directive->line, "the job already has its @%s, at line %d; keep one",
                       directive_word(kind), parser->lines[kind]);
    if (!directive_apply(scope, directive, job))
        return fail_at(scope, job->file, directive->line, "%s", scope->error.message);
    parser->lines[kind] = directive->line;
    if (kind == DIRECTIVE_UNDO && !job->undo_columns.count && parser->has_work)
        parser->doubt_line = directive->line;
    if (kind >= SECTION_KINDS)
        return true;
    if (parser->doubt_line == parser->lines[DIRECTIVE_UNDO])
        parser->doubt_line = 0;
    struct statements *ended = &job->sections[parser->section];
    parser->section = (enum section)kind;
    return splitter_end(&parser->splitter, ended);
}

static bool take_mark(struct parser *parser, enum mark mark, int line) {
    struct job *job = parser->job;
    if (mark == MARK_UP) {
        if (parser->heading_line && parser->has_work && !job->reverse_line)
            job->reverse_line = parser->heading_line;
        parser->heading_line = 0;
        parser->is_down = false;
        parser->doubt_line = 0;
    } else if (mark == MARK_DOWN && job->plain) {
        parser->is_down = true;
        job->down_line = line;
        return splitter_end(&parser->splitter, &job->sections[parser->section]);
    } else if (mark == MARK_DOWN || (parser->has_work && !parser->splitter.depth)) {
        parser->doubt_line = line;
    } else if (!parser->has_work) {
        parser->heading_line = line;
    }
    return true;
}

static bool take_comment(struct parser *parser, const struct token *token) {
    const char *comment = scope_copy_bytes(parser->scope, parser->lexer.text + token->start, token->length);
    bool own_line = token->line != parser->last_line;
    struct directive directive;
    bool is_directive = *comment == '-' && directive_read(parser->scope, comment, token->line, &directive);
    enum mark mark = mark_of(parser->scope, comment);
    if (mark == MARK_DOWN || (mark != MARK_NONE && own_line && !is_directive))
        return take_mark(parser, mark, token->line);
    if (!own_line || parser->is_down || *comment == '\\')
        return true;
    if (parser->description.length && (is_directive || token->line > parser->last_line + 1))
        parser->described = true;
    if (is_directive)
        return directive_is_comment(&directive) || take_directive(parser, &directive);
    describe(parser, comment);
    return true;
}

static void note_work(struct parser *parser, const struct token *token) {
    static const char *const verbs[] = {"update", "delete", "insert", "merge", "with", "select",
                                        "call",   "do",     "create", "alter", "drop"};
    bool writes = parser->section == SECTION_UPDATE || parser->section == SECTION_EACH;
    for (size_t i = 0; writes && token->kind == TOKEN_WORD && i < COUNT_OF(verbs); i++) {
        if (parser->splitter.count || !text_equal(token->name, verbs[i]))
            continue;
        parser->has_work = true;
        if (!parser->job->reverse_line)
            parser->job->reverse_line = parser->doubt_line;
    }
}

static bool take_token(struct parser *parser, const struct token *token) {
    struct job *job = parser->job;
    if (job->kind == JOB_C)
        return fail_at(parser->scope, job->file, token->line,
                       "each line of a C job's header starts with \"--\"");
    if (parser->is_down)
        return true;
    note_work(parser, token);
    parser->described = true;
    if (!parser->lines[parser->section])
        parser->lines[parser->section] = token->line;
    return splitter_add(&parser->splitter, *token, &job->sections[parser->section]);
}

static bool read_lines(struct parser *parser) {
    for (;; parser->last_line = parser->lexer.line) {
        struct token token;
        enum lexeme lexeme = lexer_next(&parser->lexer, &token);
        if (lexeme == LEXEME_END)
            return splitter_end(&parser->splitter, &parser->job->sections[parser->section]);
        if (lexeme == LEXEME_ERROR || (lexeme == LEXEME_COMMENT && !take_comment(parser, &token)) ||
            (lexeme == LEXEME_TOKEN && !take_token(parser, &token)))
            return false;
    }
}

// With an isolation level or AND CHAIN it asks for something that a batch would not give.
static bool is_bare(const struct statement *statement, const char *verb, const char *synonym) {
    static const char *const noise[] = {"transaction", "work", NULL};
    return (statement_has(statement, 0, verb) || statement_has(statement, 0, synonym)) &&
           statement->count == 1U + statement_has_any(statement, 1, noise);
}

static bool settle_section(struct parser *parser, enum section section) {
    struct statements *statements = &parser->job->sections[section];
    if (!parser->job->plain && statements->count >= 2 && is_bare(statements->items, "begin", "start") &&
        is_bare(&statements->items[statements->count - 1], "commit", "end"))
        *statements = (struct statements){statements->items + 1, statements->count - 2};
    return statements->count || !parser->lines[section] ||
           fail_at(parser->scope, parser->job->file, parser->lines[section],
                   "@%s has no SQL under it; add some, or remove the line", directive_word(section));
}

// Whether the file leaves it to us to make batches. One that cannot be read is refused by the reading proper.
static bool is_plain(struct scope *scope, const char *source) {
    struct lexer lexer = {.scope = scope, .text = source, .line = 1};
    int section = SECTION_UPDATE;
    struct token token;
    for (int last_line = 0;; last_line = lexer.line) {
        enum lexeme lexeme = lexer_next(&lexer, &token);
        if (lexeme == LEXEME_END || lexeme == LEXEME_ERROR)
            return true;
        struct directive directive;
        if (lexeme == LEXEME_COMMENT && token.line != last_line && source[token.start] == '-' &&
            directive_read(scope, scope_copy_bytes(scope, source + token.start, token.length), 0,
                           &directive) &&
            directive.kind < SECTION_KINDS)
            section = directive.kind;
        bool batch = token.kind == TOKEN_VALUE && text_equal(token.name, "batch");
        if (section == SECTION_QUERY || (section == SECTION_UPDATE && batch))
            return false;
    }
}

bool job_parse(struct scope *scope, const char *name, const char *file, const char *source, bool is_c,
               struct job *out) {
    *out = (struct job){.name = name,
                        .file = file,
                        .source = source ? source : "",
                        .kind = is_c ? JOB_C : JOB_TABLE,
                        .settings = scope_json(scope, json_object())};
    out->plain = !is_c && is_plain(scope, out->source);
    struct parser parser = {.scope = scope,
                            .job = out,
                            .lexer = {.scope = scope, .file = file, .text = out->source, .line = 1},
                            .splitter = {.lexer = &parser.lexer},
                            .section = SECTION_UPDATE,
                            .description = {.scope = scope}};
    if (!name_check(scope, "job", name) || !read_lines(&parser))
        return false;
    out->description = text_string(&parser.description);
    out->table_line = parser.lines[DIRECTIVE_TABLE];
    out->key_line = parser.lines[DIRECTIVE_KEY];
    out->undo_line = parser.lines[DIRECTIVE_UNDO];
    if (is_c)
        return true;
    if (parser.lines[SECTION_QUERY])
        out->kind = JOB_QUERY;
    for (enum section section = 0; section < SECTION_KINDS; section++)
        if (!settle_section(&parser, section))
            return false;
    if (!input_mark_tables(scope, out))
        return false;
    out->migration = out->sync || (out->plain && script_changes_schema(scope, out));
    return check_directives(scope, out, parser.lines) && check_statements(scope, out);
}
