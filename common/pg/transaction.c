#include "pg/caller.h"
#include "util/json.h"

#include <stdlib.h>

// The longest that a frozen process keeps its locks after its last statement has ended.
enum {
    DEFAULT_IDLE_TIMEOUT_MS = 10000
};

// Compiling costs more than a batch takes. A transaction is limited by its statements' time-outs.
static const char constants[] =
    "SELECT set_config('standard_conforming_strings', 'on', true), set_config('row_security', 'off', true),"
    " set_config('jit', 'off', true), CASE WHEN current_setting('transaction_timeout', true) <> '0'"
    " THEN set_config('transaction_timeout', '0', true) END";

// The check for a vanished client is missing before PostgreSQL 14, and some platforms refuse it.
static const char watch_client[] =
    "DO $$BEGIN PERFORM set_config('client_connection_check_interval', '1000', true);"
    " EXCEPTION WHEN OTHERS THEN NULL; END$$";

static const char cheap_lookups[] =
    ", set_config('random_page_cost', least(current_setting('random_page_cost')::float8,"
    " 1.1 * current_setting('seq_page_cost')::float8)::text, true)";

// In a rehearsal our tables are temporary, and would hide the user's own that are named "runs" or "errors".
static const char temporary_last[] =
    "SELECT set_config('search_path', concat_ws(', ', nullif(path, ''), 'pg_temp'), true)"
    " FROM current_setting('search_path') path WHERE path !~ 'pg_temp$'";

static void add_setting(struct sql *sql, const char *name, const char *value) {
    sql_add(sql, ", set_config('%s', ", name);
    sql_bind(sql, value, NULL);
    sql_add(sql, ", true)");
}

static void send_limits(struct scope *scope, struct pg *pg, struct sql *sql, struct transaction transaction) {
    int64_t timeout_ms = transaction.statement_timeout_ms;
    int64_t idle_ms = transaction.idle_timeout_ms;
    sql->own = true;
    caller_enter(scope, pg, json_get_text(transaction.session, "role"));
    pg->statement_timeout_ms = timeout_ms ? timeout_ms : DEFAULT_STATEMENT_TIMEOUT_MS;
    add_setting(sql, "statement_timeout", sql_integer(scope, pg->statement_timeout_ms));
    add_setting(sql, "lock_timeout", sql_integer(scope, transaction.lock_timeout_ms));
    if (!pg->rehearsing)
        add_setting(
            sql, "idle_in_transaction_session_timeout",
            sql_integer(scope, idle_ms > DEFAULT_IDLE_TIMEOUT_MS ? idle_ms : DEFAULT_IDLE_TIMEOUT_MS));
    if (transaction.search_path)
        add_setting(sql, "search_path", transaction.search_path);
    if (transaction.lazy_commit)
        add_setting(sql, "synchronous_commit", "off");
    if (transaction.cheap_lookups)
        sql_add(sql, "%s", cheap_lookups);
    pg_send(pg, sql);
    if (transaction.session)
        pg_enter_job_session(scope, pg, transaction.session);
    if (pg->rehearsing)
        pg_later(scope, pg, temporary_last);
}

static const char *opening(const struct pg *pg, struct transaction transaction) {
    if (pg->rehearsing)
        return "SAVEPOINT backfill";
    if (transaction.serializable)
        return "BEGIN ISOLATION LEVEL SERIALIZABLE";
    if (transaction.repeatable_read)
        return "BEGIN ISOLATION LEVEL REPEATABLE READ";
    return "BEGIN ISOLATION LEVEL READ COMMITTED";
}

// None of these takes a snapshot. The wait is short, as the application queues behind it.
static void lock_tables(struct scope *scope, struct pg *pg, const char *tables) {
    pg_later(scope, pg, "SET LOCAL lock_timeout = '50ms'");
    pg_send(pg, sql_new(scope, "LOCK TABLE %s IN EXCLUSIVE MODE", tables));
    pg_later(scope, pg, "SET LOCAL lock_timeout TO DEFAULT");
}

// The note takes a snapshot, and tables must be locked, or another imported, before the transaction has one.
static void note_session(struct scope *scope, struct pg *pg, struct transaction transaction) {
    pooled_take_note(pg);
    if (!transaction.locked_tables && !transaction.snapshot)
        return;
    pg_later(scope, pg, "COMMIT AND CHAIN");
    pg->last->only_if_pooled = true;
}

void pg_begin(struct scope *scope, struct pg *pg, struct transaction transaction) {
    if (!transaction.search_path)
        transaction.search_path = pg->search_path;
    pg_later(scope, pg, opening(pg, transaction));
    pg->in_transaction = true;
    if (!pg->prepared.direct && !pg->rehearsing)
        note_session(scope, pg, transaction);
    if (transaction.locked_tables)
        lock_tables(scope, pg, transaction.locked_tables);
    if (transaction.snapshot)
        pg_later(scope, pg, scope_format(scope, "SET TRANSACTION SNAPSHOT '%s'", transaction.snapshot));
    pg_later(scope, pg, watch_client);
    send_limits(scope, pg, sql_new(scope, "%s", constants), transaction);
}

