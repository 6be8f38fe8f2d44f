#include "pg/pooled.h"

#include "pg/pooled_code.sql.h"
#include "pg/pooled_restore.sql.h"
#include "pg/pooled_state.sql.h"
#include "pg/state.h"

#include <string.h>

void pooled_take_note(struct pg *pg) {
    struct pooled *pooled = &pg->pooled;
    struct scope previous = pooled->scope;
    *pooled = (struct pooled){.code = pooled->code};
    struct scope *scope = &pooled->scope;
    pooled->code = scope_copy(scope, pooled->code);
    scope_free(&previous);
    const char *sql = scope_format(
        scope,
        "SELECT code, jsonb_build_object('code', code, 'state', (%s)) AS found FROM (%s OFFSET 0) scan (code)",
        pooled_state_sql, pooled_code_sql);
    pooled->note = pg_later(scope, pg, sql, pooled->code);
    pg->last->only_if_pooled = true;
}

// `call` is what follows the function's name: ('app.tenant', '7', true)
static bool ends_in_true(const char *call) {
    static const char word[] = "true";
    const char *last_argument = call;
    for (int depth = 0; *call && !(depth == 1 && *call == ')'); call++) {
        depth += (*call == '(') - (*call == ')');
        if (depth == 1 && *call == ',')
            last_argument = call + 1;
    }
    return strncasecmp(last_argument + strspn(last_argument, " \t\r\n"), word, strlen(word)) == 0;
}

void pooled_watch(struct pooled *pooled, const struct sql *sql) {
    static const char function[] = "set_config";
    if (!pooled->note || sql->own)
        return;
    for (const char *at = text_string(&sql->text); (at = strcasestr(at, function));) {
        at += strlen(function);
        pooled->has_set_for_session |= !ends_in_true(at);
    }
}

bool pooled_has_note(const struct pooled *pooled) {
    return pooled->note && pooled->note->tag;
}

const char *pooled_found(const struct pooled *pooled) {
    return pooled_has_note(pooled) ? rows_text(pooled->note, 0, "found") : NULL;
}

void pooled_restore(struct scope *scope, struct pg *pg) {
    static const char mark[] = "{state}";
    const struct pooled *pooled = &pg->pooled;
    const char *at = strstr(pooled_restore_sql, mark);
    pg_later(scope, pg, "SELECT set_config('pgbackfill.found', jsonb_set($1, '{opaque}', $2)::text, true)",
             scope_copy(scope, pooled_found(pooled)), pooled->has_set_for_session ? "true" : "false");
    pg_later(scope, pg,
             scope_format(scope, "%.*s%s%s", (int)(at - pooled_restore_sql), pooled_restore_sql,
                          pooled_state_sql, at + strlen(mark)));
}

void pooled_end_transaction(struct pooled *pooled) {
    if (pooled_has_note(pooled))
        pooled->code = rows_text(pooled->note, 0, "code");
    pooled->note = NULL;
}
