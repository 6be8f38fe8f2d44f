#include "pg/pooled.h"

#include "pg/pooled_code.sql.h"
#include "pg/pooled_restore.sql.h"
#include "pg/pooled_state.sql.h"
#include "pg/state.h"
#include "util/json.h"

#include <string.h>

// With many functions, the next statement would be compiled each time, or outlast the session's own time
// limit.
static const char limits_sql[] =
    "SELECT set_config('jit', 'off', true), set_config('statement_timeout', '30s', true)";

static const struct rows *ask(struct pg *pg, struct sql *sql) {
    const struct rows *rows = pg_send(pg, sql);
    pg->last->only_if_pooled = true;
    return rows;
}

void pooled_take_note(struct pg *pg) {
    struct pooled *pooled = &pg->pooled;
    struct scope previous = pooled->scope;
    *pooled = (struct pooled){.code = pooled->code};
    struct scope *scope = &pooled->scope;
    pooled->code = scope_copy(scope, pooled->code);
    scope_free(&previous);
    const char *listed_sql =
        scope_format(scope, "SELECT (%s) FROM CAST('{}' AS jsonb) code", pooled_state_sql);
    const char *unlisted_sql = scope_format(
        scope,
        "SELECT code, (SELECT jsonb_object_agg(name, current_setting(name, true))"
        " FROM jsonb_array_elements_text(code->'names') name WHERE current_setting(name, true) <> '')"
        " AS unlisted FROM (%s OFFSET 0) scan (code)",
        pooled_code_sql);
    pooled->listed = ask(pg, pg_own(scope, pg, listed_sql));
    ask(pg, pg_own(scope, pg, limits_sql));
    pooled->note = ask(pg, pg_own(scope, pg, unlisted_sql, pooled->code));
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
    const char *text = text_string(&sql->text);
    if (strncasecmp(text, "DO", 2) == 0 && strcasestr(text, "set"))
        pooled->has_set_for_session = true;
    for (const char *at = text; (at = strcasestr(at, function));) {
        at += strlen(function);
        pooled->has_set_for_session |= !ends_in_true(at);
    }
}

bool pooled_has_note(const struct pooled *pooled) {
    return pooled->note && pooled->note->tag;
}

const char *pooled_found(struct pooled *pooled) {
    if (!pooled_has_note(pooled))
        return NULL;
    struct scope *scope = &pooled->scope;
    json_t *state = json_parse(scope, rows_first(pooled->listed));
    json_object_update(json_object_get(state, "settings"), rows_json(scope, pooled->note, 0, "unlisted"));
    return json_print(scope, scope_json(scope, json_pack("{sO sO sb}", "state", state, "code",
                                                         rows_json(scope, pooled->note, 0, "code"), "opaque",
                                                         pooled->has_set_for_session)));
}

void pooled_restore(struct scope *scope, struct pg *pg) {
    static const char mark[] = "{state}";
    const char *at = strstr(pooled_restore_sql, mark);
    pg_later(scope, pg, "SELECT set_config('pgbackfill.found', $1, true)",
             scope_copy(scope, pooled_found(&pg->pooled)));
    pg_later(scope, pg,
             scope_format(scope, "%.*s%s%s", (int)(at - pooled_restore_sql), pooled_restore_sql,
                          pooled_state_sql, at + strlen(mark)));
}

void pooled_end_transaction(struct pooled *pooled) {
    if (pooled_has_note(pooled))
        pooled->code = rows_text(pooled->note, 0, "code");
    pooled->note = NULL;
}
