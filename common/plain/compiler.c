#include "plain/compiler.h"

#include "plan/code.h"
#include "plan/run_table.h"
#include "util/json.h"

bool compiler_needs_walk(const struct compiler *compiler) {
    const struct job *job = &compiler->plan->job;
    return job->undo || job->drain || job->catch_up_ms || job->snapshot || job->expect_all;
}

bool compiler_fail(struct compiler *compiler) {
    if (!compiler->failure.kind) {
        int lines_down = compiler->scope->error.line ? compiler->scope->error.line - 1 : 0;
        plan_blame_line(compiler->scope, compiler->plan, compiler->line + lines_down);
        compiler->failure = compiler->scope->error;
    }
    scope_clear_error(compiler->scope);
    return false;
}

bool compiler_blame(struct compiler *compiler) {
    compiler->scope->error = compiler->refusal;
    return compiler_fail(compiler);
}

bool compiler_refuse(struct compiler *compiler, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    scope_set_error(compiler->scope, ERROR_USAGE, "%s", scope_vformat(compiler->scope, format, arguments));
    va_end(arguments);
    return compiler_fail(compiler);
}

struct statement compiler_read(struct compiler *compiler, const char *text) {
    struct statements read;
    if (!statements_read(compiler->scope, NULL, compiler->line, text, &read))
        compiler_fail(compiler);
    else if (read.count)
        return read.items[0];
    return (struct statement){.text = ""};
}

// The job's caller, or a role that it has SET, may make no tables in our schema.
static const char *part_table(const struct compiler *compiler, const char *name) {
    if (compiler->role || pg_caller(compiler->pg))
        return scope_format(compiler->scope, "pg_temp.%s",
                            sql_name(compiler->scope, scope_format(compiler->scope, "%s_", name)));
    return run_table_name(compiler->scope, compiler->pg, name, compiler->storage);
}

static void add_placeholder(struct sql *sql, const struct compiler *compiler, const struct token *token,
                            const char *alias) {
    const struct plan *plan = compiler->plan;
    const struct column *argument = columns_find(plan->arguments, token->name);
    sql_add(sql, " ");
    if (token->kind == TOKEN_IDENTIFIER)
        sql_add(sql, "%s", part_table(compiler, token->name));
    else if (argument)
        sql_bind_argument(sql, argument->name, json_get_text(plan->values, argument->name), argument->type);
    else
        sql_add(sql, "(%s.ctid = '" BATCH_MARK "')", alias);
}

static struct sql *render(struct compiler *compiler, const char *alias, const char *text) {
    struct statement statement = compiler_read(compiler, text);
    struct sql *sql = sql_new(compiler->scope, "%s", "");
    for (size_t i = 0; i < statement.count; i++) {
        const struct token *token = &statement.tokens[i];
        if (i)
            statement_add_gap(&sql->text, &statement, i);
        if (token->kind == TOKEN_VALUE || token->kind == TOKEN_IDENTIFIER)
            add_placeholder(sql, compiler, token, alias);
        else
            text_add_bytes(&sql->text, statement.text + token->start, token->length);
    }
    return sql;
}

// A lock, a time-out or a deadlock says nothing of the SQL.
static bool is_answer(const struct error *error) {
    return !text_starts_with(error->sqlstate, "57") && !text_starts_with(error->sqlstate, "40") &&
           !text_equal(error->sqlstate, "55P03");
}

const struct rows *compiler_ask(struct compiler *compiler, const char *alias, const char *text) {
    struct scope *scope = compiler->scope;
    struct sql *sql = render(compiler, alias, text);
    struct rows *rows = NULL;
    if (compiler->failure.kind)
        return NULL;
    if (!pg_try(scope, compiler->pg, sql, &rows) || (!rows && !is_answer(&scope->error))) {
        compiler_fail(compiler);
        return NULL;
    }
    if (!rows)
        compiler->refusal = scope->error;
    scope_clear_error(scope);
    return rows;
}

const struct rows *compiler_describe(struct compiler *compiler, const char *query) {
    return compiler_ask(compiler, "",
                        scope_format(compiler->scope, "SELECT * FROM (%s) described LIMIT 0", query));
}

struct columns compiler_columns(struct compiler *compiler, const char *statement) {
    struct columns columns = {0};
    if (!compiler_ask(compiler, "", scope_format(compiler->scope, "EXPLAIN %s", statement)))
        return columns;
    const struct rows *described =
        pg_describe(compiler->scope, compiler->pg, render(compiler, "", statement));
    for (size_t i = 0; described && i < described->width; i++) {
        const char *oid = sql_integer(compiler->scope, described->fields[i].type);
        const struct rows *type =
            compiler_run(compiler, pg_own(compiler->scope, compiler->pg, "SELECT format_type($1, -1)", oid));
        *SCOPE_PUSH(compiler->scope, columns.items, columns.count) =
            (struct column){described->fields[i].name, type ? rows_first(type) : "text"};
    }
    if (!described)
        compiler_fail(compiler);
    return columns;
}

const struct rows *compiler_run(struct compiler *compiler, struct sql *sql) {
    if (compiler->failure.kind)
        return NULL;
    const struct rows *rows = pg_run(compiler->scope, compiler->pg, sql);
    if (!rows)
        compiler_fail(compiler);
    return rows;
}

const char *compiler_expand(struct compiler *compiler, const char *code) {
    if (!compiler->failure.kind && !code_expand(compiler->scope, compiler->pg, &code))
        compiler_fail(compiler);
    return code;
}
