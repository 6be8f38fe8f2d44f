#include "render/session.h"

#include "render/render.h"
#include "render/session.sql.h"
#include "sql/lexer.h"
#include "util/json.h"

#include <string.h>
#include <strings.h>

void session_enter(struct scope *scope, struct pg *pg, const struct plan *plan) {
    pg_limit(scope, pg, (struct transaction){.search_path = plan->search_path, .session = plan->session});
}

static const struct token *find_backslash(const struct statement *statement) {
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        const char *text = statement->text + token->start;
        if (token->kind == TOKEN_LITERAL && *text != 'e' && *text != 'E' && *text != '$' &&
            memchr(text, '\\', token->length))
            return token;
    }
    return NULL;
}

// Our reader and our own SQL need standard_conforming_strings, so a job always runs with it.
static bool check_backslashes(struct scope *scope, const struct plan *plan) {
    for (enum section section = 0; section < SECTION_KINDS; section++) {
        for (size_t i = 0; i < plan->job.sections[section].count; i++) {
            const struct token *token = find_backslash(&plan->job.sections[section].items[i]);
            if (token)
                return plan_refuse(scope, plan, token->line,
                                   "standard_conforming_strings is off, so this backslash could mean two "
                                   "things; write the string as E'...'");
        }
    }
    return true;
}

bool session_capture(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct rows *strings =
        pg_later(scope, pg, "SELECT reset_val FROM pg_settings WHERE name = 'standard_conforming_strings'");
    const struct rows *rows = pg_query(scope, pg, session_sql, plan->job.source, pg_schema(pg));
    if (!rows)
        return false;
    plan_set_session(scope, plan, json_parse(scope, rows_first(rows)));
    session_enter(scope, pg, plan);
    return text_equal(rows_first(strings), "on") || check_backslashes(scope, plan);
}

static const char *setting_of_set(struct scope *scope, const struct statement *statement) {
    static const char *const spellings[][2] = {
        {"time", "TimeZone"},         {"timezone", "TimeZone"},
        {"datestyle", "DateStyle"},   {"intervalstyle", "IntervalStyle"},
        {"schema", "search_path"},    {"xml", "xmloption"},
        {"names", "client_encoding"}, {"session", "session_authorization"}};
    size_t at = 1 + statement_has(statement, 1, "local");
    if (at >= statement->count)
        return NULL;
    const char *name = statement->tokens[at].name;
    for (; statement_has(statement, at + 1, ".") && at + 2 < statement->count; at += 2)
        name = scope_format(scope, "%s.%s", name, statement->tokens[at + 2].name);
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (strcasecmp(name, spellings[i][0]) == 0)
            return spellings[i][1];
    return name;
}

static const char *setting_of_call(struct scope *scope, const struct statement *statement) {
    size_t at = 1;
    if (statement_has(statement, 1, "pg_catalog"))
        at = 3;
    struct span whole = {0, statement->count};
    if (!statement_has(statement, at, "set_config") || !statement_has(statement, at + 3, ",") ||
        span_find(statement, whole, "from") < whole.end)
        return NULL;
    const struct token *name = &statement->tokens[at + 2];
    if (statement->text[name->start] != '\'')
        return NULL;
    return lexer_unquote(scope, statement->text + name->start, name->length);
}

const char *session_setting_of(struct scope *scope, const struct statement *statement) {
    if (statement_has(statement, 0, "set"))
        return setting_of_set(scope, statement);
    if (statement_has(statement, 0, "select"))
        return setting_of_call(scope, statement);
    return NULL;
}

static bool sets_path(struct scope *scope, const struct statement *statement) {
    const char *name = session_setting_of(scope, statement);
    return name && strcasecmp(name, "search_path") == 0;
}

bool session_has_own_path(struct scope *scope, const struct job *job) {
    const struct statements *update = &job->sections[SECTION_UPDATE];
    for (size_t i = 0; i < update->count; i++)
        if (sets_path(scope, &update->items[i]))
            return true;
    return false;
}

// Whether it is a SET whose value is the same in every batch.
static bool is_constant_set(struct scope *scope, const struct plan *plan, const struct statement *statement) {
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        if (token->kind == TOKEN_VALUE && !columns_find(plan->arguments, token->name))
            return false;
    }
    return session_setting_of(scope, statement) != NULL;
}

