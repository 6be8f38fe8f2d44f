// One connection to PostgreSQL: blocking calls with deadlines, pipelined, and needing no session state.
// A connection belongs to one thread at a time.
#pragma once

#include "pg/rows.h"
#include "pg/sql.h"

#include <libpq-fe.h>

struct pg;

// Connects on first use, and again after a loss. `url` may be NULL for libpq's own variables. `schema` is
// where pgbackfill keeps its tables. Both are copied.
struct pg *pg_new(const char *url, const char *schema);
// Another connection to the same database and schema.
struct pg *pg_new_like(const struct pg *model);
void pg_free(struct pg *pg);
// Connects now, if need be. Errors are ERROR_OUTAGE, or ERROR_USAGE for a malformed URL; none shows a
// password.
bool pg_connect(struct scope *scope, struct pg *pg);
void pg_disconnect(struct pg *pg);
const char *pg_schema(const struct pg *pg); // quoted for SQL

// One of our own statements: "{schema}" in it stands for our schema, and the texts after it (NULL for SQL's
// NULL) are $1, $2 and so on. Gives its rows, or NULL.
#define pg_query(scope, pg, ...) pg_run((scope), (pg), pg_own((scope), (pg), __VA_ARGS__))
// The same, kept for the next round trip.
#define pg_later(scope, pg, ...) pg_send((pg), pg_own((scope), (pg), __VA_ARGS__))
#define pg_own(scope, pg, ...)                                                                               \
    sql_own((scope), pg_schema(pg), (const char *[]){__VA_ARGS__},                                           \
            sizeof((const char *[]){__VA_ARGS__}) / sizeof(const char *))

// Keeps a statement for the next round trip, which fills the rows that this returns.
struct rows *pg_send(struct pg *pg, struct sql *sql);
// The same for a statement whose rows nobody reads. They are counted, and dropped as they come.
struct rows *pg_send_for_count(struct pg *pg, struct sql *sql);
// One round trip. It stops at the first error: ERROR_OUTAGE if the connection is lost, silent or read-only
// or the server is out of resources, else ERROR_SQL. Outside a transaction, what it sends commits together.
bool pg_flush(struct scope *scope, struct pg *pg);
// pg_send, then pg_flush.
struct rows *pg_run(struct scope *scope, struct pg *pg, struct sql *sql);
// Like pg_run, but ERROR_TOO_LARGE once the rows would take more than `most_bytes`.
struct rows *pg_fetch(struct scope *scope, struct pg *pg, struct sql *sql, size_t most_bytes);
// Has the server parse a statement without running it; gives its columns and no rows.
struct rows *pg_describe(struct scope *scope, struct pg *pg, struct sql *sql);

struct transaction {
    bool repeatable_read, serializable;
    const char *locked_tables; // a list of tables in which nobody else may write, from before its snapshot
    const char *snapshot;      // that another transaction has exported, for one at REPEATABLE READ; or NULL
    bool lazy_commit;          // do not wait for the disk: for writes that may be lost in a crash
    bool cheap_lookups;        // the planner is to take the pages that an index finds for cached
    int64_t lock_timeout_ms;   // 0: the statement timeout alone
    int64_t statement_timeout_ms; // 0: 30 s
    int64_t idle_timeout_ms;      // between statements; never under 10 s
    const char *search_path;      // NULL: leave it
    const json_t *session;        // the settings of a job whose code may run, as texts; or NULL
};

// Opens a transaction with the next round trip. Row security is an error in it.
void pg_begin(struct scope *scope, struct pg *pg, struct transaction transaction);
// Changes the open transaction's limits and search path, with the next round trip.
void pg_limit(struct scope *scope, struct pg *pg, struct transaction transaction);
// Goes back to our own role, with the next round trip. pg_commit also takes back all else that a job's code
// has set.
void pg_leave_job_session(struct scope *scope, struct pg *pg);
// A job's session may have a "role": its caller's. Until it is left, statements then have that role's rights
// and cannot change it, but for those with `on_our_tables`. Gives the role while that is so, else NULL.
const char *pg_caller(const struct pg *pg);
// While `watching`, all our own statements have our own rights, which the server's health signals need.
void pg_watch_server(struct pg *pg, bool watching);
// Like pg_fetch, for a SELECT whose values must read back from their text, such as keys. It is still computed
// under the job's settings. 0 bytes: no limit.
struct rows *pg_fetch_exact(struct scope *scope, struct pg *pg, struct sql *sql, size_t most_bytes);
// Has the rest of the transaction write every value in that way.
void pg_use_exact_text(struct scope *scope, struct pg *pg);
// The same outside any savepoint, where it can be sent once, and only if the job's own styles are not exact.
void pg_keep_exact_text(struct scope *scope, struct pg *pg);
// A SELECT that gives the rows of `select`, and does the same once it has computed them.
struct sql *pg_select_exact(struct scope *scope, const struct sql *select);
// Checks deferred constraints with the next round trip: COMMIT would do so outside the statement timeout.
void pg_check_constraints(struct scope *scope, struct pg *pg);
// Sends what is kept and COMMIT in one round trip. After ERROR_OUTAGE the outcome is unknown.
bool pg_commit(struct scope *scope, struct pg *pg);
// Drops what is kept and ends the transaction, if any. Leaves the scope's error alone.
void pg_rollback(struct scope *scope, struct pg *pg);
// pg_commit if `succeeded`; else pg_rollback, and false.
bool pg_end(struct scope *scope, struct pg *pg, bool succeeded);
// Runs a statement that the open transaction outlives: if PostgreSQL refuses it, `*rows` is NULL, the scope
// has the error, and this still returns true.
bool pg_try(struct scope *scope, struct pg *pg, struct sql *sql, struct rows **rows);
// The same for a statement that can be done without: a refusal leaves no error.
bool pg_attempt(struct scope *scope, struct pg *pg, struct sql *sql, struct rows **rows);

// Opens one transaction that is never committed: until pg_disconnect, transactions are savepoints
// in it, and our tables are temporary ones.
bool pg_rehearse(struct scope *scope, struct pg *pg);

// For C jobs: lends the connection, out of pipeline mode. It is taken back by the next call here.
PGconn *pg_lend(struct scope *scope, struct pg *pg);
// Like pg_run, but gives libpq's own result, which the scope owns, and lends the connection again.
const PGresult *pg_run_raw(struct scope *scope, struct pg *pg, struct sql *sql);
