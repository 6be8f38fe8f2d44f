#include "pg/copy.h"

#include "pg/result.h"
#include "pg/state.h"

#include <string.h>

enum {
    MESSAGE_BYTES = 64 * 1024
};

static bool lose(struct copy *copy) {
    scope_set_error(copy->scope, ERROR_OUTAGE, "lost the connection to PostgreSQL: %s",
                    result_libpq_message(copy->scope, copy->pg->connection));
    return false;
}

// Takes `result`.
static bool expect(struct copy *copy, PGresult *result, ExecStatusType status) {
    bool expected = PQresultStatus(result) == status;
    if (!expected && PQstatus(copy->pg->connection) != CONNECTION_OK) {
        lose(copy);
    } else if (!expected) {
        result_fail(copy->scope, result, "");
        copy->context = scope_copy(copy->scope, PQresultErrorField(result, PG_DIAG_CONTEXT));
    }
    PQclear(result);
    return expected;
}

bool copy_begin(struct scope *scope, struct pg *pg, const char *table, struct copy *out) {
    *out = (struct copy){scope, pg, .unsent.scope = scope};
    PGconn *connection = pg_lend(scope, pg);
    return connection &&
           expect(out, PQexec(connection, scope_format(scope, "COPY %s FROM STDIN", table)), PGRES_COPY_IN);
}

static bool send_rows(struct copy *copy) {
    int sent = PQputCopyData(copy->pg->connection, copy->unsent.bytes, (int)copy->unsent.length);
    copy->unsent.length = 0;
    return sent == 1 || lose(copy);
}

static void add_value(struct text *text, const char *value) {
    static const char special[] = "\\\n\r\t";
    static const char *const escapes[] = {"\\\\", "\\n", "\\r", "\\t"};
    while (*value) {
        size_t plain = strcspn(value, special);
        text_add_bytes(text, value, plain);
        value += plain;
        if (*value)
            text_add(text, escapes[strchr(special, *value++) - special]);
    }
}

bool copy_add_row(struct copy *copy, const char *const *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (i)
            text_add(&copy->unsent, "\t");
        if (values[i])
            add_value(&copy->unsent, values[i]);
        else
            text_add(&copy->unsent, "\\N");
    }
    text_add(&copy->unsent, "\n");
    return copy->unsent.length < MESSAGE_BYTES || send_rows(copy);
}

bool copy_end(struct copy *copy, bool succeeded) {
    PGconn *connection = copy->pg->connection;
    succeeded = succeeded && send_rows(copy);
    PQputCopyEnd(connection, succeeded ? NULL : "the client has given up");
    succeeded = succeeded && expect(copy, PQgetResult(connection), PGRES_COMMAND_OK);
    // On a broken connection libpq can go on answering that a copy is under way.
    for (PGresult *rest; PQstatus(connection) == CONNECTION_OK && (rest = PQgetResult(connection));)
        PQclear(rest);
    return succeeded;
}
