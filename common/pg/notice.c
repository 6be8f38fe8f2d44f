#include "pg/notice.h"

#include "pg/state.h"

struct listener {
    struct scope *scope;
    const char *tree;
};

// The message is translated, and its detail is not. A function that is called during parsing prints
// its trees before the statement's.
static void on_notice(void *context, const PGresult *notice) {
    struct listener *listener = context;
    const char *detail = PQresultErrorField(notice, PG_DIAG_MESSAGE_DETAIL);
    if (detail && text_starts_with(detail, "{QUERY"))
        listener->tree = scope_copy(listener->scope, detail);
}

bool pg_try_describe(struct scope *scope, struct pg *pg, struct sql *sql, struct rows **described) {
    if (!pg_query(scope, pg, "SAVEPOINT description"))
        return false;
    *described = pg_describe(scope, pg, sql);
    if (!*described && scope->error.kind != ERROR_SQL)
        return false;
    pg_later(scope, pg, "ROLLBACK TO description");
    pg_later(scope, pg, "RELEASE description");
    return true;
}

bool pg_refused_statement(const struct error *error) {
    return error->kind == ERROR_SQL && !text_starts_with(error->sqlstate, "57") &&
           !text_starts_with(error->sqlstate, "40") && !text_equal(error->sqlstate, "55P03");
}

bool pg_parse_tree(struct scope *scope, struct pg *pg, struct sql *sql, const char **tree) {
    pg_later(scope, pg, "SAVEPOINT parse_tree");
    if (!pg_query(
            scope, pg,
            "SELECT set_config('debug_pretty_print', 'off', true),"
            " set_config('client_min_messages', 'log', true), set_config('debug_print_parse', 'on', true)"))
        return false;
    struct listener listener = {scope, NULL};
    PQnoticeReceiver usual = PQsetNoticeReceiver(pg->connection, on_notice, &listener);
    bool parsed = pg_describe(scope, pg, sql) != NULL;
    if (pg->connection)
        PQsetNoticeReceiver(pg->connection, usual, NULL);
    if (!parsed && !pg_refused_statement(&scope->error))
        return false;
    *tree = parsed ? listener.tree : NULL;
    scope_clear_error(scope);
    pg_later(scope, pg, "ROLLBACK TO parse_tree");
    pg_later(scope, pg, "RELEASE parse_tree");
    return true;
}
