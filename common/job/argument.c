#include "job/argument.h"

#include "job/limits.h"
#include "sql/lexer.h"

#include <string.h>
#include <strings.h>

const struct job_argument *argument_find(const struct job *job, const char *name) {
    for (size_t i = 0; i < job->argument_count; i++)
        if (text_equal(job->arguments[i].name, name))
            return &job->arguments[i];
    return NULL;
}

bool argument_check_size(struct scope *scope, const char *name, const char *value) {
    return !value || strlen(value) <= JOB_MOST_VALUE_BYTES ||
           fail_at(scope, NULL, 0,
                   "argument \"%s\" is over the limit of 64 KiB; load long lists into a table", name);
}

// The type goes into casts as it is spelt, so it may hold nothing but what a type's name does.
static bool is_name_and_type(const struct statement *statement) {
    static const char *const symbols[] = {"(", ")", "[", "]", ".", NULL};
    if (statement->count < 2 || statement->tokens[0].kind != TOKEN_WORD ||
        statement->tokens[1].kind == TOKEN_SYMBOL)
        return false;
    for (size_t i = 1; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        bool name = token->kind == TOKEN_WORD || token->kind == TOKEN_QUOTED_NAME;
        if (statement_has(statement, i, "default") ||
            !(name || token->depth > 0 || statement_has_any(statement, i, symbols)))
            return false;
    }
    return true;
}

static const char *type_of(struct scope *scope, const struct statement *statement) {
    static const char *const ours[] = {"identifier", "sql", "unknown", NULL};
    if (statement->count == 2 && statement_has_any(statement, 1, ours))
        return statement->tokens[1].name;
    return statement_slice(scope, statement, 1, statement->count);
}

static bool read_fallback(struct scope *scope, const char *text, struct job_argument *argument) {
    const char *value = lexer_trim(scope, text, strlen(text));
    size_t length = strlen(value);
    bool quoted = *value == '\'' && lexer_quoted_length(value) == length;
    if (!*value || (*value == '\'' && !quoted && !text_equal(argument->type, "sql")))
        return fail_at(scope, NULL, 0,
                       "the default of \"%s\" must be one plain value: 42, 'some text', '' or NULL",
                       argument->name);
    argument->optional = true;
    if (strcasecmp(value, "null") != 0)
        argument->fallback = quoted ? lexer_unquote(scope, value, length) : value;
    return argument_check_size(scope, argument->name, argument->fallback);
}

bool argument_declare(struct scope *scope, const char *text, int line, struct job *job) {
    static const char *const reserved[] = {"batch", "keys", "rows", NULL};
    size_t equals = strcspn(text, "=");
    struct statements read;
    if (!statements_read(scope, NULL, line, scope_copy_bytes(scope, text, equals), &read) ||
        read.count != 1 || !is_name_and_type(read.items))
        return fail_at(scope, NULL, 0,
                       "@arg takes NAME TYPE [= DEFAULT], such as: @arg since date = '2020-01-01'");
    const char *name = read.items->tokens[0].name;
    if (statement_has_any(read.items, 0, reserved))
        return fail_at(scope, NULL, 0, "\"%s\" is reserved; give the argument another name", name);
    if (argument_find(job, name))
        return fail_at(scope, NULL, 0, "argument \"%s\" is declared twice; keep one", name);
    if (job->argument_count == JOB_MOST_ARGUMENTS)
        return fail_at(scope, NULL, 0, "a job may have at most %d arguments", JOB_MOST_ARGUMENTS);
    struct job_argument *argument = SCOPE_PUSH(scope, job->arguments, job->argument_count);
    *argument = (struct job_argument){.name = name, .type = type_of(scope, read.items), .line = line};
    return !text[equals] || read_fallback(scope, text + equals + 1, argument);
}

bool argument_any_required(const struct job *job) {
    for (size_t i = 0; i < job->argument_count; i++)
        if (!job->arguments[i].optional)
            return true;
    return false;
}
