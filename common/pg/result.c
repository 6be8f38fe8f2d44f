#include "pg/result.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// PostgreSQL quotes the offending value or row, which can be of any size.
enum {
    LONGEST_MESSAGE_PART = 1000
};

static void copy_fields(struct scope *scope, const PGresult *result, struct rows *rows) {
    rows->width = (size_t)PQnfields(result);
    rows->fields = scope_alloc(scope, rows->width * sizeof *rows->fields);
    for (int i = 0; i < PQnfields(result); i++)
        rows->fields[i] = (struct field){scope_copy(scope, PQfname(result, i)), PQftype(result, i),
                                         PQftable(result, i), PQftablecol(result, i)};
}

void result_copy(struct scope *scope, PGresult *result, struct rows *rows) {
    if (!rows->fields)
        copy_fields(scope, result, rows);
    for (int row = 0; row < PQntuples(result); row++) {
        const char **values = scope_alloc(scope, rows->width * sizeof *values);
        for (int i = 0; i < PQnfields(result); i++) {
            size_t length = (size_t)PQgetlength(result, row, i);
            if (!PQgetisnull(result, row, i))
                values[i] = scope_copy_bytes(scope, PQgetvalue(result, row, i), length);
            rows->bytes += length + 2 * sizeof *values;
        }
        *SCOPE_PUSH(scope, rows->items, rows->count) = values;
    }
    if (PQresultStatus(result) != PGRES_SINGLE_TUPLE) {
        rows->tag = scope_copy(scope, PQcmdStatus(result));
        rows->affected = strtoll(PQcmdTuples(result), NULL, 10);
    }
}

static const char *on_one_line(struct scope *scope, const char *message) {
    struct text line = {.scope = scope};
    for (const char *at = message; *at; at++) {
        if (!isspace((unsigned char)*at))
            text_add_bytes(&line, at, 1);
        else if (at[1] && !isspace((unsigned char)at[1]))
            text_separate(&line, " ");
    }
    return text_string(&line);
}

const char *result_libpq_message(struct scope *scope, const PGconn *connection) {
    return on_one_line(scope, PQerrorMessage(connection));
}

static void add_part(struct text *message, const char *before, const char *part, const char *after) {
    if (!part)
        return;
    size_t length = strnlen(part, LONGEST_MESSAGE_PART);
    while (length && (part[length] & 0xC0) == 0x80)
        length--; // to the start of a character
    text_format(message, "%s%s", before, text_valid_utf8(message->scope, part, length));
    if (part[length])
        text_add(message, "...");
    text_add(message, after);
}

// `position` counts characters from 1.
static int line_at(const char *statement, long position) {
    int line = 1;
    for (const char *at = statement; *at && position > 1; at++) {
        line += *at == '\n';
        position -= (at[1] & 0xC0) != 0x80;
    }
    return line;
}

static bool is_among(const char *sqlstate, const char *const *prefixes) {
    for (; *prefixes; prefixes++)
        if (text_starts_with(sqlstate, *prefixes))
            return true;
    return false;
}

// An error of a connection that leaves this session alive is about another: that of a foreign table.
// 08P01 is missing: it is an outage only when the connection goes with it, which is seen elsewhere.
static bool is_outage(const PGresult *result, const char *sqlstate) {
    static const char *const of_the_server[] = {"25006", "53100", "53200", "40003", NULL};
    static const char *const of_a_connection[] = {"0800", "57P", "25P03", "53300", NULL};
    bool session_lives = text_equal(PQresultErrorField(result, PG_DIAG_SEVERITY_NONLOCALIZED), "ERROR");
    return is_among(sqlstate, of_the_server) || (!session_lives && is_among(sqlstate, of_a_connection));
}

void result_fail(struct scope *scope, const PGresult *result, const char *statement) {
    const char *sqlstate = PQresultErrorField(result, PG_DIAG_SQLSTATE);
    if (!sqlstate) {
        scope_set_error(scope, ERROR_FAILED, "%s", on_one_line(scope, PQresultErrorMessage(result)));
        return;
    }
    struct text message = {.scope = scope};
    enum error_kind kind = ERROR_SQL;
    if (is_outage(result, sqlstate)) {
        kind = ERROR_OUTAGE;
        text_add(&message, "PostgreSQL cannot work now: ");
    }
    add_part(&message, "", PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY), "");
    add_part(&message, " (", PQresultErrorField(result, PG_DIAG_MESSAGE_DETAIL), ")");
    add_part(&message, "; hint: ", PQresultErrorField(result, PG_DIAG_MESSAGE_HINT), "");
    scope_set_error(scope, kind, "%s", text_string(&message));
    memcpy(scope->error.sqlstate, sqlstate, strnlen(sqlstate, sizeof scope->error.sqlstate - 1));
    const char *position = PQresultErrorField(result, PG_DIAG_STATEMENT_POSITION);
    if (position)
        scope->error.line = line_at(statement, strtol(position, NULL, 10));
}
