// Sends the kept statements and reads their results.
#include "pg/state.h"

#include "pg/caller.h"
#include "pg/own_sessions.h"
#include "pg/result.h"
#include "util/clock.h"

#include <poll.h>
#include <string.h>

enum {
    // A server that stays silent for this much longer than the statement timeout is taken for gone.
    GRACE_MS = 5000,
    // libpq writes a pipeline of under 64 kB at once. A process that froze with half of one sent would keep
    // its locks, as the server would not count it as idle; so a long one is cut into several round trips.
    ROUND_TRIP_BYTES = 48 * 1024,
    MESSAGE_OVERHEAD_BYTES = 48,
    // The server holds back its answers until asked, which would make many slow statements look like silence.
    ANSWER_EVERY = 16,
};

// One round trip under way.
struct trip {
    struct scope *scope;
    struct pg *pg;
    bool failed; // the scope holds the first error
    bool lost;
};

static bool lose(struct trip *trip, const char *why) {
    bool server_said_why = trip->failed && trip->scope->error.sqlstate[0];
    bool explained = trip->lost || (server_said_why && trip->scope->error.kind == ERROR_OUTAGE);
    if (server_said_why)
        why = trip->scope->error.message;
    else if (!why)
        why = result_libpq_message(trip->scope, trip->pg->connection);
    if (!explained)
        scope_set_error(trip->scope, ERROR_OUTAGE, "lost the connection to PostgreSQL: %s", why);
    trip->failed = trip->lost = true;
    return false;
}

static bool wait_for_result(struct trip *trip) {
    PGconn *connection = trip->pg->connection;
    if (!PQisBusy(connection))
        return true; // as for most rows of a result that comes one by one
    int64_t deadline_ms = clock_ms() + trip->pg->statement_timeout_ms + GRACE_MS;
    while (PQisBusy(connection)) {
        int unsent = PQflush(connection);
        if (unsent < 0)
            return lose(trip, NULL);
        if (!PQisBusy(connection))
            break; // a write that had to wait has read as well
        enum wait_end end = waiting_poll(trip->pg, unsent ? POLLIN | POLLOUT : POLLIN, deadline_ms);
        if (end == WAIT_TIMED_OUT)
            return lose(trip, "the server has gone silent");
        if (end == WAIT_GIVEN_UP)
            return lose(trip, "the wait for the server was given up");
        if (!PQconsumeInput(connection) && PQisBusy(connection))
            return lose(trip, NULL);
    }
    return true;
}

static const char *text_to_send(const struct sql *sql) {
    const char *text = text_string(&sql->text);
    return sql->own ? scope_format(sql->text.scope, OWN_STATEMENT_MARK "%s", text) : text;
}

// Takes `result`.
static void accept_result(struct trip *trip, struct request *request, PGresult *result) {
    ExecStatusType status = PQresultStatus(result);
    if (trip->failed || status == PGRES_PIPELINE_ABORTED) {
        // Only the first error counts.
    } else if (status == PGRES_FATAL_ERROR) {
        result_fail(trip->scope, result, text_to_send(request->sql));
        trip->failed = true;
    } else if (request->raw) {
        *request->raw = result;
        return;
    } else {
        if (request->part)
            caller_read_result(request, result);
        else if (!request->drops_rows || status != PGRES_SINGLE_TUPLE)
            result_copy(request->sql->text.scope, result, request->rows);
        if (request->most_bytes && request->rows->bytes > request->most_bytes) {
            scope_set_error(trip->scope, ERROR_TOO_LARGE, "the rows take more than the limit of %zu MB",
                            request->most_bytes >> 20);
            trip->failed = true;
        }
    }
    PQclear(result);
}

static bool receive(struct trip *trip, struct request *request) {
    PGconn *connection = trip->pg->connection;
    if (request->most_bytes || request->drops_rows)
        PQsetSingleRowMode(connection);
    while (wait_for_result(trip)) {
        PGresult *result = PQgetResult(connection);
        if (!result)
            return true;
        ExecStatusType status = PQresultStatus(result);
        accept_result(trip, request, result);
        if (status == PGRES_COPY_IN || status == PGRES_COPY_OUT)
            return lose(trip, "COPY is not supported");
        if (PQstatus(connection) != CONNECTION_OK)
            return lose(trip, NULL);
    }
    return false;
}

// Only a new connection gets rid of prepared statements that have gone bad.
static void receive_prepared(struct trip *trip, struct request *request) {
    struct error *error = &trip->scope->error;
    bool had_failed = trip->failed;
    if (request->prepares) {
        receive(trip, &(struct request){.sql = request->sql, .rows = &(struct rows){0}});
        if (trip->failed)
            prepared_withdraw(&trip->pg->prepared, request->sql);
    }
    if (!trip->lost)
        receive(trip, request);
    if (trip->failed && !had_failed && prepared_is_to_blame(error->sqlstate)) {
        trip->pg->never_prepares = true;
        error->kind = ERROR_OUTAGE;
    }
}

static bool receive_sync(struct trip *trip) {
    // A commit that the sync itself makes can fail, and then the error comes first.
    struct request implicit_commit = {.sql = sql_new(trip->scope, "COMMIT")};
    while (wait_for_result(trip)) {
        PGresult *result = PQgetResult(trip->pg->connection);
        if (result && PQresultStatus(result) == PGRES_PIPELINE_SYNC) {
            PQclear(result);
            return true;
        }
        if (result)
            accept_result(trip, &implicit_commit, result);
        if (PQstatus(trip->pg->connection) != CONNECTION_OK)
            return lose(trip, NULL);
    }
    return false;
}

