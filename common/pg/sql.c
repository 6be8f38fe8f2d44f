#include "pg/sql.h"

#include "pg/own_sessions.h"

#include <inttypes.h>
#include <string.h>

struct sql *sql_new(struct scope *scope, const char *format, ...) {
    struct sql *sql = scope_alloc(scope, sizeof *sql);
    sql->text.scope = scope;
    va_list arguments;
    va_start(arguments, format);
    text_add(&sql->text, scope_vformat(scope, format, arguments));
    va_end(arguments);
    return sql;
}

void sql_add(struct sql *sql, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_add(&sql->text, scope_vformat(sql->text.scope, format, arguments));
    va_end(arguments);
}

void sql_bind(struct sql *sql, const char *value, const char *type) {
    strings_add(sql->text.scope, &sql->values, value);
    if (type)
        sql_add(sql, "($%zu::%s)", sql->values.count, type);
    else
        sql_add(sql, "$%zu", sql->values.count);
}

void sql_bind_argument(struct sql *sql, const char *name, const char *value, const char *type) {
    for (size_t i = 0; type && i < sql->arguments.count; i++) {
        if (text_equal(sql->arguments.items[i], name)) {
            sql_add(sql, "($%zu::%s)", i + 1, type);
            return;
        }
    }
    while (sql->arguments.count < sql->values.count)
        strings_add(sql->text.scope, &sql->arguments, "");
    strings_add(sql->text.scope, &sql->arguments, name);
    sql_bind(sql, value, type);
}

struct sql *sql_own(struct scope *scope, const char *schema, const char *const *words, size_t count) {
    const char *template = text_replace(scope, words[0], "{own_session}", OWN_SESSION);
    struct sql *sql = sql_new(scope, "%s", "");
    sql->own = true;
    sql->on_our_tables = strstr(words[0], "{schema}") != NULL;
    text_add(&sql->text, text_replace(scope, template, "{schema}", schema));
    for (size_t i = 1; i < count; i++)
        strings_add(scope, &sql->values, words[i]);
    return sql;
}

// Adds `string` in double quotes, with `escape` before each of the `special` characters.
static void add_quoted(struct text *text, const char *string, const char *special, const char *escape) {
    text_add(text, "\"");
    while (*string) {
        size_t plain = strcspn(string, special);
        text_add_bytes(text, string, plain);
        string += plain;
        if (*string) {
            text_add(text, escape);
            text_add_bytes(text, string++, 1);
        }
    }
    text_add(text, "\"");
}

const char *sql_name(struct scope *scope, const char *name) {
    struct text quoted = {.scope = scope};
    add_quoted(&quoted, name, "\"", "\"");
    return text_string(&quoted);
}

const char *sql_literal(struct scope *scope, const char *value) {
    if (!value)
        return "NULL";
    return scope_format(scope, "'%s'", text_replace(scope, value, "'", "''"));
}

const char *sql_integer(struct scope *scope, int64_t value) {
    return scope_format(scope, "%" PRId64, value);
}

const char *sql_array(struct scope *scope, struct strings items) {
    struct text array = {.scope = scope};
    text_add(&array, "{");
    for (size_t i = 0; i < items.count; i++) {
        text_add(&array, i ? "," : "");
        if (items.items[i])
            add_quoted(&array, items.items[i], "\"\\", "\\");
        else
            text_add(&array, "NULL");
    }
    text_add(&array, "}");
    return text_string(&array);
}
