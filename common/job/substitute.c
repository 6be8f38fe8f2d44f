#include "job/job.h"

#include "job/argument.h"
#include "job/check.h"
#include "job/limits.h"
#include "job/name.h"
#include "sql/lexer.h"

#include <string.h>

struct substitution {
    struct scope *scope;
    const struct job *job;
    const json_t *values, *derived;
    size_t pasted_bytes;
};

static bool holds_semicolon(struct scope *scope, const char *sql) {
    struct lexer lexer = {.scope = scope, .text = sql};
    struct token token;
    for (enum lexeme lexeme; (lexeme = lexer_next(&lexer, &token)) != LEXEME_END && lexeme != LEXEME_ERROR;)
        if (token.kind == TOKEN_SYMBOL && *token.name == ';')
            return true;
    return false;
}

// Two strings are one only with a line break between them, so that break stays.
static const char *gap_before(const struct statement *sql, const struct token *token) {
    size_t end = token[-1].start + token[-1].length;
    if (end == token->start)
        return "";
    if (sql->text[end - 1] == '\'' && sql->text[token->start] == '\'' && token->line > token[-1].line)
        return "\n";
    return " ";
}

// A piece of SQL that cannot reach beyond the place where it is put.
static bool flatten(struct scope *scope, const char *value, struct text *out) {
    struct statements read;
    if (!statements_read(scope, NULL, 1, value, &read))
        return false;
    if (holds_semicolon(scope, value))
        return fail_at(scope, NULL, 0, "it is part of one statement, so it cannot hold a semicolon");
    for (size_t i = 0; read.count && i < read.items->count; i++) {
        const struct token *token = &read.items->tokens[i];
        if (token->kind == TOKEN_VALUE || token->kind == TOKEN_IDENTIFIER)
            return fail_at(scope, NULL, 0, "it cannot hold a placeholder (:%s); write the value itself",
                           token->name);
        if (i)
            text_add(out, gap_before(read.items, token));
        text_add_bytes(out, read.items->text + token->start, token->length);
    }
    return true;
}

// What stands for `token`; NULL if it stays.
static const json_t *value_of(const struct substitution *substitution, const struct token *token) {
    if (token->kind == TOKEN_IDENTIFIER)
        return json_object_get(substitution->values, token->name);
    if (token->kind != TOKEN_VALUE)
        return NULL;
    const struct job_argument *argument = argument_find(substitution->job, token->name);
    if (argument && text_equal(argument->type, "sql"))
        return json_object_get(substitution->values, token->name);
    return json_object_get(substitution->derived, token->name);
}

// Spaces keep SQL from running into its neighbours: "-:n" with "-1" must not make a comment.
static bool add_value(struct scope *scope, const struct token *token, const char *value, char next,
                      struct text *out) {
    if (token->kind == TOKEN_IDENTIFIER) {
        const char *quoted = name_quote(scope, value ? value : "");
        if (quoted)
            text_add(out, quoted);
        return quoted != NULL;
    }
    if (out->length && !strchr(" \n(", out->bytes[out->length - 1]))
        text_add(out, " ");
    if (!flatten(scope, value ? value : "NULL", out))
        return false;
    if (!strchr(" \n),:", next))
        text_add(out, " ");
    return true;
}

static bool substitute_statement(struct substitution *substitution, struct statement *statement) {
    struct scope *scope = substitution->scope;
    const char *file = substitution->job->file;
    struct text text = {.scope = scope};
    size_t copied = 0;
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        const json_t *value = value_of(substitution, token);
        if (!value)
            continue;
        substitution->pasted_bytes += json_string_length(value) + 1;
        if (!argument_check_size(scope, token->name, json_string_value(value)))
            return false;
        if (substitution->pasted_bytes > JOB_MOST_PASTED_BYTES)
            return fail_at(scope, file, token->line, "the pasted arguments come to more than 4 MiB");
        text_add_bytes(&text, statement->text + copied, token->start - copied);
        copied = token->start + token->length;
        if (!add_value(scope, token, json_string_value(value), statement->text[copied], &text))
            return fail_at(scope, file, token->line, "argument \"%s\": %s", token->name,
                           scope->error.message);
    }
    if (!copied)
        return true;
    text_add(&text, statement->text + copied);
    struct statements pasted;
    if (!statements_read(scope, file, statement->line, text_string(&text), &pasted))
        return false;
    if (pasted.count != 1)
        return fail_at(scope, file, statement->line, "with its arguments, this is no longer one statement");
    *statement = pasted.items[0];
    return true;
}

static bool substitute_name(struct substitution *substitution, int line, const char **name) {
    struct statements read;
    if (!statements_read(substitution->scope, substitution->job->file, line, *name, &read) ||
        !substitute_statement(substitution, read.items))
        return false;
    *name = read.items->text;
    return true;
}

static bool is_placeholder(const char *column) {
    return text_starts_with(column, ":\"") && lexer_quoted_length(column + 1) + 1 == strlen(column);
}

// The list is replaced, not changed, so that a copy of the job keeps its own.
static bool substitute_columns(struct substitution *substitution, int line, struct strings *columns) {
    struct strings pasted = {0};
    for (size_t i = 0; i < columns->count; i++) {
        const char *column = columns->items[i];
        struct strings parts = {&column, 1};
        if (is_placeholder(column) && (!substitute_name(substitution, line, &column) ||
                                       (*column == '"' && !name_split(substitution->scope, column, &parts))))
            return false;
        if (parts.count != 1)
            return fail_at(substitution->scope, substitution->job->file, line,
                           "%s is not one column; if its name holds a dot, put it in double quotes", column);
        strings_add(substitution->scope, &pasted, parts.items[0]);
    }
    *columns = pasted;
    return true;
}

static bool substitute_section(struct substitution *substitution, struct statements *section) {
    struct statements pasted = {0};
    for (size_t i = 0; i < section->count; i++) {
        struct statement *statement = SCOPE_PUSH(substitution->scope, pasted.items, pasted.count);
        *statement = section->items[i];
        if (!substitute_statement(substitution, statement))
            return false;
    }
    *section = pasted;
    return true;
}

bool job_substitute(struct scope *scope, struct job *job, const json_t *values, const json_t *derived) {
    struct substitution substitution = {.scope = scope, .job = job, .values = values, .derived = derived};
    if ((job->table && !substitute_name(&substitution, job->table_line, &job->table)) ||
        !substitute_columns(&substitution, job->key_line, &job->key) ||
        !substitute_columns(&substitution, job->undo_line, &job->undo_columns))
        return false;
    for (enum section section = 0; section < SECTION_KINDS; section++)
        if (!substitute_section(&substitution, &job->sections[section]))
            return false;
    return !substitution.pasted_bytes || check_statements(scope, job);
}

bool job_substitute_statement(struct scope *scope, const struct job *job, const json_t *values,
                              const json_t *derived, struct statement *statement) {
    struct substitution substitution = {.scope = scope, .job = job, .values = values, .derived = derived};
    return substitute_statement(&substitution, statement);
}