// These stay with the statements: our own would not work under them, or they are no settings at all.
static bool can_be_adopted(const char *name) {
    static const char *const own[] = {"role",         "session_authorization", "constraints",
                                      "row_security", "synchronous_commit",    "client_encoding"};
    for (size_t i = 0; i < COUNT_OF(own); i++)
        if (strcasecmp(name, own[i]) == 0)
            return false;
    return !strstr(name, "_timeout");
}

static void send_set(struct scope *scope, struct pg *pg, const struct plan *plan,
                     const struct statement *statement) {
    pg_send(pg, render_statement(scope, &(struct bindings){.plan = plan, .pg = pg}, statement));
}

static bool adopt(struct scope *scope, struct pg *pg, struct plan *plan, const struct statement *statement) {
    const char *name = session_setting_of(scope, statement);
    if (!can_be_adopted(name))
        return true;
    send_set(scope, pg, plan, statement);
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT coalesce((SELECT name FROM pg_settings WHERE lower(name) = lower($1)), $1) AS name,"
                 " current_setting($1) AS value",
                 name);
    if (!rows)
        return plan_blame(scope, plan, statement);
    if (sets_path(scope, statement))
        plan->search_path = rows_text(rows, 0, "value");
    else
        json_object_set_new(plan->session, rows_text(rows, 0, "name"),
                            json_from_text(rows_text(rows, 0, "value")));
    return true;
}

// The tables that the statements from `first` on name as targets, and the walked one, by their spellings.
static struct strings spelt_tables(struct scope *scope, const struct plan *plan, size_t first) {
    const struct statements *statements = plan_statements(plan);
    struct strings tables = {0};
    if (plan->job.table && plan->job.kind == JOB_TABLE)
        strings_add(scope, &tables, plan->job.table);
    for (size_t i = first; i < statements->count; i++) {
        struct shape shape = shape_of(scope, &statements->items[i]);
        for (size_t j = 0; j < shape.write_count; j++)
            strings_add(scope, &tables, shape.writes[j].table);
    }
    return tables;
}

static bool check_tables_stay(struct scope *scope, struct pg *pg, const struct plan *plan, size_t index) {
    static const char resolve_sql[] = "SELECT to_regclass(name)::oid, name FROM unnest($1::text[]) name";
    const struct statement *set = &plan_statements(plan)->items[index];
    const char *tables = sql_array(scope, spelt_tables(scope, plan, index));
    const struct rows *before = pg_later(scope, pg, resolve_sql, tables);
    pg_later(scope, pg, "SAVEPOINT path");
    send_set(scope, pg, plan, set);
    const struct rows *after = pg_later(scope, pg, resolve_sql, tables);
    pg_later(scope, pg, "ROLLBACK TO path");
    if (!pg_query(scope, pg, "RELEASE path"))
        return plan_blame(scope, plan, set);
    for (size_t i = 0; i < after->count; i++)
        if (after->items[i][0] && !text_equal(before->items[i][0], after->items[i][0]))
            return plan_refuse(scope, plan, set->line,
                               "after this line %s is another table than the one that was checked; write it "
                               "with its schema",
                               after->items[i][1]);
    return true;
}

bool session_adopt_sets(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct statements *statements = plan_statements(plan);
    size_t at = 0;
    plan->session = scope_json(scope, json_copy(plan->session));
    for (; plan->job.kind == JOB_TABLE && at < statements->count; at++) {
        if (!is_constant_set(scope, plan, &statements->items[at]))
            break;
        if (!adopt(scope, pg, plan, &statements->items[at]))
            return false;
    }
    for (; at < statements->count; at++) {
        const struct statement *statement = &statements->items[at];
        if (sets_path(scope, statement) && is_constant_set(scope, plan, statement) &&
            !check_tables_stay(scope, pg, plan, at))
            return false;
    }
    session_enter(scope, pg, plan);
    return true;
}

bool session_replay_set(struct scope *scope, struct pg *pg, const struct plan *plan,
                        const struct statement *statement) {
    if (!is_constant_set(scope, plan, statement))
        return false;
    send_set(scope, pg, plan, statement);
    return true;
}

void session_replay_sets(struct scope *scope, struct pg *pg, const struct plan *plan) {
    const struct statements *statements = plan_statements(plan);
    size_t end = statements->count;
    while (end && session_setting_of(scope, &statements->items[end - 1]))
        end--;
    for (size_t i = 0; i < end; i++)
        session_replay_set(scope, pg, plan, &statements->items[i]);
}