// The unnamed statement lasts until the next one is parsed, so a repeat need not be parsed again.
static bool transmit(PGconn *connection, const struct request *request, bool repeat) {
    if (request->part == CALLER_FIELDS)
        return PQsendDescribePortal(connection, text_string(&request->sql->text));
    const char *text = text_to_send(request->sql);
    const struct strings *values = &request->sql->values;
    if (request->prepares && !PQsendPrepare(connection, request->name, text, 0, NULL))
        return false;
    if (request->name)
        return PQsendQueryPrepared(connection, request->name, (int)values->count, values->items, NULL, NULL,
                                   0);
    if (request->describe && repeat)
        return PQsendDescribePrepared(connection, "");
    if (request->describe)
        return PQsendPrepare(connection, "", text, 0, NULL);
    if (repeat)
        return PQsendQueryPrepared(connection, "", (int)values->count, values->items, NULL, NULL, 0);
    return PQsendQueryParams(connection, text, (int)values->count, NULL, values->items, NULL, NULL, 0);
}

static size_t wire_bytes(const struct sql *sql, bool repeat) {
    size_t bytes = MESSAGE_OVERHEAD_BYTES + sql->values.count * sizeof(int32_t);
    if (!repeat)
        bytes += strlen(OWN_STATEMENT_MARK) + sql->text.length;
    for (size_t i = 0; i < sql->values.count; i++)
        if (sql->values.items[i])
            bytes += strlen(sql->values.items[i]);
    return bytes;
}

// What follows a COMMIT must go with it, before a pooler passes the connection on.
static bool may_cut_before(const struct pg *pg, const struct request *request) {
    return pg->in_transaction && !request->follows_end;
}

// A job could put a statement of its own under the name of ours, to have that run as our role.
static bool may_prepare(const struct pg *pg) {
    return !pg->rehearsing && !pg->never_prepares && !pg->has_had_caller;
}

// Sends requests from `first` on, reads their results, and returns the first one that it left unsent.
static struct request *round_trip(struct trip *trip, struct request *first) {
    PGconn *connection = trip->pg->connection;
    struct request *end = first;
    const char *previous = NULL;
    bool sent = true;
    for (size_t bytes = 0, count = 1;
         sent && end && !(bytes > ROUND_TRIP_BYTES && may_cut_before(trip->pg, end));
         end = end->next, count++) {
        bool repeat = text_equal(previous, end->sql->text.bytes);
        if (!end->describe && may_prepare(trip->pg))
            end->name = prepared_name(&trip->pg->prepared, end->sql, &end->prepares);
        // Each answer wakes this thread, which costs more than our own statements do.
        bool answer = end->next && !end->sql->own && (!repeat || count % ANSWER_EVERY == 0);
        sent = transmit(connection, end, repeat) && (!answer || PQsendFlushRequest(connection));
        bytes += wire_bytes(end->sql, repeat);
        if (!end->name)
            previous = end->sql->text.bytes;
    }
    if (!sent || !PQpipelineSync(connection))
        lose(trip, NULL);
    for (struct request *request = first; request != end && !trip->lost; request = request->next) {
        if (request->name)
            receive_prepared(trip, request);
        else
            receive(trip, request);
    }
    if (!trip->lost)
        receive_sync(trip);
    return end;
}

// Between transactions a server has nothing to say but that it is closing the connection. No session state
// is lost with that one, so another takes its place.
static void drop_if_closed(struct pg *pg) {
    if (!pg->connection || PQtransactionStatus(pg->connection) != PQTRANS_IDLE)
        return;
    struct pollfd socket = {.fd = PQsocket(pg->connection), .events = POLLIN};
    if (poll(&socket, 1, 0) <= 0)
        return;
    PQfinish(pg->connection);
    pg->connection = NULL;
    prepared_free(&pg->prepared);
}

static void renew_prepared(struct trip *trip) {
    struct pg *pg = trip->pg;
    if (PQtransactionStatus(pg->connection) != PQTRANS_IDLE)
        return;
    struct rows rows = {0};
    struct request renewal = {.sql = prepared_renewal(trip->scope, &pg->prepared), .rows = &rows};
    if (!renewal.sql)
        return;
    round_trip(trip, &renewal);
    if (!trip->failed)
        prepared_renewed(&pg->prepared, pg->connection, &rows);
}

static void drop_those_for_poolers(struct request **link) {
    while (*link) {
        if ((*link)->only_if_pooled)
            *link = (*link)->next;
        else
            link = &(*link)->next;
    }
}

bool pg_flush(struct scope *scope, struct pg *pg) {
    struct request *next = pg->first;
    pg->first = pg->last = NULL;
    drop_if_closed(pg);
    if (!pg_connect(scope, pg))
        return false;
    struct trip trip = {.scope = scope, .pg = pg};
    if (PQsetnonblocking(pg->connection, 1) != 0 || !PQenterPipelineMode(pg->connection))
        lose(&trip, NULL);
    else
        renew_prepared(&trip);
    if (pg->prepared.direct)
        drop_those_for_poolers(&next);
    while (next && !trip.failed)
        next = round_trip(&trip, next);
    // After a failover this server may be read-only for good, and only a new connection looks for another.
    if (trip.failed && scope->error.kind == ERROR_OUTAGE) {
        bool rehearsing = pg->rehearsing;
        pg_disconnect(pg);
        pg->rehearsing = rehearsing;
    }
    return !trip.failed;
}

PGconn *pg_lend(struct scope *scope, struct pg *pg) {
    if (!pg_flush(scope, pg))
        return NULL;
    PQexitPipelineMode(pg->connection);
    PQsetnonblocking(pg->connection, 0);
    return pg->connection;
}
