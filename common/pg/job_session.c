// A job's settings within a transaction, and the way back to our own.
#include "pg/caller.h"

#include "util/json.h"

#include <stdlib.h>

// A setting that the server does not know is passed over, unless it is the application's own.
static const char apply_sql[] =
    "SELECT count(set_config(key, value, true)) FROM json_each_text($1), current_setting(key, true) present"
    " WHERE present <> value OR present IS NULL AND value IS NOT NULL AND strpos(key, '.') > 0";

// One that is stored as null goes back to the database's value. Failing that it is emptied, as it cannot be
// unset.
static const char clear_sql[] =
    "SELECT count(set_config(key, usual, true)) FROM json_each_text($1), concat(("
    "SELECT substr(setting, length(key) + 2) FROM pg_db_role_setting, unnest(setconfig) setting"
    " WHERE setrole = 0 AND starts_with(lower(setting), key || '=')"
    " AND setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database()))"
    " ORDER BY setdatabase DESC LIMIT 1)) usual WHERE CASE WHEN value IS NULL AND current_setting(key, true) <> usual"
    " THEN key NOT IN (SELECT lower(name) FROM pg_settings) END";

static bool has_null(const json_t *session) {
    const char *name;
    const json_t *value;
    json_object_foreach((json_t *)session, name, value) {
        if (json_is_null(value))
            return true;
    }
    return false;
}

static bool writes_exact_text(const json_t *session) {
    const char *date_style = json_get_text(session, "DateStyle");
    const char *float_digits = json_get_text(session, "extra_float_digits");
    return date_style && text_starts_with(date_style, "ISO") && float_digits &&
           strtol(float_digits, NULL, 10) > 0 &&
           text_equal(json_get_text(session, "IntervalStyle"), "postgres");
}

void pg_enter_job_session(struct scope *scope, struct pg *pg, const json_t *session) {
    pg_later(scope, pg, apply_sql, json_print(scope, session));
    if (has_null(session))
        pg_later(scope, pg, clear_sql, json_print(scope, session));
    pg->in_job_session = pg->has_run_job = true;
    pg->exact_text = writes_exact_text(session);
}

// Behind a pooler, our own role is the one that the transaction found. Else it is the default, which NULL
// gives.
void pg_leave_job_session(struct scope *scope, struct pg *pg) {
    if (!pg->in_job_session)
        return;
    caller_leave(scope, pg);
    const json_t *state = json_object_get(json_parse(scope, pooled_found(&pg->pooled)), "state");
    pg_later(scope, pg, "SELECT set_config('session_authorization', $1, true), set_config('role', $2, true)",
             json_get_text(state, "user"), json_get_text(state, "role"));
    pg->in_job_session = pg->exact_text = false;
}

const char *pg_caller(const struct pg *pg) {
    return pg->caller;
}

void pg_watch_server(struct pg *pg, bool watching) {
    pg->watching_server = watching;
}

void pg_reset_session(struct scope *scope, struct pg *pg) {
    if (pg->prepared.direct && pg->has_had_caller) {
        pg_later(scope, pg, "DEALLOCATE ALL");
        prepared_forget(&pg->prepared);
    }
    if (pg->prepared.direct)
        pg_later(scope, pg,
                 "DO $$BEGIN RESET SESSION AUTHORIZATION; RESET ROLE; RESET ALL; DISCARD TEMP;"
                 " PERFORM pg_advisory_unlock_all(); END$$");
    else if (pooled_has_note(&pg->pooled))
        pooled_restore(scope, pg);
}

#define EXACT_STYLES                                                                                         \
    "set_config('DateStyle', 'ISO', true) || set_config('IntervalStyle', 'postgres', true)"                  \
    " || set_config('extra_float_digits', '3', true)"

void pg_use_exact_text(struct scope *scope, struct pg *pg) {
    pg_later(scope, pg, "SELECT " EXACT_STYLES);
}

void pg_keep_exact_text(struct scope *scope, struct pg *pg) {
    if (!pg->exact_text)
        pg_use_exact_text(scope, pg);
    pg->exact_text = true;
}

// The styles change once the last row has been computed, and before the first is handed on.
struct sql *pg_select_exact(struct scope *scope, const struct sql *select) {
    struct sql *wrapped = sql_new(
        scope,
        "WITH backfill_exact AS MATERIALIZED (%s\n) SELECT * FROM backfill_exact WHERE (SELECT " EXACT_STYLES
        " FROM backfill_exact HAVING count(*) >= 0) IS NOT NULL",
        text_string(&select->text));
    wrapped->values = select->values;
    return wrapped;
}

struct rows *pg_fetch_exact(struct scope *scope, struct pg *pg, struct sql *sql, size_t most_bytes) {
    if (pg->exact_text)
        return pg_fetch(scope, pg, sql, most_bytes);
    const struct rows *styles = pg_later(
        scope, pg,
        "SELECT json_object_agg(name, current_setting(name)) FROM unnest('{DateStyle,IntervalStyle,extra_float_digits}'::text[]) name");
    struct rows *rows = pg_fetch(scope, pg, pg_select_exact(scope, sql), most_bytes);
    if (rows && pg->in_transaction)
        pg_later(scope, pg, apply_sql, rows_first(styles));
    return rows;
}
