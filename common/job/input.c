#include "job/input.h"

#include "job/argument.h"
#include "pg/sql.h"
#include "sql/lexer.h"
#include "sql/span.h"

enum {
    MOST_COLUMNS = 1600 // in any table
};

// The table holds the file's values alone, and must not tie the application's tables down.
static bool is_allowed_in_type(const struct statement *declaration, size_t index) {
    static const char *const refused[] = {"references", "default", "generated", NULL};
    const struct token *token = &declaration->tokens[index];
    return token->depth > 0 && token->kind != TOKEN_VALUE && token->kind != TOKEN_IDENTIFIER &&
           !statement_has_any(declaration, index, refused);
}

// Reads "COLUMN TYPE" from token `*at` on, and leaves `*at` at the comma or bracket after it.
static bool read_column(const struct statement *declaration, size_t *at, struct job_input *input,
                        struct text *definition) {
    if (!span_has_name(declaration, *at) || !span_has_name(declaration, *at + 1) ||
        input->columns.count == MOST_COLUMNS)
        return false;
    const char *name = declaration->tokens[*at].name;
    if (!input->columns.count)
        strings_add(definition->scope, &input->searched, name);
    strings_add(definition->scope, &input->columns, name);
    text_separate(definition, ", ");
    text_add(definition, sql_name(definition->scope, name));
    for (++*at; *at + 1 < declaration->count; ++*at) {
        if (declaration->tokens[*at].depth == 1 && statement_has(declaration, *at, ","))
            break;
        if (!is_allowed_in_type(declaration, *at))
            return false;
        text_format(definition, " %s", statement_slice(definition->scope, declaration, *at, *at + 1));
    }
    return true;
}

static bool read_declaration(struct scope *scope, const struct statement *declaration,
                             struct job_input *input) {
    size_t last = declaration->count - 1;
    if (declaration->tokens[0].kind != TOKEN_WORD || !statement_has(declaration, 1, "(") ||
        !statement_has(declaration, last, ")"))
        return false;
    struct text definition = {.scope = scope};
    for (size_t at = 1; at < last;) {
        at++;
        if (!read_column(declaration, &at, input, &definition))
            return false;
    }
    input->name = declaration->tokens[0].name;
    input->definition = text_string(&definition);
    input->placeholder = scope_format(scope, "%s (%s)", input->name, input->definition);
    return true;
}

static bool refuse_declaration(struct scope *scope, const struct job_input *input) {
    if (input->columns.count == MOST_COLUMNS)
        return fail_at(scope, NULL, 0, "@input may have at most 1,600 columns");
    return fail_at(scope, NULL, 0,
                   "@input takes NAME (COLUMN TYPE, ...) on one line, such as: "
                   "@input prices (sku text PRIMARY KEY, price numeric)");
}

bool input_declare(struct scope *scope, const char *text, int line, struct job *job) {
    struct job_input input = {.line = line};
    struct statements read;
    if (!statements_read(scope, NULL, line, text, &read) || read.count != 1 ||
        !read_declaration(scope, read.items, &input))
        return refuse_declaration(scope, &input);
    if (!argument_declare(scope, scope_format(scope, "%s " INPUT_TYPE, input.name), line, job))
        return false;
    *SCOPE_PUSH(scope, job->inputs, job->input_count) = input;
    return true;
}