void pg_limit(struct scope *scope, struct pg *pg, struct transaction transaction) {
    send_limits(scope, pg, sql_new(scope, "SELECT NULL"), transaction);
}

// In a rehearsal the transaction goes on, and its later batches must find the constraints deferred again.
void pg_check_constraints(struct scope *scope, struct pg *pg) {
    if (pg->rehearsing)
        pg_later(scope, pg, "SAVEPOINT constraints");
    pg_later(scope, pg, "SET CONSTRAINTS ALL IMMEDIATE");
    if (pg->rehearsing) {
        pg_later(scope, pg, "ROLLBACK TO constraints");
        pg_later(scope, pg, "RELEASE constraints");
    }
}

static void forget_transaction(struct pg *pg) {
    pg->in_transaction = pg->has_run_job = pg->in_job_session = pg->exact_text = false;
    pg->has_had_caller = false;
    pg->statement_timeout_ms = DEFAULT_STATEMENT_TIMEOUT_MS;
    if (!pg->rehearsing)
        pooled_end_transaction(&pg->pooled);
}

// Gives the command tag of `ending`, or NULL if that failed. A reset that fails costs only the connection.
static const char *send_ending(struct scope *scope, struct pg *pg, const char *ending) {
    struct error before = scope->error;
    const struct rows *result = pg_later(scope, pg, pg->rehearsing ? "RELEASE backfill" : ending);
    const struct request *end = pg->last;
    if (pg->has_run_job && !pg->rehearsing)
        pg_reset_session(scope, pg);
    for (struct request *request = end->next; request; request = request->next)
        request->follows_end = true;
    if (pg_flush(scope, pg))
        return result->tag;
    if (!result->tag || pg->rehearsing)
        return NULL;
    scope->error = before;
    pg_disconnect(pg);
    return result->tag;
}

bool pg_commit(struct scope *scope, struct pg *pg) {
    bool awaits_note =
        pg->has_run_job && !pg->prepared.direct && pg->pooled.note && !pooled_has_note(&pg->pooled);
    const char *tag = NULL;
    if (!awaits_note || pg_flush(scope, pg)) {
        pg_leave_job_session(scope, pg);
        tag = send_ending(scope, pg, "COMMIT");
    }
    if (!tag) {
        pg_rollback(scope, pg);
        return false;
    }
    forget_transaction(pg);
    if (text_equal(tag, "ROLLBACK"))
        return scope_fail(scope, ERROR_FAILED, "the transaction had failed before its COMMIT");
    return true;
}

void pg_rollback(struct scope *scope, struct pg *pg) {
    // BEGIN is the first thing kept in a transaction that has sent nothing yet.
    const char *unsent = pg->first ? text_string(&pg->first->sql->text) : "";
    bool begun = pg->in_transaction && pg->connection && !text_starts_with(unsent, "BEGIN") &&
                 !text_starts_with(unsent, "SAVEPOINT backfill");
    pg->first = pg->last = NULL;
    free(pg->caller);
    pg->caller = NULL;
    if (begun) {
        struct error error = scope->error;
        if (pg->rehearsing)
            pg_later(scope, pg, "ROLLBACK TO backfill");
        // After a COMMIT that failed, a pooler may have given us another connection, which the note is not
        // about.
        pg->has_run_job &= pg->prepared.direct || PQtransactionStatus(pg->connection) != PQTRANS_IDLE;
        send_ending(scope, pg, "ROLLBACK");
        scope->error = error;
    }
    forget_transaction(pg);
}

bool pg_end(struct scope *scope, struct pg *pg, bool succeeded) {
    if (succeeded)
        return pg_commit(scope, pg);
    pg_rollback(scope, pg);
    return false;
}

bool pg_try(struct scope *scope, struct pg *pg, struct sql *sql, struct rows **rows) {
    pg_later(scope, pg, "SAVEPOINT attempt");
    if (!pg_flush(scope, pg))
        return false;
    *rows = pg_run(scope, pg, sql);
    if (!*rows && scope->error.kind != ERROR_SQL)
        return false;
    if (!*rows)
        pg_later(scope, pg, "ROLLBACK TO attempt");
    pg_later(scope, pg, "RELEASE attempt");
    return true;
}

bool pg_attempt(struct scope *scope, struct pg *pg, struct sql *sql, struct rows **rows) {
    if (!pg_try(scope, pg, sql, rows))
        return false;
    scope_clear_error(scope);
    return true;
}

bool pg_rehearse(struct scope *scope, struct pg *pg) {
    pg_later(scope, pg, "BEGIN");
    pooled_take_note(pg);
    pg->rehearsing = pg_flush(scope, pg);
    return pg->rehearsing;
}
