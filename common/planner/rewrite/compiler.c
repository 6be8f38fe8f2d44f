#include "planner/rewrite/compiler.h"

#include "catalog/relation.h"
#include "pg/notice.h"
#include "render/render.h"
#include "sql/mask.h"
#include "util/json.h"

bool compiler_needs_walk(const struct compiler *compiler) {
    const struct job *job = &compiler->plan->job;
    return job->undo || job->drain || job->catch_up_ms || job->snapshot || job->expect_all;
}

bool compiler_keep_choice(struct compiler *compiler, const char *topic, const struct table *table,
                          bool choice) {
    const char *name = scope_format(compiler->scope, "%d: %s, %s", compiler->number, topic, table->name);
    if (!json_object_get(compiler->plan->choices, name))
        json_object_set_new(compiler->plan->choices, name, json_boolean(choice));
    return json_get_flag(compiler->plan->choices, name);
}

bool compiler_fail(struct compiler *compiler) {
    if (!compiler->failure.kind) {
        catalog_check(compiler->catalog); // its failure comes first, as empty answers lead to wrong refusals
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

void compiler_take_back_refusal(struct compiler *compiler) {
    if (compiler->failure.kind == ERROR_USAGE || pg_refused_statement(&compiler->failure))
        compiler->failure = (struct error){0};
}

bool compiler_require_per_batch(struct compiler *compiler, const char *cause) {
    if (compiler->failure.kind ||
        planning_require_per_batch(compiler->planning, compiler->plan, compiler->line, cause))
        return !compiler->failure.kind;
    compiler->failure = compiler->scope->error;
    scope_clear_error(compiler->scope);
    return false;
}

static bool has_failed(struct compiler *compiler) {
    if (compiler->catalog->failure.kind)
        compiler_fail(compiler);
    return compiler->failure.kind != ERROR_NONE;
}

struct statement compiler_read(struct compiler *compiler, const char *text) {
    struct statements read;
    if (!statements_read(compiler->scope, NULL, compiler->line, text, &read))
        compiler_fail(compiler);
    else if (read.count)
        return read.items[0];
    return (struct statement){.text = ""};
}

static void add_placeholder(struct sql *sql, const struct compiler *compiler, const struct token *token,
                            const char *batch) {
    sql_add(sql, " ");
    if (token->kind == TOKEN_IDENTIFIER)
        sql_add(sql, "%s", json_get_text(compiler->part_tables, token->name));
    else if (token_is_batch(token))
        sql_add(sql, "(%s)", batch);
    else
        render_value(sql, &(struct bindings){.plan = compiler->plan}, token->name);
}

static struct sql *render(struct compiler *compiler, const char *batch, struct statement statement) {
    struct sql *sql = sql_new(compiler->scope, "%s", "");
    for (size_t i = 0; i < statement.count; i++) {
        const struct token *token = &statement.tokens[i];
        if (i)
            statement_add_gap(&sql->text, &statement, i);
        if (token->kind == TOKEN_VALUE || token->kind == TOKEN_IDENTIFIER)
            add_placeholder(sql, compiler, token, batch);
        else
            text_add_bytes(&sql->text, statement.text + token->start, token->length);
    }
    return sql;
}

static struct sql *render_masked(struct compiler *compiler, const char *batch, const char *text) {
    struct statement statement = compiler_read(compiler, text);
    return render(compiler, batch, statement_masked(compiler->scope, &statement));
}

// `attempt` is pg_try or pg_try_describe.
static const struct rows *ask(struct compiler *compiler, struct sql *sql,
                              bool (*attempt)(struct scope *, struct pg *, struct sql *, struct rows **)) {
    struct scope *scope = compiler->scope;
    struct rows *rows = NULL;
    if (has_failed(compiler))
        return NULL;
    if (!attempt(scope, compiler->pg, sql, &rows) || (!rows && !pg_refused_statement(&scope->error))) {
        compiler_fail(compiler);
        return NULL;
    }
    if (!rows)
        compiler->refusal = scope->error;
    scope_clear_error(scope);
    return rows;
}

const struct rows *compiler_execute(struct compiler *compiler, const char *text) {
    return ask(compiler, render(compiler, "", compiler_read(compiler, text)), pg_try);
}

const struct rows *compiler_create(struct compiler *compiler, const char *text) {
    return ask(compiler, render_masked(compiler, "", text), pg_try);
}

const struct rows *compiler_describe(struct compiler *compiler, const char *text) {
    return ask(compiler, render_masked(compiler, "", text), pg_try_describe);
}

const struct rows *compiler_explain(struct compiler *compiler, const char *batch, const char *text) {
    if (!ask(compiler, render_masked(compiler, batch, text), pg_try_describe))
        return NULL;
    return ask(compiler, render(compiler, batch, compiler_read(compiler, text)), pg_try);
}

struct columns compiler_columns(struct compiler *compiler, const char *text) {
    struct columns columns = {0};
    const struct rows *described = compiler_describe(compiler, text);
    if (described && !relation_result_columns(compiler->scope, compiler->pg, described, &columns))
        compiler_fail(compiler);
    return columns;
}

const struct analysis *compiler_analyze(struct compiler *compiler, struct statement statement,
                                        const struct walked *walked) {
    struct statement *kept = scope_alloc(compiler->scope, sizeof *kept);
    struct placeholders placeholders = planning_placeholders(compiler->scope, compiler->plan, SECTION_UPDATE);
    *kept = statement;
    placeholders.tables = compiler->part_tables;
    const struct analysis *analysis = analysis_read(compiler->catalog, kept, &placeholders, walked);
    if (!analysis->top)
        compiler_refuse(compiler,
                        "the server gave no query tree that shows what this statement does; is it nested "
                        "very deeply, or does a proxy drop the server's notices?");
    return analysis;
}

bool compiler_may_read(struct compiler *compiler, const struct table *table) {
    return json_is_true(catalog_ask(compiler->catalog, "readable",
                                    "SELECT to_json(has_table_privilege($1::oid, 'SELECT'))", table->oid));
}

const struct rows *compiler_run(struct compiler *compiler, struct sql *sql) {
    if (has_failed(compiler))
        return NULL;
    const struct rows *rows = pg_run(compiler->scope, compiler->pg, sql);
    if (!rows)
        compiler_fail(compiler);
    return rows;
}
