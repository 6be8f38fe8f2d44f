#include "pg/caller.h"

#include "pg/caller.sql.h"
#include "pg/result.h"
#include "sql/lexer.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define SAFE_PATH "'pg_catalog, pg_temp'"

static const char become_caller_sql[] =
    "SELECT pg_catalog.set_config('pgbackfill.own_role', pg_catalog.current_setting('role'), true),"
    " pg_catalog.set_config('role', $1, true)";
static const char step_out_sql[] =
    "SELECT pg_catalog.set_config('pgbackfill.path', pg_catalog.current_setting('search_path'), true),"
    " pg_catalog.set_config('search_path', " SAFE_PATH ", true),"
    " pg_catalog.set_config('role', pg_catalog.current_setting('pgbackfill.own_role'), true)";
static const char step_back_sql[] =
    "SELECT set_config('role', $1, true), set_config('search_path', current_setting('pgbackfill.path'), true)";

static struct request *keep_own(struct scope *scope, struct pg *pg, const char *text, const char *value) {
    return request_append(pg, sql_own(scope, "", (const char *[]){text, value}, value ? 2 : 1));
}

void caller_enter(struct scope *scope, struct pg *pg, const char *role) {
    if (!role || pg->caller || text_equal(role, PQparameterStatus(pg->connection, "session_authorization")))
        return;
    keep_own(scope, pg, become_caller_sql, role);
    keep_own(scope, pg, caller_sql, NULL);
    pg->caller = strdup(role);
    if (!pg->caller)
        abort();
    pg->has_had_caller = true;
}

// A deferred trigger may defer another. In the second pass none can write, so none is left for COMMIT. Nor is
// a cursor WITH HOLD, whose query COMMIT would run. The path is for the session, as the job's may be.
void caller_leave(struct scope *scope, struct pg *pg) {
    if (!pg->caller)
        return;
    pg_later(scope, pg, "SET CONSTRAINTS ALL IMMEDIATE");
    pg_later(scope, pg, "SAVEPOINT last_pass");
    keep_own(scope, pg, "SET LOCAL transaction_read_only = on", NULL);
    pg_later(scope, pg, "SET CONSTRAINTS ALL IMMEDIATE");
    pg_later(scope, pg, "RELEASE last_pass");
    keep_own(scope, pg, "CLOSE ALL", NULL);
    keep_own(scope, pg, "SELECT pg_catalog.set_config('search_path', " SAFE_PATH ", false)", NULL);
    keep_own(scope, pg, "DROP FUNCTION pg_temp.backfill_as_caller", NULL);
    free(pg->caller);
    pg->caller = NULL;
}

static void add_for_format(struct text *template, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        text_add_bytes(template, bytes[i] == '%' ? "%%" : bytes + i, bytes[i] == '%' ? 2 : 1);
}

// The statement as a template for format(), in which $1 has become (%1$s). What our lexer cannot read is left
// for the server to refuse.
static const char *template_of(const struct sql *sql) {
    const char *source = text_string(&sql->text);
    struct scope scratch = {0};
    struct lexer lexer = {.scope = &scratch, .text = source, .line = 1};
    struct text template = {.scope = sql->text.scope};
    size_t copied = 0;
    for (bool more = sql->values.count > 0; more;) {
        for (size_t space; (space = lexer_space(source + lexer.at)) > 0; lexer.after_operand = false)
            lexer.at += space;
        if (source[lexer.at] == '$' && isdigit((unsigned char)source[lexer.at + 1])) {
            char *end;
            add_for_format(&template, source + copied, lexer.at - copied);
            text_format(&template, "(%%%lu$s)", strtoul(source + lexer.at + 1, &end, 10));
            copied = lexer.at = (size_t)(end - source);
            lexer.after_operand = true;
            continue;
        }
        enum lexeme lexeme = lexer_next(&lexer, &(struct token){0});
        more = lexeme == LEXEME_TOKEN || lexeme == LEXEME_COMMENT;
    }
    scope_free(&scratch);
    add_for_format(&template, source + copied, strlen(source + copied));
    return text_string(&template);
}

// A job's parameter has a cast, or is used once, and so reads as a literal does. Ours need their types
// inferred.
static struct request *keep_as_caller(struct pg *pg, struct sql *sql) {
    struct scope *scope = sql->text.scope;
    struct request *call =
        request_append(pg, pg_own(scope, pg, "SELECT * FROM pg_temp.backfill_as_caller($1, $2, $3)",
                                  template_of(sql), sql_array(scope, sql->values),
                                  sql->own && sql->values.count ? text_string(&sql->text) : NULL));
    call->sql->own = sql->own;
    call->part = CALLER_ROWS;
    struct request *description = keep_own(scope, pg, "backfill_result", NULL);
    description->part = CALLER_FIELDS;
    description->rows = call->rows;
    keep_own(scope, pg, "CLOSE backfill_result", NULL);
    return call;
}

static bool controls_savepoint(const char *text) {
    return text_starts_with(text, "SAVEPOINT ") || text_starts_with(text, "RELEASE ") ||
           text_starts_with(text, "ROLLBACK TO ");
}

struct request *caller_keep(struct pg *pg, struct sql *sql) {
    struct scope *scope = sql->text.scope;
    if (controls_savepoint(text_string(&sql->text)))
        return request_append(pg, sql);
    if (!sql->on_our_tables && !(sql->own && pg->watching_server))
        return keep_as_caller(pg, sql);
    keep_own(scope, pg, step_out_sql, NULL);
    struct request *request = request_append(pg, sql);
    keep_own(scope, pg, step_back_sql, scope_copy(scope, pg->caller));
    return request;
}

// One value of a record's text, such as (1,,"a ""b""",""). Moves `*at` to the comma or bracket after it.
static const char *read_value(struct scope *scope, const char **at) {
    const char *next = *at;
    if (*next == ',' || *next == ')')
        return NULL;
    struct text value = {.scope = scope};
    for (bool quoted = false; *next && (quoted || (*next != ',' && *next != ')')); next++) {
        bool escapes = *next == '\\' || (quoted && *next == '"' && next[1] == '"');
        if (escapes && next[1])
            text_add_bytes(&value, ++next, 1);
        else if (*next == '"')
            quoted = !quoted;
        else
            text_add_bytes(&value, next, 1);
    }
    *at = next;
    return text_string(&value);
}

static void add_row(struct scope *scope, const char *record, struct rows *rows) {
    struct strings values = {0};
    rows->bytes += strlen(record);
    do {
        record++;
        strings_add(scope, &values, read_value(scope, &record));
    } while (*record == ',');
    rows->bytes += values.count * 2 * sizeof *values.items;
    *SCOPE_PUSH(scope, rows->items, rows->count) = values.items;
}

void caller_read_result(const struct request *request, PGresult *result) {
    struct scope *scope = request->sql->text.scope;
    struct rows *rows = request->rows;
    if (request->part == CALLER_FIELDS) {
        struct rows description = {0};
        result_copy(scope, result, &description);
        rows->fields = description.fields;
        rows->width = description.width;
        return;
    }
    for (int i = 0; i < PQntuples(result); i++) {
        const char *line = PQgetvalue(result, i, 0);
        if (*line != '(') {
            rows->affected = strtoll(line, NULL, 10);
            rows->tag = "DONE";
        } else if (!request->drops_rows) {
            add_row(scope, line, rows);
        }
    }
}
