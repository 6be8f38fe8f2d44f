#include "batch/c_call.h"

#include "job/folder.h"
#include "sql/lexer.h"
#include "util/clock.h"
#include "util/json.h"

#include <ctype.h>
#include <string.h>

// A run that began before the job named its table goes on by its cursor, so every row is in its batch.
static void add_batch(struct sql *sql, const struct batch *batch) {
    if (batch->plan->table)
        range_add(sql, (struct keyset){batch->plan->walk.alias, batch->plan->key, false}, &batch->range);
    else
        sql_add(sql, "true");
}

// The lexer is that of job files, which have no $1, so it reads a copy in which each is a number. Whatever
// else it cannot read is left for PostgreSQL to refuse.
static void add_with_batch(struct sql *sql, struct c_call *call, const char *text) {
    struct scope lexing = {0};
    char *copy = scope_copy(&lexing, text);
    for (char *at = copy; (at = strchr(at, '$')); at++)
        if (isdigit((unsigned char)at[1]))
            *at = '0';
    struct lexer lexer = {.scope = &lexing, .text = copy, .line = 1};
    size_t copied = 0;
    struct token token;
    for (enum lexeme lexeme; (lexeme = lexer_next(&lexer, &token)) != LEXEME_END && lexeme != LEXEME_ERROR;) {
        if (lexeme != LEXEME_TOKEN || !token_is_batch(&token))
            continue;
        text_add_bytes(&sql->text, text + copied, token.start - copied);
        add_batch(sql, call->batch);
        copied = token.start + token.length;
        call->used_batch = true;
    }
    text_add(&sql->text, text + copied);
    scope_free(&lexing);
}

static const PGresult *execute(struct backfill_batch *lent, const char *text, int count,
                               const char *const *values) {
    struct c_call *call = (struct c_call *)lent;
    if (call->failed || !batch_check_deadline(call->batch)) {
        call->failed = true;
        return NULL;
    }
    struct scope *scope = call->batch->scope;
    struct sql *sql = sql_new(scope, "%s", "");
    for (int i = 0; i < count; i++)
        strings_add(scope, &sql->values, values[i]);
    if (call->job->table && strstr(text, ":batch"))
        add_with_batch(sql, call, text);
    else
        text_add(&sql->text, text);
    call->statements++;
    const PGresult *result = pg_run_raw(scope, call->batch->pg, sql);
    call->failed = !result;
    if (call->failed && scope->error.kind == ERROR_OUTAGE)
        lent->connection = NULL;
    return result;
}

static const char *argument(struct backfill_batch *lent, const char *name) {
    return json_get_text(((struct c_call *)lent)->batch->plan->values, name);
}

static void explain(struct backfill_batch *lent, const char *reason) {
    struct c_call *call = (struct c_call *)lent;
    call->explanation = scope_copy(call->batch->scope, reason);
}

bool c_call_open(struct batch *batch, struct c_call *call) {
    const struct plan *plan = batch->plan;
    *call = (struct c_call){.lent = {.execute = execute, .argument = argument, .explain = explain},
                            .batch = batch};
    call->job = job_folder_c_job(batch->scope, batch->jobs_folder, plan->job.name);
    if (!call->job)
        return false;
    if (plan->table && !call->job->table)
        return scope_fail(
            batch->scope, ERROR_ABSENT,
            "this build of the C job %s names no table, and the run was started by one that does",
            plan->job.name);
    // Its keys and values pass from one statement to the next as text.
    pg_keep_exact_text(batch->scope, batch->pg);
    call->lent.connection = pg_lend(batch->scope, batch->pg);
    return call->lent.connection != NULL;
}

static bool fail_as_told(const struct c_call *call, enum backfill_result result) {
    enum error_kind kind = ERROR_FATAL;
    const char *reason = "the job failed, and did not say why";
    if (result == BACKFILL_RETRY)
        kind = ERROR_FAILED;
    if (result == BACKFILL_PUT_OFF) {
        kind = ERROR_POSTPONED;
        reason = "the job has postponed itself";
    }
    if (call->explanation)
        reason = call->explanation;
    return scope_fail(call->batch->scope, kind, "%s", reason);
}

bool c_call_close(struct c_call *call, enum backfill_result result) {
    struct scope *scope = call->batch->scope;
    if (call->failed)
        return false;
    PGTransactionStatusType status = PQtransactionStatus(call->lent.connection);
    if (status == PQTRANS_IDLE)
        return scope_fail(scope, ERROR_FATAL, "the job ended the batch's transaction, which it must not do");
    if (PQstatus(call->lent.connection) != CONNECTION_OK)
        return scope_fail(scope, ERROR_OUTAGE, "lost the connection to PostgreSQL");
    if (result != BACKFILL_DONE)
        return fail_as_told(call, result);
    return status == PQTRANS_INTRANS || scope_fail(scope, ERROR_FAILED, "the job passed over an error: %s",
                                                   PQerrorMessage(call->lent.connection));
}

// PostgreSQL ends a session that keeps it waiting. Taken for an outage, such a batch would come back for
// ever.
bool c_call_close_timed(struct c_call *call, enum backfill_result result) {
    const struct batch *batch = call->batch;
    bool done = c_call_close(call, result);
    if (clock_ms() - batch->called_ms <= batch->settings->statement_timeout_ms ||
        (!done && batch->scope->error.kind != ERROR_OUTAGE))
        return done;
    return scope_fail(batch->scope, ERROR_TOO_SLOW,
                      "the job's query and update took longer than statement-timeout");
}
