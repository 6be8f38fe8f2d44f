#include "pg/prepared.h"

#include "util/clock.h"
#include "util/json.h"

enum {
    USES_AS_TEXT = 1,
    MOST_STATEMENTS = 500,
    // A plan that was made for our tables while they were small must not last.
    RENEWAL_MS = 10000,
};

struct sql *prepared_renewal(struct scope *scope, const struct prepared *prepared) {
    if (!prepared->renewal_ms)
        return sql_new(scope, "SELECT pg_backend_pid() AS pid");
    if (prepared->direct && clock_ms() >= prepared->renewal_ms)
        return sql_new(scope, "DISCARD PLANS");
    return NULL;
}

// A pooler makes up the process id that it gives a new client.
void prepared_renewed(struct prepared *prepared, const PGconn *connection, const struct rows *rows) {
    if (!prepared->renewal_ms) {
        prepared->direct = rows_integer(rows, 0, "pid") == PQbackendPID(connection);
        prepared->uses = json_object();
        prepared->names = json_object();
    }
    prepared->renewal_ms = clock_ms() + RENEWAL_MS;
}

const char *prepared_name(struct prepared *prepared, const struct sql *sql, bool *is_new) {
    const char *text = text_string(&sql->text);
    *is_new = false;
    if (!prepared->direct || !sql->own || !sql->values.count)
        return NULL;
    const char *name = json_get_text(prepared->names, text);
    if (name)
        return scope_copy(sql->text.scope, name);
    int64_t uses = json_get_integer(prepared->uses, text);
    if (!uses && json_object_size(prepared->uses) >= MOST_STATEMENTS)
        return NULL;
    json_object_set_new_nocheck(prepared->uses, text, json_integer(uses + 1));
    if (uses < USES_AS_TEXT)
        return NULL;
    *is_new = true;
    name = scope_format(sql->text.scope, "pgbackfill_%d", ++prepared->last_number);
    json_object_set_new_nocheck(prepared->names, text, json_string(name));
    return name;
}

void prepared_withdraw(struct prepared *prepared, const struct sql *sql) {
    json_object_del(prepared->names, text_string(&sql->text));
}

bool prepared_is_to_blame(const char *sqlstate) {
    return text_equal(sqlstate, "26000") || text_equal(sqlstate, "42P05") || text_equal(sqlstate, "0A000");
}

void prepared_free(struct prepared *prepared) {
    json_decref(prepared->uses);
    json_decref(prepared->names);
    *prepared = (struct prepared){0};
}

void prepared_forget(struct prepared *prepared) {
    json_object_clear(prepared->uses);
    json_object_clear(prepared->names);
}
