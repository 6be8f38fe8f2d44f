#include "plan/arguments.h"

#include "input/load.h"
#include "job/argument.h"
#include "job/name.h"
#include "job/settings.h"
#include "sql/edit.h"
#include "util/json.h"
#include "util/suggest.h"

#include <string.h>
#include <strings.h>

static bool refuse(struct scope *scope, const char *name) {
    scope_blame_user(scope);
    return scope_explain(scope, "argument %s", name);
}

static bool is_pasted(const char *type) {
    return text_equal(type, "identifier") || text_equal(type, "sql");
}

static bool resolve_type(struct scope *scope, struct pg *pg, const struct job_argument *argument,
                         const char **type) {
    *type = NULL;
    if (text_equal(argument->type, INPUT_TYPE)) {
        *type = INPUT_TYPE;
        return true;
    }
    if (is_pasted(argument->type) || strcasecmp(argument->type, "unknown") == 0)
        return true;
    const struct rows *rows = pg_query(scope, pg, "SELECT format_type($1::regtype, -1)", argument->type);
    *type = rows ? rows_first(rows) : NULL;
    return rows || refuse(scope, argument->name);
}

static struct sql *select_value(struct scope *scope, const char *value, const char *type) {
    struct sql *sql = sql_new(scope, "SELECT ");
    sql_bind(sql, value, type);
    return sql;
}

// A value is read by the session's settings, and then written in the same way whatever they are.
static const char *normalise(struct scope *scope, struct pg *pg, const char *value, const char *type) {
    const struct rows *read = pg_fetch_exact(scope, pg, select_value(scope, value, type), 0);
    if (!read)
        return NULL;
    pg_later(scope, pg, "SAVEPOINT zone");
    pg_later(scope, pg,
             "SELECT set_config('TimeZone', 'UTC', true), set_config('bytea_output', 'hex', true)");
    pg_use_exact_text(scope, pg);
    struct sql *sql = select_value(scope, rows_first(read), type);
    sql_add(sql, "::text");
    const struct rows *written = pg_send(pg, sql);
    pg_later(scope, pg, "ROLLBACK TO zone");
    if (!pg_query(scope, pg, "RELEASE zone"))
        return NULL;
    return rows_first(written);
}

// Quotes stay only where the name needs them to be read again.
static const char *normalise_name(struct scope *scope, const char *value) {
    struct strings parts;
    if (!name_split(scope, value, &parts))
        return NULL;
    for (size_t i = 0; i < parts.count; i++)
        if (strpbrk(parts.items[i], ".\""))
            parts.items[i] = sql_name(scope, parts.items[i]);
    return strings_join(scope, parts, ".");
}

static bool is_identifier(const struct plan *plan, const char *name) {
    const struct job_argument *declared = argument_find(&plan->job, name);
    return declared && text_equal(declared->type, "identifier");
}

static bool normalise_value(struct scope *scope, struct pg *pg, const struct plan *plan,
                            const struct column *argument, const char **value) {
    if (!argument_check_size(scope, argument->name, *value))
        return false;
    if (!*value)
        return true;
    if (text_equal(argument->type, INPUT_TYPE))
        *value = input_identify(scope, pg, *value, plan->reads_files);
    else if (argument->type)
        *value = normalise(scope, pg, *value, argument->type);
    else if (is_identifier(plan, argument->name))
        *value = normalise_name(scope, *value);
    return *value || refuse(scope, argument->name);
}

json_t *arguments_with_quoted_names(struct scope *scope, const struct plan *plan) {
    json_t *values = scope_json(scope, json_copy(plan->values));
    for (size_t i = 0; i < plan->arguments.count; i++) {
        const char *name = plan->arguments.items[i].name;
        const char *value = json_get_text(plan->values, name);
        if (value && is_identifier(plan, name))
            json_object_set_new(values, name, json_from_text(name_quote(scope, value)));
    }
    return values;
}

json_t *arguments_normalise(struct scope *scope, struct pg *pg, const struct plan *plan,
                            const json_t *typed) {
    json_t *values = scope_json(scope, json_object());
    const char *name;
    json_t *given;
    json_object_foreach((json_t *)typed, name, given) {
        const struct column *argument = columns_find(plan->arguments, name);
        if (!argument) {
            const char *hint =
                settings_find(name)
                    ? scope_format(scope, "; it is a setting, for `enqueue --%s` or `backfillctl set`", name)
                    : suggest_nearest(scope, name, columns_names(scope, plan->arguments));
            scope_set_error(scope, ERROR_USAGE, "%s takes no argument \"%s\"%s", plan->job.name, name, hint);
            return NULL;
        }
        const char *value = json_string_value(given);
        if (!normalise_value(scope, pg, plan, argument, &value))
            return NULL;
        json_object_set_new(values, argument->name, json_from_text(value));
    }
    return values;
}

bool arguments_resolve(struct scope *scope, struct pg *pg, struct plan *plan, const json_t *typed,
                       json_t **given) {
    const struct job *job = &plan->job;
    for (size_t i = 0; i < job->argument_count; i++) {
        struct column argument = {.name = job->arguments[i].name};
        if (!resolve_type(scope, pg, &job->arguments[i], &argument.type))
            return scope_explain(scope, "%s:%d", job->file, job->arguments[i].line);
        columns_add(scope, &plan->arguments, argument);
    }
    if (!(*given = arguments_normalise(scope, pg, plan, typed)))
        return false;
    plan->values = scope_json(scope, json_copy(*given));
    for (size_t i = 0; i < job->argument_count; i++) {
        const struct job_argument *argument = &job->arguments[i];
        if (json_object_get(plan->values, argument->name))
            continue;
        if (!argument->optional)
            return scope_fail(scope, ERROR_USAGE, "%s needs the argument %s (%s); add %s=VALUE", job->name,
                              argument->name, argument->type, argument->name);
        json_t *fallback = scope_json(scope, json_pack("{ss?}", argument->name, argument->fallback));
        if (!(fallback = arguments_normalise(scope, pg, plan, fallback)))
            return scope_explain(scope, "%s:%d", job->file, argument->line);
        json_object_update(plan->values, fallback);
    }
    return true;
}

bool arguments_paste(struct scope *scope, const struct plan *plan, struct statement *statement) {
    struct edits edits = {.scope = scope, .statement = statement};
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        const struct column *argument =
            token->kind == TOKEN_VALUE ? columns_find(plan->arguments, token->name) : NULL;
        if (!argument)
            continue;
        const char *value = sql_literal(scope, json_get_text(plan->values, argument->name));
        edits_replace(&edits, (struct span){i, i + 1}, " %s ",
                      argument->type ? scope_format(scope, "(%s::%s)", value, argument->type) : value);
    }
    struct statements pasted = {statement, 1};
    if (edits.count && !statements_read(scope, plan->job.file, statement->line,
                                        edits_text(&edits, span_whole(statement)), &pasted))
        return false;
    *statement = pasted.items[0];
    return true;
}
