// The ways to ask for a statement. Each keeps it for pipeline.c to send.
#include "pg/caller.h"

struct request *request_append(struct pg *pg, struct sql *sql) {
    struct request *request = scope_alloc(sql->text.scope, sizeof *request);
    request->sql = sql;
    request->rows = scope_alloc(sql->text.scope, sizeof *request->rows);
    if (pg->last)
        pg->last->next = request;
    else
        pg->first = request;
    pg->last = request;
    return request;
}

static struct request *keep(struct pg *pg, struct sql *sql) {
    pooled_watch(&pg->pooled, sql);
    return pg->caller ? caller_keep(pg, sql) : request_append(pg, sql);
}

struct rows *pg_send(struct pg *pg, struct sql *sql) {
    return keep(pg, sql)->rows;
}

struct rows *pg_send_for_count(struct pg *pg, struct sql *sql) {
    struct request *request = keep(pg, sql);
    request->drops_rows = true;
    return request->rows;
}

struct rows *pg_run(struct scope *scope, struct pg *pg, struct sql *sql) {
    struct rows *rows = pg_send(pg, sql);
    return pg_flush(scope, pg) ? rows : NULL;
}

struct rows *pg_fetch(struct scope *scope, struct pg *pg, struct sql *sql, size_t most_bytes) {
    struct request *request = keep(pg, sql);
    request->most_bytes = most_bytes;
    return pg_flush(scope, pg) ? request->rows : NULL;
}

struct rows *pg_describe(struct scope *scope, struct pg *pg, struct sql *sql) {
    request_append(pg, sql)->describe = true;
    struct request *description = request_append(pg, sql);
    description->describe = true;
    return pg_flush(scope, pg) ? description->rows : NULL;
}

static void release_result(void *result) {
    PQclear(result);
}

const PGresult *pg_run_raw(struct scope *scope, struct pg *pg, struct sql *sql) {
    PGresult *result = NULL;
    pooled_watch(&pg->pooled, sql);
    request_append(pg, sql)->raw = &result;
    bool done = pg_lend(scope, pg) != NULL;
    scope_defer(scope, release_result, result);
    return done ? result : NULL;
}
