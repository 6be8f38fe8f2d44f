#include "test_file.h"

#include "job/directive.h"
#include "sql/shape.h"
#include "sql/splitter.h"
#include "util/json.h"

#include <string.h>
#include <strings.h>

struct reader {
    struct scope *scope;
    struct test_file *file;
    struct lexer lexer;
    struct splitter splitter;
    struct statements statements; // not yet made an entry
    bool has_run;
};

static struct test_entry *add_entry(struct reader *reader, enum test_verb verb, int line) {
    struct test_entry *entry = SCOPE_PUSH(reader->scope, reader->file->entries, reader->file->count);
    *entry = (struct test_entry){.verb = verb, .line = line};
    return entry;
}

static bool controls_transaction(const struct statement *statement) {
    static const char *const words[] = {"begin", "start",     "commit",  "end", "rollback",
                                        "abort", "savepoint", "release", NULL};
    return statement_has_any(statement, 0, words) ||
           (statement_has(statement, 0, "prepare") && statement_has(statement, 1, "transaction"));
}

static bool take_statements(struct reader *reader) {
    if (!reader->statements.count)
        return true;
    const struct statement *statement = reader->statements.items;
    reader->statements = (struct statements){0};
    if (controls_transaction(statement))
        return fail_at(reader->scope, reader->file->path, statement->line,
                       "a test is one transaction that is rolled back for you; remove this statement");
    bool asserts = reader->has_run && shape_only_reads(reader->scope, statement);
    add_entry(reader, asserts ? TEST_ASSERT : TEST_SET_UP, statement->line)->statement = *statement;
    return true;
}

static bool end_statement(struct reader *reader) {
    return splitter_end(&reader->splitter, &reader->statements) && take_statements(reader);
}

static bool is_query(struct reader *reader, const struct test_entry *entry) {
    if (entry->verb == TEST_SET_UP)
        return shape_only_reads(reader->scope, &entry->statement);
    return entry->verb == TEST_ASSERT;
}

static bool take_expected(struct reader *reader, const char *row, int line) {
    struct test_file *file = reader->file;
    struct test_entry *last = file->count ? &file->entries[file->count - 1] : NULL;
    if (!last || !is_query(reader, last))
        return fail_at(reader->scope, file->path, line, "\"-- =>\" must follow a query");
    last->verb = TEST_ASSERT;
    strings_add(reader->scope, &last->expected, lexer_trim(reader->scope, row, strlen(row)));
    return true;
}

// name=value name='a value with spaces'
static bool read_arguments(struct reader *reader, const char *at, struct test_entry *run) {
    struct scope *scope = reader->scope;
    run->arguments = scope_json(scope, json_object());
    while (*(at += strspn(at, " \t"))) {
        size_t name_length = strcspn(at, "= \t");
        const char *value = at + name_length + 1;
        bool quoted = at[name_length] == '=' && *value == '\'';
        if (!name_length || at[name_length] != '=' || (quoted && !lexer_quoted_length(value)))
            return fail_at(scope, reader->file->path, run->line,
                           "@run takes name=value or name='a value', not \"%s\"", at);
        size_t length = quoted ? lexer_quoted_length(value) : strcspn(value, " \t");
        json_object_set_new(
            run->arguments, scope_copy_bytes(scope, at, name_length),
            json_from_text((quoted ? lexer_unquote : scope_copy_bytes)(scope, value, length)));
        at = value + length;
    }
    return true;
}

static bool take_directive(struct reader *reader, const struct directive *directive) {
    if (strcasecmp(directive->word, "run") == 0) {
        reader->has_run = true;
        return read_arguments(reader, directive->value, add_entry(reader, TEST_RUN, directive->line));
    }
    if (directive->kind != DIRECTIVE_UNDO)
        return fail_at(reader->scope, reader->file->path, directive->line,
                       "a test knows @run and @undo, but not @%s", directive->word);
    add_entry(reader, TEST_UNDO, directive->line);
    return reader->has_run ||
           fail_at(reader->scope, reader->file->path, directive->line, "@undo must come after a @run");
}

static bool take_comment(struct reader *reader, const struct token *token) {
    const char *comment = scope_copy_bytes(reader->scope, reader->lexer.text + token->start, token->length);
    const char *words = comment + strspn(comment, "- \t");
    struct directive directive;
    if (text_starts_with(words, "=>"))
        return end_statement(reader) && take_expected(reader, words + strlen("=>"), token->line);
    return *comment != '-' || !directive_read(reader->scope, comment, token->line, &directive) ||
           (end_statement(reader) && take_directive(reader, &directive));
}

static bool check_asserts(struct scope *scope, const struct test_file *file) {
    bool has_run = false;
    for (size_t i = 0; i < file->count; i++) {
        has_run |= file->entries[i].verb == TEST_RUN;
        if (has_run && file->entries[i].verb == TEST_ASSERT)
            return true;
    }
    return fail_at(scope, file->path, 0, "%s",
                   has_run ? "the test asserts nothing; after \"-- @run\", add a query that must give true"
                           : "the test never runs the job; put a line \"-- @run\" between its set-up and its "
                             "assertions");
}

bool test_file_parse(struct scope *scope, const char *path, const char *source, struct test_file *out) {
    *out = (struct test_file){.path = path};
    struct reader reader = {.scope = scope,
                            .file = out,
                            .lexer = {.scope = scope, .file = path, .text = source, .line = 1},
                            .splitter = {.lexer = &reader.lexer}};
    for (;;) {
        struct token token;
        enum lexeme lexeme = lexer_next(&reader.lexer, &token);
        if (lexeme == LEXEME_END)
            return end_statement(&reader) && check_asserts(scope, out);
        if (lexeme == LEXEME_ERROR || (lexeme == LEXEME_COMMENT && !take_comment(&reader, &token)))
            return false;
        if (lexeme == LEXEME_TOKEN &&
            !(splitter_add(&reader.splitter, token, &reader.statements) && take_statements(&reader)))
            return false;
    }
}
